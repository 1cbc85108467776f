#ifndef BOOST_TWW_SRC_COVERS_COVER_BRANCHING_HPP
#define BOOST_TWW_SRC_COVERS_COVER_BRANCHING_HPP

#include "problem/cover_question.hpp"
#include "schedule/searcher.hpp"

namespace boost_tww::detail {

/// Branch and bound for a least cover. A node raises its Lagrangian bound from its parent's
/// multipliers, fixes sites by their reduced costs, and branches on one site: first in, then out.
/// Without `pruning` it only branches.
searcher_factory cover_branching(cover_question& question, bool pruning, call_limits& limits);

} // namespace boost_tww::detail

#endif
