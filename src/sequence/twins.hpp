#ifndef BOOST_TWW_SRC_SEQUENCE_TWINS_HPP
#define BOOST_TWW_SRC_SEQUENCE_TWINS_HPP

#include "support/limits.hpp"

#include <boost_tww/detail/compact_graph.hpp>
#include <boost_tww/detail/instance.hpp>

#include <vector>

namespace boost_tww::detail {

/// Contracts twins until none are left, in O(n + m) expected time, and appends the steps. That
/// makes no red edge, so what remains is an induced subgraph of the same twin-width.
/// Returns which vertices remain.
vertex_mask contract_twins(const compact_graph& graph, std::vector<vertex_pair>& steps,
                           meter& work);

} // namespace boost_tww::detail

#endif
