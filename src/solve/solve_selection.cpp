#include "graph/objective.hpp"
#include "solve/selection_solver.hpp"

#include <boost_tww/detail/selection_engine.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

namespace boost_tww::detail {

std::optional<value_type> evaluate_selection(const instance& input, problem kind,
                                             std::vector<vertex_id> chosen, std::size_t radius) {
    check_question(input, kind, radius);
    ceiling(input, kind, 0);
    std::sort(chosen.begin(), chosen.end());
    if (std::adjacent_find(chosen.begin(), chosen.end()) != chosen.end() ||
        !input.are_candidates(chosen))
        return std::nullopt;
    return objective(*input.graph, input.weights, kind, chosen, radius);
}

solve_result<vertex_id> solve_selection(const instance& input,
                                        const std::vector<vertex_pair>* sequence, problem kind,
                                        std::size_t k, const solve_options& options) {
    call_clock clock(options);
    return selection_solver(input, sequence, kind, options, clock).solve(k, options.at_least);
}

std::vector<solve_result<vertex_id>> solve_each_selection(const instance& input,
                                                          const std::vector<vertex_pair>* sequence,
                                                          problem kind, std::size_t most,
                                                          const solve_options& options) {
    call_clock clock(options);
    selection_solver solver(input, sequence, kind, options, clock);
    std::vector<solve_result<vertex_id>> results;
    for (std::size_t k = 0; k <= most; ++k) {
        results.push_back(solver.solve(k, options.at_least));
        // Any solution has a part with one vertex fewer that is a solution too.
        const status last = results.back().status;
        if (last == status::infeasible || last == status::stopped || clock.is_interrupted())
            break;
    }
    return results;
}

} // namespace boost_tww::detail
