#ifndef BOOST_TWW_SRC_SEQUENCE_TREE_SOURCE_HPP
#define BOOST_TWW_SRC_SEQUENCE_TREE_SOURCE_HPP

#include "support/limits.hpp"

#include <boost_tww/detail/contraction_tree.hpp>

#include <memory>
#include <vector>

namespace boost_tww::detail {

/// The caller's sequence, if there is one, and its tree once a solver has needed it.
struct given_sequence {
    const std::vector<vertex_pair>* steps = nullptr;
    std::shared_ptr<const contraction_tree> tree;
    memory_lease lease; ///< For the tree.
};

/// The tree for a solver to work on: that of the caller's sequence if there is one, else the
/// graph itself if it is a twin model, else that of a sequence found here. Null if it would have
/// to be found and turns out wider than `most_width`.
std::shared_ptr<const contraction_tree> tree_for(const std::shared_ptr<const adjacency>& graph,
                                                 given_sequence& sequence, vertex_id most_width,
                                                 meter& work, memory_lease& lease);

} // namespace boost_tww::detail

#endif
