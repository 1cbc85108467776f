#ifndef BOOST_TWW_SOLVE_EVALUATE_HPP
#define BOOST_TWW_SOLVE_EVALUATE_HPP

#include "problem/resolved_question.hpp"

#include <boost_tww/explain.hpp>

#include <optional>
#include <vector>

// What given vertices do, from the definitions and on the caller's own data. None of it goes
// through the translation that the methods read, so it is a check of that too.
namespace boost_tww::detail {

/// Nothing if the vertices are no solution, whatever the allowance is. For the least distance it is
/// what they pay.
std::optional<value_type> value_of(const resolved_question& q,
                                   const std::vector<vertex_id>& chosen);

/// Fills in the `distance`, `cost` and `value` of an answer that has its vertices and `objective`.
void describe_distance(const resolved_question& q, answer<vertex_id>& found);

/// The question for the value at a radius, as a caller would pose it who has seen that printed.
resolved_question at_printed_radius(const resolved_question& q, double radius);

explanation<vertex_id> account_of(const resolved_question& q, const std::vector<vertex_id>& chosen,
                                  meter& work);

} // namespace boost_tww::detail

#endif
