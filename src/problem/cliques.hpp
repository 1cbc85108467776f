#ifndef BOOST_TWW_SRC_PROBLEM_CLIQUES_HPP
#define BOOST_TWW_SRC_PROBLEM_CLIQUES_HPP

#include "support/limits.hpp"

#include <boost_tww/detail/compact_graph.hpp>

namespace boost_tww::detail {

enum class clique_mode {
    partition, ///< Every edge lies in exactly one clique.
    cover      ///< Every edge lies in some clique, and the cliques are maximal.
};

/// Each edge as a sorted row.
ragged<vertex_id> edge_pairs(const compact_graph& graph, meter& work);

/// Gathers the edges into cliques, greedily and largest first. Each row is sorted.
ragged<vertex_id> edge_cliques(const compact_graph& graph, clique_mode mode, meter& work);

} // namespace boost_tww::detail

#endif
