#include "solve/least_search.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_tww::detail {

using depth = selection_solver::depth;

least_search::least_search(coverage_problem p, std::optional<value_type> target,
                           const std::vector<vertex_pair>* sequence, solver_call& call)
    : limits_(call.limits), solver_(std::move(p), sequence, call) {
    result_.target = target.value_or(problem().total_weight());
    result_.status = status::stopped;
    result_.method = usual_method(call.options.method);
    result_.proved_by = proof::first_bounds;

    // No choice is worth more than all the candidates together.
    std::vector<vertex_id> all = problem().candidate_list();
    const value_type most = problem().reached_weight(all);
    if (most < result_.target)
        result_.status = status::infeasible;
    else if (problem().is_monotone())
        accept(std::move(all), most);
}

void least_search::start_from(std::vector<vertex_id> vertices) {
    BOOST_ASSERT(problem().value(vertices) == result_.target);
    std::sort(vertices.begin(), vertices.end());
    accept(std::move(vertices), result_.target);
    is_near_ = true;
}

void least_search::accept(std::vector<vertex_id> vertices, value_type value) {
    result_.has_solution = true;
    result_.vertices = std::move(vertices);
    result_.value = value;
}

/// A "no" for k must rule out every smaller number too.
solve_summary least_search::ask(std::size_t k, depth how_far) {
    solve_result<vertex_id> answer = solver_.solve(k, result_.target, how_far);
    result_.states += answer.states;
    result_.method = answer.method;
    if (answer.proved_by != proof::none && answer.proved_by != proof::first_bounds)
        result_.proved_by = answer.proved_by;
    if (answer.holds == true)
        accept(std::move(answer.vertices), answer.value);
    else if (answer.holds == false)
        result_.lower_bound = k + 1;
    return static_cast<const solve_summary&>(answer);
}

void least_search::bracket() {
    for (std::size_t low = 0; low < size() && !limits_.is_over();) {
        // A small k is cheap, so without a sense of the scale it doubles from below.
        const std::size_t middle = low + (size() - low) / 2;
        const std::size_t k = is_near_ ? middle : std::min(2 * low, middle);
        if (ask(k, depth::front_end).holds != true)
            low = k + 1;
    }
}

// With a solution at hand it works downwards. The best connected or independent set may get worse
// as k grows, so those start without one, and every k is asked in turn.
const least_result<vertex_id>& least_search::finish() {
    for (bool answered = true; result_.status == status::stopped;) {
        if (result_.has_solution && result_.lower_bound == size()) {
            result_.status = status::optimal;
            break;
        }
        if (!answered || limits_.is_over())
            break;
        const solve_summary answer =
            ask(result_.has_solution ? size() - 1 : result_.lower_bound, depth::search);
        answered = answer.holds.has_value();
        if (answer.status == status::infeasible) {
            result_.status = status::infeasible;
            result_.lower_bound = 0;
        }
    }
    if (result_.status == status::stopped)
        result_.proved_by = proof::none;
    return result_;
}

} // namespace boost_tww::detail
