#include "solve/evaluate.hpp"
#include "solve/posed_question.hpp"
#include "solve/solvers.hpp"
#include "support/verify.hpp"

#include <algorithm>

// Every public solver comes through here: its question is resolved, answered, and checked.
namespace boost_tww::detail {

namespace {

void prepare(solver_call& call, const resolved_question& q) {
    if (q.condition.holds)
        call.options.threads = 1; // so that the caller's function need not be safe for more
    if (!q.formula)
        call.last_shown = not_begun(q, call);
}

bool is_allowed(const resolved_question& q, const std::vector<vertex_id>& chosen) {
    return !q.allowed || (q.allowed->is_budget ? q.spent_by(chosen) <= q.allowed->amount
                                               : chosen.size() == q.allowed->amount);
}

/// Throws `invalid_input` unless the caller's start is a solution. Returns what it is worth.
value_type check_start(const resolved_question& q, const std::vector<vertex_id>& start) {
    const std::optional<value_type> value = value_of(q, start);
    if (!value)
        throw invalid_input("search_options::start is no solution: a vertex repeats, is fixed or "
                            "is no candidate, or the set breaks a condition or leaves out a target "
                            "that must be reached");
    if (!is_allowed(q, start))
        throw invalid_input(q.allowed->is_budget
                                ? "search_options::start costs more than question::budget"
                                : "search_options::start has " + std::to_string(start.size()) +
                                      " vertices, but question::k is " +
                                      std::to_string(q.allowed->amount));
    if (q.goal == goal::least_cost && *value < q.target())
        throw invalid_input("search_options::start does not reach what the question asks for");
    return *value;
}

/// The last step before a caller sees an answer. Its witness is evaluated on the caller's own data,
/// so that no fault in a translation or a search can pass for an answer.
void verify_answer(const resolved_question& q, const answer<vertex_id>& found) {
    if (!found.has_solution)
        return;
    verify(is_allowed(q, found.vertices), "a solution has the wrong size or cost");
    const resolved_question judged =
        q.goal == goal::least_radius ? at_printed_radius(q, found.radius) : q;
    const std::optional<value_type> value = value_of(judged, found.vertices);
    verify(value && (q.scale ? std::abs(*value - found.objective) <= q.scale->noise()
                             : *value == found.value),
           "a solution is not worth what was claimed");
    verify(q.goal == goal::most_value || q.scale || found.value >= q.target(),
           "a solution misses its target");
    bool is_within_bound = found.value <= found.upper_bound;
    switch (q.goal) {
    case goal::least_cost:
        verify(q.spent_by(found.vertices) == static_cast<spend_type>(found.cost),
               "a solution does not cost what was claimed");
        is_within_bound = found.lower_bound <= found.cost;
        break;
    case goal::least_radius: is_within_bound = found.radius_bound <= found.radius; break;
    case goal::least_distance: is_within_bound = found.lower_bound <= found.objective; break;
    case goal::most_value: break;
    }
    verify(is_within_bound, "a solution beats a bound");
}

/// The solvers use the bound on the value while they run, but it belongs to one goal only.
answer<vertex_id> checked(const resolved_question& q, answer<vertex_id> found) {
    verify_answer(q, found);
    if (q.goal != goal::most_value)
        found.upper_bound = 0;
    return found;
}

} // namespace

answer<vertex_id> answer_within(const resolved_question& q, solver_call& call) {
    if (q.formula)
        return q.formula->set() ? solve_set_formula(q, call) : solve_formula(q, call);
    switch (q.goal) {
    case goal::least_cost: return solve_least_cost(q, call);
    case goal::least_radius: return solve_least_radius(q, call);
    case goal::least_distance: return solve_least_distance(q, call);
    case goal::most_value: break;
    }
    return suits_chains(q, call) ? solve_rings_as_chains(q, call) : solve_selection(q, call);
}

answer<vertex_id> answer_question(const instance& input, const question<vertex_id>& asked,
                                  const search_request& request) {
    solver_call call(request, asked.goal);
    const resolved_question q = resolve(input, asked, purpose::answer, request);
    prepare(call, q);
    const value_type start_value = request.start ? check_start(q, *request.start) : 0;
    answer<vertex_id> found = answer_within(q, call);
    if (request.start && found.status == status::stopped && !found.has_solution &&
        q.goal != goal::least_radius) {
        found.has_solution = true;
        found.vertices = *request.start;
        found.value = start_value;
        for (const vertex_id v : found.vertices)
            found.cost += input.cost(v);
    }
    found = checked(q, std::move(found));
    call.finish(found);
    return found;
}

answer_series<vertex_id> answer_each(const instance& input, const question<vertex_id>& asked,
                                     const search_request& request) {
    solver_call call(request, asked.goal);
    resolved_question q = resolve(input, asked, purpose::each, request);
    prepare(call, q);
    answer_series<vertex_id> series =
        q.scale ? solve_each_distance(q, call) : solve_each_selection(q, call);
    q.allowed->amount = 0;
    for (answer<vertex_id>& found : series.answers) {
        found = checked(q, std::move(found));
        ++q.allowed->amount;
    }
    return series;
}

plan_list<answer<vertex_id>> answer_plans(const instance& input, const question<vertex_id>& asked,
                                          std::size_t count, const search_request& request) {
    if (count == 0)
        throw invalid_input("the number of plans is 0");
    solver_call call(request, asked.goal);
    const resolved_question q = resolve(input, asked, purpose::plans, request);
    prepare(call, q);
    plan_list<answer<vertex_id>> list = rank_plans(q, count, call);
    for (answer<vertex_id>& plan : list.plans)
        plan = checked(q, std::move(plan));
    return list;
}

} // namespace boost_tww::detail
