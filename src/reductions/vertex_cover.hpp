#ifndef BOOST_TWW_SRC_REDUCTIONS_VERTEX_COVER_HPP
#define BOOST_TWW_SRC_REDUCTIONS_VERTEX_COVER_HPP

#include "reductions/cover_kernel.hpp"

#include <optional>

namespace boost_tww::detail {

/// Applies the reductions for vertex cover, within work linear in its size, to a system that
/// `is_graph` and has no site for free. The kernel has one part, which need not be connected.
/// Nothing if no rule applies.
std::optional<cover_kernel> reduce_vertex_cover(const cover_system& graph, meter& work);

} // namespace boost_tww::detail

#endif
