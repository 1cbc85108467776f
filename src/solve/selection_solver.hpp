#ifndef BOOST_TWW_SRC_SOLVE_SELECTION_SOLVER_HPP
#define BOOST_TWW_SRC_SOLVE_SELECTION_SOLVER_HPP

#include "solve/method_list.hpp"
#include "solve/solver_call.hpp"

#include <cstddef>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// Solves one coverage problem for one allowance, k or budget, after another. The listed reaches,
/// the tree of the sequence, and the last solution and multipliers pass from each k to the next.
class selection_solver {
public:
    enum class depth { head_start, front_end, search };

    /// `sequence` is null, or valid for the problem's graph. It and `call` must outlive the solver.
    selection_solver(coverage_problem p, const std::vector<vertex_pair>* sequence,
                     solver_call& call);

    /// Tells the methods that further k will follow, and where to write what they learn of the
    /// least.
    void begin_series(least_record* least = nullptr) {
        in_series_ = true;
        least_ = least;
    }

    /// Gives a search of the caller's turns beside the methods, in every later question.
    void run_beside(std::function<search_plan(ledger&)> plan) { beside_ = std::move(plan); }

    /// A solution for the allowance of the next question.
    void start_from(std::vector<vertex_id> vertices) {
        start_ = warm_.solution = std::move(vertices);
    }

    /// Where the relaxation of the next question starts.
    void start_from(relaxation_start relaxed) { warm_.relaxed = std::move(relaxed); }

    /// Gives a method most of the turns.
    void let_lead(method suited) { lead_ = suited; }

    const coverage_problem& problem() const { return p_; }

    /// Throws `overflow_error` if the bounds on k candidates could overflow.
    answer<vertex_id> solve(spend_type allowance, std::optional<value_type> at_least,
                            depth how_far = depth::search);

private:
    void search(depth how_far, ledger& known);
    void drop_idle(ledger& known);
    void offer_any(ledger& known) const;

    solver_call& call_;
    coverage_problem p_;
    std::size_t candidates_;
    value_type total_weight_;
    given_sequence sequence_;
    warm_start warm_;
    std::optional<std::vector<vertex_id>> start_;
    method_list methods_;
    std::optional<method> lead_;
    bool in_series_ = false;
    least_record* least_ = nullptr;
    std::function<search_plan(ledger&)> beside_;
};

} // namespace boost_tww::detail

#endif
