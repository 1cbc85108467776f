#include "graph/tree_recorder.hpp"

#include <boost_tww/twin_model.hpp>

namespace boost_tww::detail {

std::shared_ptr<const contraction_tree> compress(const std::shared_ptr<const adjacency>& graph,
                                                 const std::vector<vertex_pair>& steps) {
    return within_memory("the twin model of this sequence", [&](meter& work, memory_lease& lease) {
        return build_tree(graph, steps, work, lease);
    });
}

} // namespace boost_tww::detail
