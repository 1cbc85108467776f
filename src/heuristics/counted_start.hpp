#ifndef BOOST_TWW_SRC_HEURISTICS_COUNTED_START_HPP
#define BOOST_TWW_SRC_HEURISTICS_COUNTED_START_HPP

#include "graph/join_tree.hpp"

#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// Chooses k leaves that cover many edges, greedily and then by swaps. It reads the gains from the
/// counts in the nodes, and so lists no edge.
std::vector<vertex_id> counted_start(const join_tree& tree, std::uint32_t k, meter& work);

} // namespace boost_tww::detail

#endif
