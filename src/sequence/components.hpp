#ifndef BOOST_TWW_SRC_SEQUENCE_COMPONENTS_HPP
#define BOOST_TWW_SRC_SEQUENCE_COMPONENTS_HPP

#include "support/limits.hpp"

#include <boost_tww/detail/compact_graph.hpp>
#include <boost_tww/detail/instance.hpp>

#include <vector>

namespace boost_tww::detail {

/// A connected induced subgraph. Its vertices are numbered breadth first from a remote one, which
/// keeps neighbours close in memory.
struct component {
    compact_graph graph;
    std::vector<vertex_id> original; ///< Of each vertex.

    bool is_tree() const { return graph.edge_count() + 1 == graph.order(); }
};

/// A sequence of a component.
struct draft {
    std::vector<vertex_pair> steps;
    vertex_id width = 0;
};

/// The components of the subgraph that the `present` vertices induce.
std::vector<component> split_components(const compact_graph& graph, const vertex_mask& present,
                                        meter& work);

/// An optimal sequence of a tree without twins: of width 1 for a caterpillar, and otherwise 2.
draft contract_tree(const component& tree);

} // namespace boost_tww::detail

#endif
