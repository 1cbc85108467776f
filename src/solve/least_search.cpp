#include "solve/least_search.hpp"

#include <boost_tww/detail/selection_engine.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_tww::detail {

using depth = selection_solver::depth;

least_search::least_search(const instance& input, const std::vector<vertex_pair>* sequence,
                           problem kind, const solve_options& options, call_clock& clock)
    : clock_(clock), solver_(input, sequence, kind, options, clock) {
    result_.target = options.at_least.value_or(ceiling(input, kind, 0));
    result_.status = status::stopped;
    result_.method =
        options.method == method::automatic ? method::branch_and_bound : options.method;

    // No choice is worth more than all the candidates together.
    std::vector<vertex_id> all;
    for (vertex_id v = 0; v < input.graph->order(); ++v)
        if (input.is_candidate(v))
            all.push_back(v);
    const bool cover = kind == problem::vertex_cover;
    const value_type most =
        evaluate_selection(input, cover ? kind : problem::dominating_set, all, options.radius)
            .value();
    if (most < result_.target)
        result_.status = status::infeasible;
    else if (cover || kind == problem::dominating_set)
        accept(std::move(all), most);
    everything_ = result_.has_solution && most == result_.target;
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
    if (answer.holds == true)
        accept(std::move(answer.vertices), answer.value);
    else if (answer.holds == false)
        result_.lower_bound = k + 1;
    return static_cast<const solve_summary&>(answer);
}

void least_search::bracket() {
    for (std::size_t low = 0; low < size() && !clock_.is_interrupted();) {
        // It doubles from below, but in long strides once a greedy start has set the scale.
        const std::size_t k = std::min(std::max(2 * low, scale_), low + (size() - low) / 2);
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
        if (!answered || clock_.is_interrupted())
            break;
        const solve_summary answer =
            ask(result_.has_solution ? size() - 1 : result_.lower_bound, depth::search);
        answered = answer.holds.has_value();
        if (answer.status == status::infeasible) {
            result_.status = status::infeasible;
            result_.lower_bound = 0;
        }
    }
    return result_;
}

} // namespace boost_tww::detail
