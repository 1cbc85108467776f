#include "problem/translate.hpp"
#include "solve/posed_question.hpp"
#include "solve/selection_solver.hpp"

#include <boost_tww/detail/selection_engine.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

namespace boost_tww::detail {

std::optional<value_type> evaluate_selection(const instance& input, problem kind,
                                             std::vector<vertex_id> chosen, std::size_t radius) {
    const coverage_problem p = translate(input, kind, radius);
    std::sort(chosen.begin(), chosen.end());
    if (std::adjacent_find(chosen.begin(), chosen.end()) != chosen.end() ||
        std::any_of(chosen.begin(), chosen.end(),
                    [&](vertex_id v) { return p.candidates[v] == 0; }))
        return std::nullopt;
    const std::optional<value_type> value = p.value(chosen);
    return value ? std::optional(*value + p.fixed_value) : std::nullopt;
}

solve_result<vertex_id> solve_selection(const instance& input,
                                        const std::vector<vertex_pair>* sequence, problem kind,
                                        std::size_t k, const solve_options& options) {
    posed_question question(input, kind, posed_question::spending::number, options);
    selection_solver solver(question.take_problem(), sequence, question.call());
    return question.restored(solver.solve(k, question.call().options.at_least));
}

solve_result<vertex_id> solve_selection_within(const instance& input, problem kind,
                                               value_type budget, const solve_options& options) {
    posed_question question(input, kind, posed_question::spending::costs, options);
    selection_solver solver(question.take_problem(), nullptr, question.call());
    return question.restored(
        solver.solve(question.allowance_for(budget), question.call().options.at_least));
}

solve_result<vertex_id> solve_selection(const instance& input, problem kind, allowance allowed,
                                        const solve_options& options) {
    return allowed.is_budget() ? solve_selection_within(
                                     input, kind, static_cast<value_type>(allowed.amount), options)
                               : solve_selection(input, nullptr, kind, allowed.count(), options);
}

std::vector<solve_result<vertex_id>> solve_each_selection(const instance& input,
                                                          const std::vector<vertex_pair>* sequence,
                                                          problem kind, std::size_t most,
                                                          const solve_options& options) {
    posed_question question(input, kind, posed_question::spending::number, options);
    selection_solver solver(question.take_problem(), sequence, question.call());
    solver.begin_series();
    const std::size_t candidates = solver.problem().candidate_list().size();
    std::vector<solve_result<vertex_id>> results;
    for (std::size_t k = 0; k <= most; ++k) {
        results.push_back(question.restored(solver.solve(k, question.call().options.at_least)));
        const status last = results.back().status;
        const bool is_final = solver.problem().is_hereditary() || k > candidates;
        if ((last == status::infeasible && is_final) || last == status::stopped ||
            question.call().limits.is_over())
            break;
    }
    return results;
}

} // namespace boost_tww::detail
