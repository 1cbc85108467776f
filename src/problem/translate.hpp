#ifndef BOOST_TWW_SRC_PROBLEM_TRANSLATE_HPP
#define BOOST_TWW_SRC_PROBLEM_TRANSLATE_HPP

#include "problem/coverage_problem.hpp"
#include "problem/set_system.hpp"

#include <boost_tww/problem.hpp>

namespace boost_tww::detail {

/// A named problem as a coverage problem, with k left at 0. This is the only place in the solvers
/// that knows the names. Throws `invalid_input` if the problem takes no such radius or no weights.
coverage_problem translate(const instance& input, problem kind, std::size_t radius);

/// The problem of reaching the groups of a system, each of which weighs 1. Its candidates are the
/// items. If all groups are pairs they become edges, whose cliques give stronger bounds.
coverage_problem translate_full_cover(const set_system& system);

} // namespace boost_tww::detail

#endif
