#ifndef BOOST_TWW_SOLVE_SOLVERS_HPP
#define BOOST_TWW_SOLVE_SOLVERS_HPP

#include "problem/resolved_question.hpp"
#include "solve/cover_solver.hpp"
#include "solve/selection_solver.hpp"
#include "solve/solver_call.hpp"

#include <optional>

// One solver for each kind of question. `answer_within` decides which it is.
namespace boost_tww::detail {

/// Any question, as a step of a call. The answer is not yet checked.
answer<vertex_id> answer_within(const resolved_question& q, solver_call& call);

answer<vertex_id>
solve_selection(const resolved_question& q, solver_call& call,
                selection_solver::depth how_far = selection_solver::depth::search);

answer_series<vertex_id> solve_each_selection(const resolved_question& q, solver_call& call);

/// Of the request, the caller may set `enough`, in the graph's units, and the `companion`.
answer<vertex_id> solve_least_cost(const resolved_question& q, solver_call& call,
                                   cover_request request = {});

answer<vertex_id> solve_least_radius(const resolved_question& q, solver_call& call);

answer<vertex_id> solve_least_distance(const resolved_question& q, solver_call& call);

/// Whether a question for the most value has rings that are better solved as chains, unlisted.
bool suits_chains(const resolved_question& q, const solver_call& call);

answer<vertex_id> solve_rings_as_chains(const resolved_question& q, solver_call& call);

answer_series<vertex_id> solve_each_distance(const resolved_question& q, solver_call& call);

answer<vertex_id> solve_set_formula(const resolved_question& q, solver_call& call);

/// The answer if a limit is met before the formula is compiled.
answer<vertex_id> formula_not_begun(const resolved_question& q, const solver_call& call);

/// Runs `search` within the limits, on a ledger that has the caller's start and is in the caller's
/// view.
answer<vertex_id> search_formula(const instance& input, const formula& f, ledger& known,
                                 solver_call& call, const std::function<void()>& search);

/// Over a tuple.
answer<vertex_id> solve_formula(const resolved_question& q, solver_call& call);

plan_list<answer<vertex_id>> rank_plans(const resolved_question& q, std::size_t count,
                                        solver_call& call);

} // namespace boost_tww::detail

#endif
