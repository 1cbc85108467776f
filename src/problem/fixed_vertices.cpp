#include "problem/fixed_vertices.hpp"

#include "graph/vertex_sets.hpp"

#include <algorithm>
#include <utility>

namespace boost_tww::detail {

namespace {

constexpr std::size_t bytes_per_listed_edge =
    4 * sizeof(vertex_pair); // with the graph that is made of it

constexpr std::uint64_t work_per_listed_edge = 10;

/// The candidates next to each component of the fixed vertices.
ragged<vertex_id> anchors_around(const coverage_problem& p, const std::vector<vertex_id>& fixed) {
    vertex_mask is_waiting(p.order());
    for (const vertex_id v : fixed)
        is_waiting[v] = 1;
    ragged<vertex_id> anchors;
    for (const vertex_id first : fixed) {
        if (is_waiting[first] == 0)
            continue;
        std::vector<vertex_id> met{first};
        for (std::size_t next = 0; next < met.size(); ++next)
            if (std::exchange(is_waiting[met[next]], 0) != 0)
                p.graph->append_neighbours(met[next], met);
        std::sort(met.begin(), met.end());
        std::copy_if(met.begin(), std::unique(met.begin(), met.end()),
                     std::back_inserter(anchors.entries),
                     [&](vertex_id v) { return p.candidates[v] != 0; });
        anchors.end_row();
    }
    return anchors;
}

void extend_connectedness(coverage_problem& p, const std::vector<vertex_id>& fixed, meter& work) {
    std::vector<vertex_pair> edges = edges_avoiding(*p.graph, fixed, work);
    p.rule.anchors = anchors_around(p, fixed);
    within_memory("the graph around the fixed vertices", [&](meter&, memory_lease& lease) {
        for (std::size_t row = 0; row < p.rule.anchors.rows(); ++row) {
            const span<vertex_id> around = p.rule.anchors[row];
            lease.grow(around.size() * around.size() / 2 * bytes_per_listed_edge);
            for (std::size_t i = 0; i < around.size(); ++i) {
                work.spend(work_per_listed_edge * i);
                for (std::size_t j = 0; j < i; ++j)
                    edges.emplace_back(around[j], around[i]);
            }
        }
        p.graph = std::make_shared<const compact_graph>(p.order(), edges);
    });
}

} // namespace

void extend_condition(coverage_problem& p, const std::vector<vertex_id>& fixed, meter& work) {
    if (fixed.empty())
        return;
    switch (p.rule.condition) {
    case side_condition::none: break;
    case side_condition::connected: extend_connectedness(p, fixed, work); break;
    case side_condition::independent:
        p.rule.is_void = p.rule.is_void || inner_edges(*p.graph, fixed) > 0;
        for (const vertex_id v : ball(*p.graph, fixed, 1))
            p.candidates[v] = 0;
        break;
    }
}

std::vector<vertex_pair> edges_avoiding(const adjacency& graph, const std::vector<vertex_id>& fixed,
                                        meter& work) {
    return within_memory("the list of the edges", [&](meter&, memory_lease& lease) {
        lease.grow(graph.edge_count() * bytes_per_listed_edge);
        vertex_mask is_fixed(graph.order());
        for (const vertex_id v : fixed)
            is_fixed[v] = 1;
        std::vector<vertex_pair> edges;
        std::vector<vertex_id> neighbours;
        for (vertex_id u = 0; u < graph.order(); ++u) {
            neighbours.clear();
            graph.append_neighbours(u, neighbours);
            work.spend(work_per_listed_edge * neighbours.size());
            for (const vertex_id v : neighbours)
                if (u < v && is_fixed[u] == 0 && is_fixed[v] == 0)
                    edges.emplace_back(u, v);
        }
        return edges;
    });
}

} // namespace boost_tww::detail
