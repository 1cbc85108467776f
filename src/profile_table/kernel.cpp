#include "profile_table/kernel.hpp"

#include "graph/objective.hpp"

namespace boost_tww::detail {

kernel whole_kernel(const selection_problem& p, const presolved& left) {
    kernel result{
        p.graph, {}, std::vector<value_type>(p.order()), vertex_mask(p.order()), left.prices};
    for (const vertex_id v : left.alive) {
        result.candidates[v] = 1;
        result.weights[v] = p.is_cover() ? p.graph->degree(v) : 1;
    }
    if (p.is_cover())
        return result;
    const std::vector<value_type> reached_by = p.graph->neighbour_sums(result.weights);
    for (vertex_id v = 0; v < p.order(); ++v) {
        const bool reached = reached_by[v] + result.weights[v] > 0;
        result.weights[v] = reached ? p.weights[v] : 0;
        result.prices.values[v] = reached ? result.prices.values[v] : 0;
    }
    return result;
}

kernel reduced_kernel(const selection_problem& p, const presolved& left, meter& work,
                      memory_lease& lease) {
    kernel result{
        nullptr, left.alive, {}, vertex_mask(left.alive.size(), 1), {{}, left.prices.shift}};
    const auto choices = static_cast<vertex_id>(left.alive.size());
    std::vector<vertex_pair> edges;
    if (!p.is_monotone()) {
        const compact_graph among = induced_graph(*p.graph, result.original, work, lease);
        for (vertex_id u = 0; u < choices; ++u)
            for (const vertex_id v : among.neighbours(u))
                if (u < v)
                    edges.emplace_back(u, v);
    }

    // Candidates that are adjacent are within reach too, so those edges never dominate falsely.
    const bool doubled = !p.is_monotone() && p.reach != p.graph;
    std::vector<vertex_id> target_of(p.order(), no_vertex);
    for (vertex_id u = 0; u < choices; ++u) {
        const vertex_id v = result.original[u];
        target_of[v] = doubled ? no_vertex : u;
        result.weights.push_back(p.is_cover() ? p.graph->degree(v) : (doubled ? 0 : p.weights[v]));
        result.prices.values.push_back(p.is_cover() || doubled ? 0 : left.prices.values[v]);
    }
    std::vector<vertex_id> reached;
    for (vertex_id u = 0; u < choices && !p.is_cover(); ++u) {
        reached.assign(1, result.original[u]);
        p.reach->append_neighbours(result.original[u], reached);
        work.spend(20 * reached.size());
        lease.grow(3 * sizeof(vertex_pair) * reached.size());
        for (const vertex_id w : reached) {
            if (target_of[w] == no_vertex && p.weights[w] > 0) {
                target_of[w] = static_cast<vertex_id>(result.original.size());
                result.original.push_back(w);
                result.weights.push_back(p.weights[w]);
                result.prices.values.push_back(left.prices.values[w]);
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
