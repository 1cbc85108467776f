#include "solve/radius_walk.hpp"

#include "problem/core_system.hpp"
#include "problem/translate.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace boost_tww::detail {

namespace {

/// A step is hard if it takes more work than this for each entry of its cover. It is easy if it
/// takes less than this part of that.
constexpr std::uint64_t patience_per_entry = 1000;
constexpr std::uint64_t easy_divisor = 8;

/// Steps stay between these parts of the radius. The least is kept to for good.
constexpr double least_step = 0.001;
constexpr double most_step = 0.04;

/// A cover with more entries than this takes seconds to list, and its steps are too slow to help.
constexpr std::size_t most_walk_bytes = std::size_t{1} << 29;

} // namespace

void radius_walk::pose(const std::vector<vertex_id>& best, double radius) {
    search_.reset();
    instance near = *q_.input;
    near.arcs = std::make_shared<const arc_network>(near.arcs->within(radius));
    coverage_problem p = translate(q_.on(std::move(near)), work_);
    if (q_.allowed->is_budget) {
        p.rule.budget = 0;
        p.costs = q_.input->costs.value();
    }
    // The reaches of the best choice tell how many entries there will be.
    std::vector<std::uint32_t> counts(p.weights.size());
    p.reach->count_reaches(best, 2, counts, work_);
    const std::vector<vertex_id> candidates = p.candidate_list();
    const double entries = std::accumulate(counts.begin(), counts.end(), 0.0) /
                           static_cast<double>(best.size() + 1) *
                           static_cast<double>(candidates.size());
    if (entries * 2 * sizeof(item_id) > most_walk_bytes)
        throw out_of_memory();
    p.prepare(work_);
    if (p.reached_weight(candidates) < p.total_weight())
        return;
    system_ = as_cover(core_system(p, candidates, {}, work_).system, work_);
    std::vector<site_id> start;
    for (site_id s{0}; s < system_.sites(); ++s)
        if (std::binary_search(best.begin(), best.end(), system_.vertex[s]))
            start.push_back(s);
    search_.emplace(system_, cover_rule(), even_penalties(system_, {}), start, work_.spent(),
                    work_);
    patience_ = patience_per_entry * system_.size();
}

std::optional<std::vector<vertex_id>> radius_walk::run(const std::vector<vertex_id>& best,
                                                       double radius, double floor,
                                                       std::uint64_t work) {
    const bool is_hard = step_ > least_step && work_.spent() - posed_at_ > patience_;
    if (!search_ || aim_ >= radius || aim_ < floor || is_hard) {
        if (search_ && is_hard)
            step_ = std::max(step_ / 4, least_step);
        aim_ = std::min(std::max(radius * (1 - step_), (floor + radius) / 2),
                        std::nextafter(radius, 0.0));
        try {
            pose(best, aim_);
        } catch (const out_of_memory&) {
            is_usable_ = false;
        }
        posed_at_ = work_.spent();
    }
    if (!search_) {
        is_usable_ = is_usable_ && std::exchange(step_, least_step) > least_step;
        return std::nullopt;
    }
    // It goes on to cheaper covers by itself, so short turns let it stop at the first.
    std::optional<std::vector<site_id>> cover;
    for (const std::uint64_t until = work_.spent() + work; !cover && work_.spent() < until;)
        cover = search_->run(static_cast<value_type>(q_.allowed->amount), system_.size());
    if (!cover)
        return std::nullopt;
    last_find_ = work_.spent();
    if (easy_divisor * (last_find_ - posed_at_) < patience_)
        step_ = std::min(2 * step_, most_step);
    search_.reset();
    return system_.vertices_of(*cover);
}

} // namespace boost_tww::detail
