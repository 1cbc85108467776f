#include "problem/translate.hpp"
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
        !input.are_candidates(chosen))
        return std::nullopt;
    return p.value(chosen);
}

solve_result<vertex_id> solve_selection(const instance& input,
                                        const std::vector<vertex_pair>* sequence, problem kind,
                                        std::size_t k, const solve_options& options) {
    solver_call call(options);
    return selection_solver(translate(input, kind, options.radius), sequence, call)
        .solve(k, options.at_least);
}

std::vector<solve_result<vertex_id>> solve_each_selection(const instance& input,
                                                          const std::vector<vertex_pair>* sequence,
                                                          problem kind, std::size_t most,
                                                          const solve_options& options) {
    solver_call call(options);
    selection_solver solver(translate(input, kind, options.radius), sequence, call);
    solver.begin_series();
    std::vector<solve_result<vertex_id>> results;
    for (std::size_t k = 0; k <= most; ++k) {
        results.push_back(solver.solve(k, options.at_least));
        // Any solution has a part with one vertex fewer that is a solution too.
        const status last = results.back().status;
        if (last == status::infeasible || last == status::stopped || call.limits.is_over())
            break;
    }
    return results;
}

} // namespace boost_tww::detail
