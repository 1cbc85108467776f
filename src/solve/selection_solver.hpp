#ifndef BOOST_TWW_SRC_SOLVE_SELECTION_SOLVER_HPP
#define BOOST_TWW_SRC_SOLVE_SELECTION_SOLVER_HPP

#include "front_end/presolve.hpp"
#include "sequence/tree_source.hpp"
#include "solve/call_clock.hpp"

#include <chrono>
#include <cstddef>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// Throws `invalid_input` if the problem takes no such radius or no weights.
void check_question(const instance& input, problem kind, std::size_t radius);

/// The most that any choice can be worth. Throws if the bounds on k vertices could overflow.
value_type ceiling(const instance& input, problem kind, std::size_t k);

/// Solves one named problem for one k after another, under one time limit. The power of the graph,
/// the tree of the sequence, and the last solution and prices pass from each k to the next.
class selection_solver {
public:
    enum class depth { front_end, search };

    /// `sequence` is null, or valid for the graph. All arguments must outlive the solver.
    selection_solver(const instance& input, const std::vector<vertex_pair>* sequence, problem kind,
                     const solve_options& options, call_clock& clock);

    solve_result<vertex_id> solve(std::size_t k, std::optional<value_type> at_least,
                                  depth how_far = depth::search);

private:
    void search(depth how_far, ledger& known, budget& limits);
    void offer_any(ledger& known) const;

    const instance& input_;
    const solve_options& options_;
    call_clock& clock_;
    selection_problem p_;
    std::size_t candidates_;
    given_sequence sequence_;
    warm_start warm_;
};

} // namespace boost_tww::detail

#endif
