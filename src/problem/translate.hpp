#ifndef BOOST_TWW_SRC_PROBLEM_TRANSLATE_HPP
#define BOOST_TWW_SRC_PROBLEM_TRANSLATE_HPP

#include "problem/cover_system.hpp"
#include "problem/coverage_problem.hpp"

#include <boost_tww/problem.hpp>
#include <boost_tww/solve_options.hpp>

namespace boost_tww::detail {

/// A named problem as a coverage problem, with k left at 0 and without costs. This is the only
/// place in the solvers that knows the names. Throws `invalid_input` if the problem does not take
/// the radius or some of the data.
coverage_problem translate(const instance& input, problem kind, std::size_t radius, meter& work,
                           unsigned threads = 1);

/// The same without limits.
coverage_problem translate(const instance& input, problem kind, std::size_t radius);

/// The threshold of the options, if they have one, where all targets weigh `total`. Throws
/// `invalid_input` if they have two.
std::optional<value_type> threshold_of(const solve_options& options, value_type total,
                                       const instance& input);

/// Puts the problem under a budget. The costs are divided by their greatest common divisor, which
/// is returned.
value_type add_costs(coverage_problem& p, const instance& input);

/// The instance with arcs that have lengths, for a question about its radius. Throws
/// `invalid_input` if the problem or the options have no room for one.
instance with_open_radius(const instance& input, problem kind, std::size_t radius, meter& work);

/// A search for what the vertices of an instance reach. Null if they reach their edges.
std::unique_ptr<ball_search> reach_search(const instance& input, problem kind, std::size_t radius);

/// The problem of reaching the targets of a system, each of which demands 1 and weighs 1. If all
/// have two sites they become edges, whose cliques give stronger bounds.
coverage_problem translate_full_cover(const cover_system& system);

} // namespace boost_tww::detail

#endif
