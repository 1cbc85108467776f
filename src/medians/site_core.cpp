#include "medians/site_core.hpp"

#include "graph/arc_network.hpp"
#include "graph/ball_search.hpp"
#include "medians/chain_bound.hpp"
#include "medians/tuning.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace boost_tww::detail {

namespace {

/// A distance beyond which a target pays more than some amount, and not far beyond the least such.
double distance_for(const distance_scale& scale, value_type weight, double amount, double longest) {
    constexpr int halvings = 30;
    double enough = HUGE_VAL;
    double low = 0;
    for (int i = 0; i < halvings; ++i) {
        const double middle = (low + std::min(enough, longest)) / 2;
        (static_cast<double>(scale.of_target(weight, middle)) > amount ? enough : low) = middle;
    }
    return enough;
}

} // namespace

site_core::site_core(const resolved_question& q, meter& work)
    : q_(q), work_(work), candidates_(q.candidates()), finder_(finder_of(*q.input, candidates_)),
      has_(q.input->graph->order()) {}

void site_core::add(vertex_id site) {
    size_ += std::exchange(has_[site], 1) == 0 ? 1 : 0;
}

void site_core::add_around(const std::vector<vertex_id>& chosen, std::size_t spread) {
    const instance& input = *q_.input;
    std::vector<std::pair<double, std::size_t>> served(has_.size(),
                                                       {HUGE_VAL, 0}); // how far, and from which
    search_of(input, 1)->visit_nearest(chosen, 1, work_,
                                       [&](vertex_id v, std::size_t place, double distance) {
                                           served[v] = std::min(served[v], {distance, place});
                                       });
    std::vector<std::vector<vertex_id>> catchments(chosen.size());
    for (vertex_id v = 0; v < served.size(); ++v)
        if (input.weight(v) > 0 && !std::isinf(served[v].first))
            catchments[served[v].second].push_back(v);
    const auto add_nearest = [&](vertex_id target, std::size_t count) {
        for (const near_site& site : finder_->nearest(target, count, work_))
            add(candidates_[site.second]);
    };

    for (std::size_t i = 0; i < chosen.size(); ++i) {
        add(chosen[i]);
        std::vector<vertex_id>& targets = catchments[i];
        random_.shuffle(targets);
        for (std::size_t j = 0; j < std::min(spread, targets.size()); ++j)
            add_nearest(targets[j], 1);
        if (!targets.empty())
            add_nearest(
                *std::min_element(targets.begin(), targets.end(),
                                  [&](vertex_id a, vertex_id b) { return served[a] < served[b]; }),
                median_tuning::central_core_sites);
    }
}

void site_core::add_best(const certificate& proof, std::size_t count) {
    std::vector<std::pair<value_type, vertex_id>> outside; // by their bounds, negated
    for (std::size_t s = 0; s < candidates_.size(); ++s)
        if (has_[candidates_[s]] == 0)
            outside.emplace_back(-proof.bound_with(s), candidates_[s]);
    work_.spend(50 * outside.size());
    std::sort(outside.begin(), outside.end());
    for (std::size_t i = 0; i < std::min(count, outside.size()); ++i)
        add(outside[i].second);
}

resolved_question site_core::question() const {
    instance thinned = *q_.input;
    thinned.candidates = has_;
    return q_.on(std::move(thinned));
}

certificate site_core::certify_all_sites(const growing_chains& core) {
    chain_system all = growing_chains::sites_of(q_);
    all.multiplier = core.system.multiplier;
    all.chains.resize(all.multiplier.size());
    const double longest = q_.input->arcs->longest_distance(!q_.input->sites.empty());
    chain links;
    return certify(all, work_, [&](std::size_t t) -> const chain& {
        const vertex_id target = core.target_of(t);
        const value_type weight = q_.input->weight(target);
        // No end is above what the target pays without any site, so the core's are true here too.
        links.end = core.system.chains[t].end;
        links.sites.clear();
        links.payments.clear();
        // A site that asks as much as the end adds nothing to its score.
        const double most = std::min(all.multiplier[t], static_cast<double>(links.end) - 0.5);
        for (const auto& [distance, place] :
             finder_->within(target, distance_for(*q_.scale, weight, most, longest), work_)) {
            links.sites.emplace_back(place);
            links.payments.push_back(q_.scale->of_target(weight, distance));
        }
        return links;
    });
}

} // namespace boost_tww::detail
