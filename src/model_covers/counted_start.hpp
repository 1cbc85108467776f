#ifndef BOOST_TWW_SRC_MODEL_COVERS_COUNTED_START_HPP
#define BOOST_TWW_SRC_MODEL_COVERS_COUNTED_START_HPP

#include "graph/join_tree.hpp"
#include "problem/coverage_problem.hpp"

#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// Chooses k leaves that cover many edges, greedily and then by swaps. It reads the gains from the
/// counts in the nodes, and so lists no edge.
std::vector<vertex_id> counted_start(const join_tree& tree, std::uint32_t k, meter& work);

/// Narrows the candidates in `alive` by the swap rule. If too many edges are left for the front
/// end's usual steps, it offers a `counted_start` and returns true. The problem `is_model_cover`.
bool start_by_counts(const coverage_problem& p, std::vector<vertex_id>& alive, ledger& known,
                     meter& work);

} // namespace boost_tww::detail

#endif
