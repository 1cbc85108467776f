#include "problem/core_system.hpp"

#include "graph/objective.hpp"
#include "problem/cliques.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <vector>

namespace boost_tww::detail {
namespace {

double magnitude(const selection_problem& p) {
    const value_type most =
        p.is_cover() ? p.order()
                     : std::accumulate(p.weights.begin(), p.weights.end(), value_type{0});
    return static_cast<double>(most) * (p.k + 1.0);
}

/// Fills in the scores that follow from the multipliers.
void score_vertices(const selection_problem& p, vertex_prices& prices, meter& work) {
    work.spend(2 * p.reach->footprint());
    if (p.is_cover()) {
        prices.scores.resize(p.order());
        for (vertex_id v = 0; v < p.order(); ++v)
            prices.scores[v] = value_type{p.graph->degree(v)} << prices.of_targets.shift;
        return;
    }
    prices.scores = p.reach->neighbour_sums(prices.of_targets.values);
    for (vertex_id v = 0; v < p.order(); ++v)
        prices.scores[v] += prices.of_targets.values[v];
}

void append_closed_runs(const adjacency& graph, vertex_id v, std::vector<position_run>& runs) {
    graph.append_runs(v, runs);
    runs.push_back({graph.position(v), graph.position(v) + 1});
}

/// For each position, the number of the runs' ends that lie before it.
std::vector<vertex_id> rank_ends(const std::vector<position_run>& runs, vertex_id order) {
    std::vector<vertex_id> rank(std::size_t{order} + 2);
    for (const position_run run : runs)
        rank[run.first + 1] = rank[run.last + 1] = 1;
    std::partial_sum(rank.begin(), rank.end(), rank.begin());
    return rank;
}

} // namespace

vertex_prices plain_prices(const selection_problem& p, meter& work) {
    vertex_prices prices;
    if (!p.is_cover())
        prices.of_targets.values = p.weights;
    score_vertices(p, prices, work);
    return prices;
}

std::size_t system_size(const selection_problem& p, const std::vector<vertex_id>& core,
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
        append_closed_runs(*p.reach, v, runs);
        if (runs.size() >= most)
            return most;
    }
    const std::vector<vertex_id> rank = rank_ends(runs, p.order());
    std::size_t size = 0;
    for (const position_run run : runs)
        size += rank[run.last] - rank[run.first];
    return size;
}

core_system::core_system(const selection_problem& p, std::vector<vertex_id> core,
                         const multipliers& warm, const std::vector<float>& shares, meter& work)
    : p_(p) {
    memory_lease scratch(work.limits());
    ragged<item_id> cliques;
    if (p.is_cover() || p.is_independent())
        cliques = edge_cliques(induced_graph(*p.graph, core, work, scratch),
                               p.is_cover() ? clique_mode::partition : clique_mode::cover, work);
    system.vertex = std::move(core);
    system.k = std::min(p.k, system.items());
    system.monotone = p.is_monotone();
    for (const vertex_id v : system.vertex) {
        system.profit.push_back(p.is_cover() ? p.graph->degree(v) : 0);
        system.share.push_back(shares.empty() ? 0 : shares[v]);
    }

    const ragged<item_id> dominators =
        p.is_cover() ? ragged<item_id>() : cut_segments(warm, work, scratch);
    group_merger merger(system, segments_.size() + cliques.rows());
    for (std::size_t i = 0; i < segments_.size(); ++i) {
        work.spend(10 + 3 * dominators[i].size());
        segments_[i].group = merger.add({group::kind::overlap, segments_[i].weight},
                                        segments_[i].price, dominators[i]);
    }
    for (std::size_t i = 0; i < cliques.rows(); ++i) {
        work.spend(50);
        merger.add(p.is_cover() ? group{group::kind::clique, 1} : group{group::kind::conflict, 0},
                   0, cliques[i]);
    }
    merger.finish(work);
}

ragged<item_id> core_system::cut_segments(const multipliers& warm, meter& work,
                                          memory_lease& lease) {
    const adjacency& graph = *p_.reach;
    ragged<position_run> runs;
    for (item_id i = 0; i < system.items(); ++i) {
        append_closed_runs(graph, system.vertex[i], runs.entries);
        runs.end_row();
        work.spend(4 * runs[i].size());
        lease.grow(2 * sizeof(position_run) * runs[i].size());
    }
    const std::vector<vertex_id> rank = rank_ends(runs.entries, p_.order());
    segments_.resize(rank.back());
    const double unit = std::ldexp(1.0, -static_cast<int>(warm.shift));
    for (vertex_id position = 0; position < p_.order(); ++position) {
        if (rank[position + 1] == 0)
            continue;
        segment& s = segments_[rank[position + 1] - 1];
        s.positions = {rank[position] != rank[position + 1] ? position : s.positions.first,
                       position + 1};
        const vertex_id v = graph.vertex_at(position);
        s.weight += p_.weights[v];
        s.price += static_cast<double>((p_.weights[v] << warm.shift) - warm.values[v]) * unit;
    }
    work.spend(6 * std::size_t{p_.order()});

    std::size_t entries = 0;
    for (const position_run run : runs.entries)
        entries += rank[run.last] - rank[run.first];
    lease.grow(3 * entries * sizeof(item_id));
    return ragged<item_id>::gather(segments_.size(), [&](auto emit) {
        for (item_id i = 0; i < system.items(); ++i) {
            system.profit[i] = 0;
            for (const position_run run : runs[i]) {
                work.spend(2 * std::size_t{rank[run.last] - rank[run.first]});
                for (vertex_id s = rank[run.first]; s < rank[run.last]; ++s)
                    if (segments_[s].weight > 0) {
                        system.profit[i] += segments_[s].weight;
                        emit(s, i);
                    }
            }
        }
    });
}

void core_system::lift_targets(const rounded_prices& prices, vertex_prices& lifted) const {
    std::vector<value_type>& values = lifted.of_targets.values;
    values = p_.weights;
    for (value_type& value : values)
        value <<= prices.shift;
    for (const segment& s : segments_) {
        if (s.group == no_vertex || prices.values[s.group] == 0)
            continue;
        const double rate = static_cast<double>(prices.values[s.group]) /
                            static_cast<double>(system.groups[s.group].weight);
        for (vertex_id position = s.positions.first; position < s.positions.last; ++position) {
            const vertex_id v = p_.reach->vertex_at(position);
            const value_type price = std::min(
                values[v], static_cast<value_type>(rate * static_cast<double>(p_.weights[v])));
            values[v] -= price;
            lifted.constant += price;
        }
    }
}

vertex_prices core_system::lift(meter& work) const {
    const rounded_prices prices(system, magnitude(p_));
    vertex_prices lifted;
    lifted.of_targets.shift = prices.shift;
    if (!p_.is_cover())
        lift_targets(prices, lifted);
    score_vertices(p_, lifted, work);
    // Cliques and conflicts are known only among the core, so only the core pays for them.
    for (group_id g = 0; g < system.groups.size(); ++g)
        if (p_.is_cover() || system.groups[g].type == group::kind::conflict) {
            lifted.constant += prices.surplus(system, g);
            for (const item_id i : system.members[g])
                lifted.scores[system.vertex[i]] -= prices.values[g];
        }
    return lifted;
}

} // namespace boost_tww::detail
