#ifndef BOOST_TWW_SRC_SOLVE_COVER_SOLVER_HPP
#define BOOST_TWW_SRC_SOLVE_COVER_SOLVER_HPP

#include "problem/cover_system.hpp"
#include "solve/solver_call.hpp"

#include <boost_tww/solve_result.hpp>

namespace boost_tww::detail {

/// A least cover of a system, in its vertices. The result has no target and no value.
///
/// Set cover has strong reductions, and what they leave often falls apart. Each part is a question
/// of its own for the methods. The parts take turns, so that a hard one leaves no other undone.
/// `showing` is what the callback sees, besides the cost and its bound. It stops once it knows
/// whether a cost of `enough` is.
least_result<vertex_id> solve_cover(const cover_system& system, solver_call& call,
                                    solve_progress showing = {},
                                    std::optional<value_type> enough = {});

} // namespace boost_tww::detail

#endif
