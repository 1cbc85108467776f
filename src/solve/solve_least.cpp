#include "solve/selection_solver.hpp"

#include <boost_tww/detail/selection_engine.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

using depth = selection_solver::depth;

/// Closes in on the least k from both sides.
class least_search {
public:
    least_search(const instance& input, const std::vector<vertex_pair>* sequence, problem kind,
                 const solve_options& options)
        : solver_(input, sequence, kind, options) {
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
    }

    least_result<vertex_id> run() {
        if (result_.status == status::infeasible)
            return result_;
        if (result_.has_solution) {
            bracket();
            descend();
        } else {
            ascend();
        }
        if (result_.has_solution && result_.lower_bound == size())
            result_.status = status::optimal;
        return result_;
    }

private:
    std::size_t size() const { return result_.vertices.size(); }

    void accept(std::vector<vertex_id> vertices, value_type value) {
        result_.has_solution = true;
        result_.vertices = std::move(vertices);
        result_.value = value;
    }

    /// A "no" raises the lower bound, which the callers make sure is right.
    solve_summary ask(std::size_t k, depth how_far) {
        const solve_result<vertex_id> answer = solver_.solve(k, result_.target, how_far);
        result_.states += answer.states;
        result_.method = answer.method;
        if (answer.holds == true)
            accept(answer.vertices, answer.value);
        else if (answer.holds == false)
            result_.lower_bound = k + 1;
        return answer;
    }

    /// Where more vertices are never worse, the front end alone narrows the range by doubling and
    /// halving. A search that is stopped later then has a good answer.
    void bracket() {
        for (std::size_t low = 0; low < size() && !solver_.is_interrupted();) {
            const std::size_t k = std::min(2 * low, low + (size() - low) / 2);
            if (ask(k, depth::front_end).holds != true)
                low = k + 1;
        }
    }

    void descend() {
        while (result_.lower_bound < size() && !solver_.is_interrupted() &&
               ask(size() - 1, depth::search).holds) {
        }
    }

    /// The best connected or independent set may get worse as k grows, so every k is asked in turn.
    void ascend() {
        while (!result_.has_solution && !solver_.is_interrupted()) {
            const solve_summary answer = ask(result_.lower_bound, depth::search);
            if (answer.status == status::infeasible)
                result_.status = status::infeasible;
            if (answer.status == status::infeasible || !answer.holds)
                return;
        }
    }

    selection_solver solver_;
    least_result<vertex_id> result_;
};

} // namespace

least_result<vertex_id> solve_least_selection(const instance& input,
                                              const std::vector<vertex_pair>* sequence,
                                              problem kind, const solve_options& options) {
    least_result<vertex_id> result = least_search(input, sequence, kind, options).run();
    if (result.status == status::infeasible)
        result.lower_bound = 0;
    return result;
}

} // namespace boost_tww::detail
