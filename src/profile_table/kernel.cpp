#include "profile_table/kernel.hpp"

#include "graph/vertex_sets.hpp"

namespace boost_tww::detail {

kernel whole_kernel(const coverage_problem& p, const presolved& left) {
    kernel result{
        p.graph, {}, std::vector<value_type>(p.order()), vertex_mask(p.order()), left.multipliers};
    for (const vertex_id v : left.alive) {
        result.candidates[v] = 1;
        result.weights[v] = p.targets_are_edges() ? p.graph->degree(v) : 1;
    }
    if (p.targets_are_edges())
        return result;
    const std::vector<value_type> reached_by = p.graph->neighbour_sums(result.weights);
    for (vertex_id v = 0; v < p.order(); ++v) {
        const bool reached = reached_by[v] + result.weights[v] > 0;
        result.weights[v] = reached ? p.weights[v] : 0;
        result.multipliers.values[v] = reached ? result.multipliers.values[v] : 0;
    }
    return result;
}

kernel reduced_kernel(const coverage_problem& p, const presolved& left, meter& work,
                      memory_lease& lease) {
    kernel result{
        nullptr, left.alive, {}, vertex_mask(left.alive.size(), 1), {{}, left.multipliers.shift}};
    const auto choices = static_cast<vertex_id>(left.alive.size());
    std::vector<vertex_pair> edges;
    const bool adjacency_matters = p.targets_are_edges() || !p.is_monotone();
    if (adjacency_matters) {
        const compact_graph among = induced_graph(*p.graph, result.original, work, lease);
        for (vertex_id u = 0; u < choices; ++u)
            for (const vertex_id v : among.neighbours(u))
                if (u < v)
                    edges.emplace_back(u, v);
    }

    // A candidate is its own target only where the kernel's edges mean both adjacency and reach.
    // Otherwise it weighs nothing, so the edges among candidates never dominate falsely.
    const bool doubled =
        p.target_graph() == nullptr || (adjacency_matters && p.target_graph() != p.graph.get());
    std::vector<vertex_id> target_of(std::max<std::size_t>(p.order(), p.weights.size()), no_vertex);
    for (vertex_id u = 0; u < choices; ++u) {
        const vertex_id v = result.original[u];
        target_of[v] = doubled ? no_vertex : u;
        result.weights.push_back(p.targets_are_edges() ? p.graph->degree(v)
                                                       : (doubled ? 0 : p.weights[v]));
        result.multipliers.values.push_back(
            p.targets_are_edges() || doubled ? 0 : left.multipliers.values[v]);
    }
    std::vector<vertex_id> reached;
    for (vertex_id u = 0; u < choices && !p.targets_are_edges(); ++u) {
        reached.clear();
        p.reach->append_targets(result.original[u], reached);
        work.spend(20 * reached.size());
        lease.grow(3 * sizeof(vertex_pair) * reached.size());
        for (const vertex_id w : reached) {
            if (target_of[w] == no_vertex && p.weights[w] > 0) {
                target_of[w] = static_cast<vertex_id>(result.original.size());
                result.original.push_back(w);
                result.weights.push_back(p.weights[w]);
                result.multipliers.values.push_back(left.multipliers.values[w]);
            }
            if (target_of[w] != no_vertex)
                edges.emplace_back(u, target_of[w]);
        }
    }
    result.candidates.resize(result.original.size());
    result.graph =
        std::make_shared<const compact_graph>(checked_order(result.original.size()), edges);
    return result;
}

} // namespace boost_tww::detail
