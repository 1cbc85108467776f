#ifndef BOOST_TWW_SRC_GRAPH_BALL_LISTS_HPP
#define BOOST_TWW_SRC_GRAPH_BALL_LISTS_HPP

#include "graph/ball_search.hpp"
#include "support/limits.hpp"

namespace boost_tww::detail {

/// For each of the `sources`, those of the `targets` that it reaches. The rows of other vertices
/// are empty. It searches from the side that has fewer, on several threads, and its result does not
/// depend on their number.
ragged<vertex_id> list_balls(const arc_network& arcs, arc_radius radius, const vertex_mask& sources,
                             const vertex_mask& targets, unsigned threads, meter& work,
                             memory_lease& lease);

} // namespace boost_tww::detail

#endif
