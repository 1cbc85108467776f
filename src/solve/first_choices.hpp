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

/// What comes of taking one unreached target after another, and the cheapest site that reaches it.
struct greedy_reach {
    std::vector<vertex_id> chosen;   ///< Within the allowance.
    std::vector<vertex_id> left_out; ///< The targets that these and the fixed sites miss.

    /// Whether no choice reaches all: a target has no site, or too many have no site in common.
    bool is_hopeless = false;
};

/// It takes two searches for each site, and lists no pairs. That settles a network which merely
/// falls into parts.
greedy_reach reach_greedily(const resolved_question& q, meter& work);

} // namespace boost_tww::detail

#endif
