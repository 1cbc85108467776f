#ifndef BOOST_TWW_SRC_GRAPH_POWER_HPP
#define BOOST_TWW_SRC_GRAPH_POWER_HPP

#include "support/limits.hpp"

#include <boost_tww/detail/compact_graph.hpp>

namespace boost_tww::detail {

/// Joins the vertices that are at most `radius` apart. `lease` grows to the result's size.
compact_graph power(const adjacency& graph, std::size_t radius, meter& work, memory_lease& lease);

} // namespace boost_tww::detail

#endif
