#ifndef BOOST_TWW_SOLVE_FIRST_CHOICES_HPP
#define BOOST_TWW_SOLVE_FIRST_CHOICES_HPP

#include "problem/resolved_question.hpp"
#include "solve/solver_call.hpp"

#include <optional>
#include <vector>

namespace boost_tww::detail {

/// Some random candidates that the allowance pays for. Nothing if it asks for more than there are.
std::optional<std::vector<vertex_id>> random_choice(const resolved_question& q);

/// A choice within the allowance that reaches every target, if there is one. That is set cover.
/// The answer is `infeasible` if there is none, and has no solution either if a limit comes first.
/// `companion` is as in a `cover_request`.
answer<vertex_id> reaching_choice(const resolved_question& q, solver_call& call,
                                  const std::function<bool(std::uint64_t)>& companion = {});

/// Adds candidates to a choice until it has as many as the question asks for. There are enough.
std::vector<vertex_id> filled_up(const resolved_question& q, std::vector<vertex_id> chosen);

/// The instance with at most so many of its targets and candidates, picked at random.
instance random_sample(const resolved_question& q, std::size_t targets, std::size_t candidates);

} // namespace boost_tww::detail

#endif
