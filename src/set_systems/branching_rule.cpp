#include "set_systems/branching_rule.hpp"

#include "relaxation/relaxation.hpp"
#include "set_systems/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {
namespace {

/// The open items, fractional ones with high duals first.
std::vector<item_id> shortlist(const set_system& system, const std::vector<decision>& decisions) {
    std::vector<std::pair<double, item_id>> ranked;
    item_id fallback = no_item;
    for (item_id i{0}; i < system.items(); ++i) {
        if (decisions[i] != decision::open)
            continue;
        const double share = system.share[i];
        if (fallback == no_item || share > system.share[fallback])
            fallback = i;
        if (std::min(share, 1 - share) < system_tuning::settled_share)
            continue;
        double duals = system_tuning::least_factor;
        for (const group_id g : system.groups_of[i])
            duals += system.dual[g];
        ranked.emplace_back(-share * (1 - share) * duals, i);
    }
    BOOST_ASSERT(fallback != no_item);
    std::sort(ranked.begin(), ranked.end());
    std::vector<item_id> items;
    for (std::size_t i = 0; i < std::min(system_tuning::shortlist_length, ranked.size()); ++i)
        items.push_back(ranked[i].second);
    if (items.empty())
        items.push_back(fallback);
    return items;
}

} // namespace

branching_rule::trial branching_rule::make_trial(const set_system& system, item_id item, bool taken,
                                                 double relaxed) {
    const double share = system.share[item];
    return {system.vertex[item], taken,
            std::max(taken ? 1 - share : share, system_tuning::settled_share), relaxed};
}

void branching_rule::learn(const trial& t, double after, value_type need) {
    if (t.vertex == no_vertex)
        return;
    average& fall = falls_[t.vertex][t.taken ? 1 : 0];
    const double floor = static_cast<double>(need) - 1;
    fall.sum = system_tuning::fall_memory * fall.sum +
               std::max(t.before - std::max(after, floor), 0.0) / t.distance;
    fall.count = system_tuning::fall_memory * fall.count + 1;
}

void branching_rule::probe(const set_system& system, const std::vector<decision>& decisions,
                           item_id item, double relaxed, value_type need, meter& work) {
    for (const bool taken : {false, true}) {
        std::vector<decision> side = decisions;
        side[item] = taken ? decision::take : decision::drop;
        std::optional<set_system> child = system.restricted(std::move(side), work);
        learn(make_trial(system, item, taken, relaxed),
              child ? relax(*child, need, system_tuning::probe_steps, work) : 0, need);
    }
}

item_id branching_rule::choose(const set_system& system, const std::vector<decision>& decisions,
                               double relaxed, value_type need, meter& work) {
    const std::vector<item_id> items = shortlist(system, decisions);
    std::pair<double, item_id> best{-1, items.front()};
    int probes = 0;
    for (const item_id item : items) {
        if (falls_.count(system.vertex[item]) == 0) {
            if (items.size() == 1 || ++probes > system_tuning::most_probes)
                continue;
            probe(system, decisions, item, relaxed, need, work);
        }
        double score = 1;
        for (const bool taken : {false, true}) {
            const average& fall = falls_[system.vertex[item]][taken ? 1 : 0];
            score *=
                system_tuning::least_factor + make_trial(system, item, taken, relaxed).distance *
                                                  fall.sum / std::max(fall.count, 1.0);
        }
        if (score > best.first)
            best = {score, item};
    }
    return best.second;
}

} // namespace boost_tww::detail
