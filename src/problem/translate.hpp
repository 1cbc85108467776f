#ifndef BOOST_TWW_PROBLEM_TRANSLATE_HPP
#define BOOST_TWW_PROBLEM_TRANSLATE_HPP

#include "problem/cover_system.hpp"
#include "problem/resolved_question.hpp"

namespace boost_tww::detail {

/// A question as a coverage problem, with k left at 0 and without costs.
coverage_problem translate(const resolved_question& q, meter& work, unsigned threads = 1);

/// Puts the problem under a budget. The costs are divided by their greatest common divisor, which
/// is returned.
value_type add_costs(coverage_problem& p, const instance& input);

/// The question with arcs that have lengths. Throws `invalid_input`, naming `user`, for sites and
/// targets without distances.
resolved_question with_lengths(const resolved_question& q, const std::string& user, meter& work);

/// The problem of reaching the targets of a system, each of which demands 1 and weighs 1. If all
/// have two sites they become edges, whose cliques give stronger bounds.
coverage_problem translate_full_cover(const cover_system& system);

} // namespace boost_tww::detail

#endif
