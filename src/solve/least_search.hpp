#ifndef BOOST_TWW_SRC_SOLVE_LEAST_SEARCH_HPP
#define BOOST_TWW_SRC_SOLVE_LEAST_SEARCH_HPP

#include "solve/selection_solver.hpp"

#include <cstddef>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// Closes in from both sides on the least k at which a problem is worth a target.
class least_search {
public:
    /// Without a target it is the total weight. `sequence` and `call` must outlive the search.
    least_search(coverage_problem p, std::optional<value_type> target,
                 const std::vector<vertex_pair>* sequence, solver_call& call);

    const coverage_problem& problem() const { return solver_.problem(); }

    /// Whether more candidates are never worse, and the target is all that they can reach. It is
    /// asked before the search.
    bool asks_for_everything() const {
        return result_.has_solution && result_.value == result_.target;
    }

    /// Starts from these candidates, which must reach everything, instead of from all.
    void start_from(std::vector<vertex_id> vertices);

    /// The quick part, by the front end alone. A search that is stopped later then has a good
    /// answer.
    void bracket();

    const least_result<vertex_id>& finish();

private:
    std::size_t size() const { return result_.vertices.size(); }
    void accept(std::vector<vertex_id> vertices, value_type value);
    solve_summary ask(std::size_t k, selection_solver::depth how_far);

    const budget& limits_;
    selection_solver solver_;
    least_result<vertex_id> result_;
    bool is_near_ = false; // whether the solution at hand is a good one
};

} // namespace boost_tww::detail

#endif
