#include "graph/power.hpp"

#include <boost_tww/graph_power.hpp>

namespace boost_tww::detail {

// Unlike `search_of`, this looks at the limits within one ball, which may have billions of edges.
compact_graph power(const adjacency& graph, std::size_t radius, meter& work, memory_lease& lease) {
    ragged<vertex_id> balls;
    std::vector<vertex_id>& reached = balls.entries;
    std::vector<vertex_id> seen_from(graph.order(), no_vertex);
    std::vector<vertex_id> neighbours;
    for (vertex_id centre = 0; centre < graph.order(); ++centre) {
        std::size_t next = reached.size();
        reached.push_back(seen_from[centre] = centre);
        for (std::size_t depth = 0; depth < radius && next < reached.size(); ++depth)
            for (const std::size_t layer_end = reached.size(); next < layer_end; ++next) {
                neighbours.clear();
                graph.append_neighbours(reached[next], neighbours);
                work.spend(10 + 2 * neighbours.size());
                for (const vertex_id w : neighbours)
                    if (std::exchange(seen_from[w], centre) != centre)
                        reached.push_back(w);
            }
        balls.end_row();
        // Room for the vector to grow, and for the transpose below.
        lease.grow(3 * sizeof(vertex_id) * balls[centre].size());
    }
    // The relation is symmetric, so transposing sorts the lists in linear time.
    const std::size_t entries = reached.size();
    compact_graph result(ragged<vertex_id>::gather(graph.order(), [&](auto emit) {
        for (vertex_id centre = 0; centre < graph.order(); ++centre) {
            work.spend(4 * balls[centre].size());
            for (const vertex_id w : balls[centre])
                emit(w, centre);
        }
    }));
    lease.shrink(2 * sizeof(vertex_id) * entries);
    return result;
}

std::shared_ptr<const compact_graph> listed_power(const adjacency& graph, std::size_t radius) {
    return within_memory("the power of the graph", [&](meter& work, memory_lease& lease) {
        return std::make_shared<const compact_graph>(power(graph, radius, work, lease));
    });
}

} // namespace boost_tww::detail
