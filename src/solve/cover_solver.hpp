#ifndef BOOST_TWW_SOLVE_COVER_SOLVER_HPP
#define BOOST_TWW_SOLVE_COVER_SOLVER_HPP

#include "problem/cover_system.hpp"
#include "solve/solver_call.hpp"

#include <functional>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// What a caller of `solve_cover` knows, or wants, besides the system.
struct cover_request {
    value_type value = 0;                  ///< What any cover is worth, which is also the target.
    std::optional<value_type> enough = {}; ///< It stops once it knows whether this cost is.
    std::optional<std::vector<vertex_id>> start = {}; ///< A cover, in the system's vertices.
    /// Has a turn after each of an open part, and is told its length in work. It ends the search by
    /// returning false.
    std::function<bool(std::uint64_t)> companion = {};
};

/// A least cover of a system, in its vertices.
///
/// Set cover has strong reductions, and what they leave often falls apart. Each part is a question
/// of its own for the methods. The parts take turns, so that a hard one leaves no other undone.
answer<vertex_id> solve_cover(const cover_system& system, solver_call& call,
                              const cover_request& request = {});

} // namespace boost_tww::detail

#endif
