#include "problem/core_system.hpp"

#include "graph/vertex_sets.hpp"
#include "problem/cliques.hpp"

#include <cmath>
#include <cstddef>
#include <vector>

namespace boost_tww::detail {

namespace {

/// The number of segments in all the runs.
std::size_t entries_of(const std::vector<position_run>& runs, const segment_index& index) {
    std::size_t entries = 0;
    for (const position_run run : runs)
        entries += index.segment_of(run.last) - index.segment_of(run.first);
    return entries;
}

} // namespace

std::size_t system_size(const coverage_problem& p, const std::vector<vertex_id>& core,
                        std::size_t most) {
    // A sample has fewer segments, so it tends to underestimate, and still settles most large
    // cases.
    constexpr std::size_t stride = 256;
    if (core.size() > 16 * stride) {
        std::vector<vertex_id> sample;
        for (std::size_t i = 0; i < core.size(); i += stride)
            sample.push_back(core[i]);
        if (system_size(p, sample, most / stride) >= most / stride)
            return most;
    }

    std::vector<position_run> runs;
    for (const vertex_id v : core) {
        p.reach ? p.reach->append_runs(v, runs) : p.graph->append_runs(v, runs);
        if (runs.size() >= most)
            return most;
    }
    return entries_of(runs, {runs, p.reach ? checked_order(p.weights.size()) : p.order()});
}

bool is_listable(const coverage_problem& p, const std::vector<vertex_id>& core) {
    constexpr std::size_t most_entries = std::size_t{1} << 22; // some tens of megabytes
    return !is_implicit(p) || system_size(p, core, most_entries) < most_entries;
}

core_system::core_system(const coverage_problem& p, std::vector<vertex_id> core,
                         const relaxation_start& start, meter& work, edge_groups edges) {
    memory_lease scratch(work.limits());
    // The edges among the core are counted twice, or are conflicts.
    const bool counted = p.targets_are_edges();
    ragged<item_id> cliques;
    if (counted || p.rule.condition == side_condition::independent) {
        const compact_graph among = induced_graph(*p.graph, core, work, scratch);
        cliques = numbered_as<item_id>(
            edges == edge_groups::pairs
                ? edge_pairs(among, work)
                : edge_cliques(among, counted ? clique_mode::partition : clique_mode::cover, work));
    }
    system.vertex = std::move(core);
    system.budget = p.rule.budget;
    system.monotone = p.is_monotone();
    for (const vertex_id v : system.vertex) {
        system.profit.push_back(counted ? p.graph->degree(v) : 0);
        system.share.push_back(start.shares.empty() ? 0 : start.shares[v]);
        if (p.rule.budget)
            system.cost.push_back(p.costs[v]);
    }
    system.allow(p.allowance());

    const ragged<item_id> reachers =
        counted ? ragged<item_id>() : cut_segments(p, start.multipliers, work, scratch);
    group_merger merger(system, segments.size() + cliques.rows());
    for (std::size_t i = 0; i < segments.size(); ++i) {
        work.spend(10 + 3 * reachers[i].size());
        segments[i].group = merger.add(group::target(segments[i].weight, segments[i].demand),
                                       segments[i].dual, reachers[i]);
    }
    for (std::size_t i = 0; i < cliques.rows(); ++i) {
        work.spend(50);
        merger.add(counted ? group{group::kind::clique, 1} : group{group::kind::conflict, 0}, 0,
                   cliques[i]);
    }
    merger.finish(work);
}

/// Cuts the positions at the end of every run, sums the profits, and returns the items that reach
/// each segment.
ragged<item_id> core_system::cut_segments(const coverage_problem& p, const multiplier_list& warm,
                                          meter& work, memory_lease& lease) {
    const auto targets = static_cast<vertex_id>(p.weights.size());
    ragged<position_run> runs;
    for (item_id i{0}; i < system.items(); ++i) {
        p.reach->append_runs(system.vertex[i], runs.entries);
        runs.end_row();
        work.spend(4 * runs[i].size());
        lease.grow(2 * sizeof(position_run) * runs[i].size());
    }
    index = segment_index(runs.entries, targets);
    segments.resize(index.segments());
    const double unit = std::ldexp(1.0, -static_cast<int>(warm.shift));
    with_fast_counting([&] {
        for (vertex_id v = 0; v < targets; ++v) {
            segment& s = segments[index.segment_of(p.reach->position(v))];
            s.weight += p.weights[v];
            s.demand = p.demand_of(v);
            if (!warm.values.empty())
                s.dual += static_cast<double>((p.weights[v] << warm.shift) - warm.values[v]) * unit;
        }
    });
    work.spend(6 * std::size_t{targets});

    lease.grow(3 * entries_of(runs.entries, index) * sizeof(item_id));
    for (position_run& run : runs.entries)
        run = index.segments_of(run);
    return ragged<item_id>::gather(segments.size(), [&](auto emit) {
        for (item_id i{0}; i < system.items(); ++i) {
            system.profit[i] = 0;
            for (const position_run run : runs[i]) {
                work.spend(2 * std::size_t{run.last - run.first});
                for (vertex_id s = run.first; s < run.last; ++s)
                    if (segments[s].weight > 0) {
                        system.profit[i] += segments[s].weight;
                        emit(s, i);
                    }
            }
        }
    });
}

} // namespace boost_tww::detail
