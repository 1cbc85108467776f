#ifndef BOOST_TWW_SRC_PROBLEM_FIXED_VERTICES_HPP
#define BOOST_TWW_SRC_PROBLEM_FIXED_VERTICES_HPP

#include "problem/coverage_problem.hpp"

namespace boost_tww::detail {

/// Makes the side condition speak of the fixed and the chosen together, though the fixed are no
/// candidates.
///
/// No neighbour of a fixed vertex may join an independent set. A connected set may pass through a
/// component of the fixed, so the neighbours of each become a clique, and an anchor that the choice
/// must meet.
void extend_condition(coverage_problem& p, const std::vector<vertex_id>& fixed, meter& work);

/// The edges without a fixed end. Throws `invalid_input` if those of a twin model do not fit in
/// memory.
std::vector<vertex_pair> edges_avoiding(const adjacency& graph, const std::vector<vertex_id>& fixed,
                                        meter& work);

} // namespace boost_tww::detail

#endif
