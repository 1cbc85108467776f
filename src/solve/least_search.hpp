#ifndef BOOST_TWW_SRC_SOLVE_LEAST_SEARCH_HPP
#define BOOST_TWW_SRC_SOLVE_LEAST_SEARCH_HPP

#include "solve/least_improver.hpp"
#include "solve/selection_solver.hpp"

#include <cstddef>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// Closes in from both sides on the least k, or budget, at which a problem is worth a target. It
/// asks the methods whether one allowance after another is enough.
class least_search {
public:
    /// Without a target it is the total weight. `sequence` and `call` must outlive the search.
    least_search(coverage_problem p, std::optional<value_type> target,
                 const std::vector<vertex_pair>* sequence, solver_call& call);
    least_search(const least_search&) = delete;
    least_search& operator=(const least_search&) = delete;

    const coverage_problem& problem() const { return solver_.problem(); }
    const least_record& record() const { return record_; }

    /// Whether more candidates are never worse, and the target is all that they can reach.
    bool asks_for_everything() const { return problem().is_monotone() && most_ == record_.target; }

    /// Starts from a solution that reaches the target.
    void start_from(std::vector<vertex_id> vertices);

    answer<vertex_id> run();

private:
    using depth = selection_solver::depth;

    answer<vertex_id> so_far(bool with_vertices) const;
    bool is_open() const;
    bool works_down() const { return problem().allows_fewer() && record_.best; }
    spend_type next_k() const;
    void prepared(const std::function<void(meter&)>& job);
    void begin();
    void improve(std::uint64_t work);
    void bracket();
    std::optional<bool> ask(spend_type k, depth how_far);

    solver_call& call_;
    selection_solver solver_;
    least_record record_;
    std::optional<least_improver> improver_;
    value_type most_; // what all the candidates together are worth
    spend_type full_allowance_;
    bool is_infeasible_;
    bool is_near_ = false;        // whether the solution at hand is a good one
    bool needs_estimates_ = true; // false once a method has beaten that solution
    answer_summary effort_;       // its method, proof and states
};

} // namespace boost_tww::detail

#endif
