#include "solve/least_improver.hpp"

#include "graph/vertex_sets.hpp"
#include "problem/core_system.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace boost_tww::detail {

class least_improver::beside final : public searcher {
public:
    beside(least_improver& owner, ledger& known) : owner_(owner), known_(known) {}

    bool advance(std::uint64_t slice) override {
        owner_.run(slice);
        const least_record& least = owner_.least_;
        if (least.best && least.best_spends <= least.problem.allowance())
            offer_filled(least.problem, *least.best, least.problem.reached_weight(*least.best),
                         known_);
        return owner_.is_usable_;
    }

    std::uint64_t work_spent() const override { return owner_.work_.spent(); }

    search_progress progress() const override {
        search_progress now;
        now.last_find = last_find_after_descent(owner_.last_gain_, owner_.system_);
        return now;
    }

private:
    least_improver& owner_;
    ledger& known_;
};

least_improver::least_improver(least_record& least, call_limits& limits)
    : least_(least), work_(limits), lease_(limits) {
    coverage_problem plain = least.problem;
    std::vector<vertex_id> sites = plain.candidate_list();
    rule_.condition = std::exchange(plain.rule.condition, side_condition::none);
    if (rule_.condition != side_condition::none) {
        graph_ = item_graph(induced_graph(*plain.graph, sites, work_, lease_));
        rule_.graph = &graph_;
    }
    system_ = as_cover(core_system(plain, sites, {}, work_, edge_groups::pairs).system, work_);
    site_of_.assign(plain.order(), no_item);
    for (site_id s{0}; s < system_.sites(); ++s)
        site_of_[system_.vertex[s]] = s;
    rule_.slack = std::accumulate(system_.weight.begin(), system_.weight.end(),
                                  -std::max<value_type>(least.target, 0));
    is_usable_ = add_anchors(plain.rule.anchors) && system_.targets() > 0;
}

/// An anchor is a target that weighs too much to stay open. False if one has no site, or their
/// weights would overflow.
bool least_improver::add_anchors(const ragged<vertex_id>& anchors) {
    if (anchors.rows() == 0)
        return true;
    if (rule_.slack >= value_limit / static_cast<value_type>(anchors.rows()))
        return false;
    for (std::size_t row = 0; row < anchors.rows(); ++row) {
        std::vector<site_id> around = sites_among(anchors[row]);
        if (around.empty())
            return false;
        std::sort(around.begin(), around.end());
        system_.add_target(around, 1, rule_.slack + 1);
    }
    system_.finish(work_);
    return true;
}

std::vector<site_id> least_improver::sites_among(span<vertex_id> vertices) const {
    std::vector<site_id> sites;
    for (const vertex_id v : vertices)
        sites.push_back(site_of_[v]);
    return sites;
}

void least_improver::run(std::uint64_t work) {
    if (!is_usable_)
        return;
    if (!search_ || least_.best_spends < known_spends_) {
        // To drop all but a few of the candidates is slower and worse than a greedy start.
        const bool is_poor = !least_.best || (least_.best->size() == system_.sites() &&
                                              rule_.condition == side_condition::none);
        search_.emplace(system_, rule_, even_penalties(system_, rule_),
                        is_poor ? std::vector<site_id>() : sites_among(*least_.best), work_.spent(),
                        work_);
    }
    known_spends_ = least_.best_spends;
    const value_type allowance =
        least_.best ? static_cast<value_type>(least_.best_spends) - 1 : value_limit;
    if (const auto found = search_->run(allowance, work)) {
        least_.offer(system_.vertices_of(*found));
        known_spends_ = least_.best_spends;
        last_gain_ = work_.spent();
    }
}

void least_improver::descend(std::uint64_t work) {
    constexpr std::uint64_t work_per_entry = 20; // about that of a few steps of the relaxation
    const std::uint64_t round = work_per_entry * system_.size();
    const std::uint64_t until = work_.spent() + work;
    do
        run(round);
    while (is_usable_ && !least_.is_settled() && work_.spent() < std::min(until, 2 * last_gain_));
}

search_plan least_improver::plan_beside(ledger& known) {
    return {[this, &known](unsigned) { return std::make_unique<beside>(*this, known); },
            sharing::none, role::reserve};
}

} // namespace boost_tww::detail
