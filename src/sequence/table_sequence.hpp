#ifndef BOOST_TWW_SRC_SEQUENCE_TABLE_SEQUENCE_HPP
#define BOOST_TWW_SRC_SEQUENCE_TABLE_SEQUENCE_HPP

#include "support/budget.hpp"

#include <boost_tww/detail/compact_graph.hpp>

#include <optional>
#include <vector>

namespace boost_tww::detail {

/// A sequence on which the profile table should stay small. Nothing if it would be wider than
/// `most_width`.
std::optional<std::vector<vertex_pair>> sequence_for_table(const compact_graph& graph,
                                                           vertex_id most_width, meter& work);

} // namespace boost_tww::detail

#endif
