#include "graph/tree_recorder.hpp"

#include <boost_tww/detail/sequence_engine.hpp>

#include <numeric>

namespace boost_tww::detail {

std::size_t replay_width(const adjacency& graph, const std::vector<vertex_pair>& steps) {
    if (is_own_sequence(graph, steps))
        return as_tree(graph)->width();
    within_memory("the edge list, which another sequence than a model's own needs,",
                  [&](meter&, memory_lease& lease) { lease.grow(trigraph_bytes(graph)); });
    trigraph_core trigraph(graph);
    // Names do not affect the width, so the smaller vertex always moves into the larger.
    std::vector<vertex_id> stored_as(graph.order());
    std::iota(stored_as.begin(), stored_as.end(), vertex_id{0});
    for (const auto& [kept, removed] : steps) {
        if (trigraph.degree(stored_as[kept]) < trigraph.degree(stored_as[removed]))
            std::swap(stored_as[kept], stored_as[removed]);
        trigraph.contract(stored_as[kept], stored_as[removed]);
    }
    return trigraph.width();
}

} // namespace boost_tww::detail
