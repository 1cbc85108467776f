#include "solve/posed_question.hpp"
#include "solve/solvers.hpp"

namespace boost_tww::detail {

answer<vertex_id> solve_selection(const resolved_question& q, solver_call& call,
                                  selection_solver::depth how_far) {
    posed_question posed(q, call);
    if (!posed)
        return not_begun(q, call);
    selection_solver solver(posed.take_problem(), call.sequence(), call);
    if (auto start = call.take_start())
        solver.start_from(std::move(*start));
    return posed.restored(
        solver.solve(posed.allowance_for(q.allowed->amount), posed.at_least(), how_far));
}

answer_series<vertex_id> solve_each_selection(const resolved_question& q, solver_call& call) {
    posed_question posed(q, call);
    if (!posed)
        return {false, {not_begun(q, call)}};
    selection_solver solver(posed.take_problem(), call.sequence(), call);
    solver.begin_series();
    const std::size_t candidates = solver.problem().candidate_list().size();
    answer_series<vertex_id> series;
    for (spend_type k = 0;; ++k) {
        const status last =
            series.answers.emplace_back(posed.restored(solver.solve(k, posed.at_least()))).status;
        const bool ends_all =
            last == status::infeasible && (solver.problem().is_hereditary() || k > candidates);
        series.is_complete = ends_all || (last != status::stopped && k == q.allowed->amount);
        if (series.is_complete || last == status::stopped || call.limits.is_over())
            return series;
    }
}

} // namespace boost_tww::detail
