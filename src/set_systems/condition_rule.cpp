#include "set_systems/condition_rule.hpp"

#include "problem/cliques.hpp"
#include "relaxation/relaxation.hpp"
#include "set_systems/tuning.hpp"
#include "support/machine.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

namespace {

/// The caller's function may be slow, so the limits are looked at before each call.
bool is_good(const set_condition<vertex_id>& condition, const std::vector<vertex_id>& set,
             meter& work) {
    work.spend(system_tuning::work_per_test);
    work.limits().poll();
    return condition.holds(set);
}

std::vector<vertex_id> taken_vertices(const set_system& system,
                                      const std::vector<decision>& decisions) {
    std::vector<vertex_id> taken = system.taken;
    for (item_id i{0}; i < system.items(); ++i)
        if (decisions[i] == decision::take)
            taken.push_back(system.vertex[i]);
    return taken;
}

set_system with_conflicts(const set_system& system, const ragged<item_id>& conflicts, meter& work) {
    set_system more{system.k,
                    system.budget,
                    system.monotone,
                    system.base,
                    system.taken,
                    system.vertex,
                    system.profit,
                    system.cost,
                    {},
                    {},
                    {},
                    system.share,
                    {},
                    {}};
    group_merger merger(more, system.groups.size() + conflicts.rows());
    for (group_id g{0}; g < system.groups.size(); ++g)
        merger.add(system.groups[g], system.dual[g], system.members[g]);
    for (std::size_t row = 0; row < conflicts.rows(); ++row)
        merger.add({group::kind::conflict, 0}, 0, conflicts[row]);
    merger.finish(work);
    return more;
}

} // namespace

bool condition_rule::narrow(const set_system& system, std::vector<decision>& decisions,
                            meter& work) {
    if (!condition_.is_hereditary)
        return true;
    std::vector<vertex_id> set = taken_vertices(system, decisions);
    // The nodes with one set of taken items lie on one path, and inherit what the first has
    // dropped. A false match only loses some pruning, since every solution is tried as a whole.
    std::uint64_t digest = 0;
    for (const vertex_id v : set)
        digest += mix(std::uint64_t{v} + 1);
    if (narrowed_.size() >= work.limits().memory_share(system_tuning::limit_per_narrowed_set,
                                                       system_tuning::most_narrowed_sets))
        narrowed_.clear();
    if (!narrowed_.insert(digest).second)
        return true;
    if (!is_good(condition_, set, work))
        return false;
    set.push_back(no_vertex);
    for (item_id i{0}; i < system.items(); ++i) {
        set.back() = system.vertex[i];
        if (decisions[i] == decision::open && !is_good(condition_, set, work))
            decisions[i] = decision::drop;
    }
    return true;
}

std::optional<item_id> condition_rule::branching_item(const set_system& system,
                                                      const std::vector<decision>& decisions,
                                                      meter& work) {
    if (!condition_.is_hereditary)
        return std::nullopt;
    std::vector<item_id> favoured;
    for (item_id i{0}; i < system.items(); ++i)
        if (decisions[i] == decision::open && system.share[i] > system_tuning::favoured_share)
            favoured.push_back(i);
    std::stable_sort(favoured.begin(), favoured.end(),
                     [&](item_id a, item_id b) { return system.profit[a] < system.profit[b]; });
    const std::vector<vertex_id> taken = taken_vertices(system, decisions);
    const auto is_bad_from = [&](std::size_t first) {
        std::vector<vertex_id> set = taken;
        for (std::size_t i = first; i < favoured.size(); ++i)
            set.push_back(system.vertex[favoured[i]]);
        return !is_good(condition_, set, work);
    };
    if (favoured.empty() || !is_bad_from(0))
        return std::nullopt;
    // The shortest bad end of the list needs its first item to be bad.
    std::size_t first = 0;
    while (first + 1 < favoured.size() && is_bad_from(first + 1))
        ++first;
    return favoured[first];
}

set_system with_learnt_conflicts(set_system system, const set_condition<vertex_id>& condition,
                                 meter& work) {
    BOOST_ASSERT(condition.is_hereditary && system.taken.empty());
    std::optional<set_system> stronger;
    std::vector<item_id> tried;
    std::vector<char> is_tried(system.items());
    std::vector<vertex_pair> bad_pairs;
    for (unsigned round = 0; round < system_tuning::most_conflict_rounds && system.k > 1; ++round) {
        set_system& relaxed = stronger ? *stronger : system;
        relax_fully(relaxed, system_tuning::conflict_round_steps, work);
        const std::size_t known_pairs = bad_pairs.size();
        for (item_id i{0}; i < system.items() && tried.size() < system_tuning::most_paired_items;
             ++i) {
            if (relaxed.share[i] < system_tuning::least_paired_share ||
                std::exchange(is_tried[i], 1) != 0)
                continue;
            for (const item_id other : tried)
                if (!is_good(condition, {system.vertex[other], system.vertex[i]}, work))
                    bad_pairs.emplace_back(other, i);
            tried.push_back(i);
        }
        if (bad_pairs.size() == known_pairs)
            break;
        const compact_graph rivals(system.items(), bad_pairs);
        stronger = with_conflicts(
            system, numbered_as<item_id>(edge_cliques(rivals, clique_mode::cover, work)), work);
    }
    return stronger ? std::move(*stronger) : std::move(system);
}

} // namespace boost_tww::detail
