#ifndef BOOST_TWW_SRC_COVERS_COVER_BRANCHING_HPP
#define BOOST_TWW_SRC_COVERS_COVER_BRANCHING_HPP

#include "schedule/search_method.hpp"

namespace boost_tww::detail {

/// Branch and bound for a least cover. A node raises its Lagrangian bound from its parent's
/// multipliers, fixes sites by their reduced costs, and branches on one site: first in, then out.
/// Without `pruning` it only branches.
search_method cover_branching_method();

} // namespace boost_tww::detail

#endif
