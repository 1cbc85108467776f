#ifndef BOOST_TWW_SRC_SEQUENCE_TABLE_SEQUENCE_HPP
#define BOOST_TWW_SRC_SEQUENCE_TABLE_SEQUENCE_HPP

#include "support/limits.hpp"

#include <boost_tww/detail/compact_graph.hpp>

#include <cstdint>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// What predicts the size of the profile table better than the width does: the sum, over the red
/// edges of each new vertex, of the red degrees at both ends. It counts the small profiles that
/// the vertex can be in.
std::uint64_t table_load(const compact_graph& graph, const std::vector<vertex_pair>& steps,
                         meter& work);

/// A sequence on which the profile table should stay small. Nothing if it would be wider than
/// `most_width`.
std::optional<std::vector<vertex_pair>> sequence_for_table(const compact_graph& graph,
                                                           vertex_id most_width, meter& work);

} // namespace boost_tww::detail

#endif
