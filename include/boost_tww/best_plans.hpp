#ifndef BOOST_TWW_BEST_PLANS_HPP
#define BOOST_TWW_BEST_PLANS_HPP

#include <boost_tww/detail/selection_engine.hpp>

#include <cstddef>
#include <vector>

namespace boost_tww {

/// Different answers to one question, the best first. One is `optimal` if no choice that is not
/// before it is better, and only the last can be `stopped`.
template <class Result>
struct plan_list {
    /// `optimal` if it has as many plans as were asked for or exist, `infeasible` if none exists,
    /// or else `stopped`.
    boost_tww::status status = boost_tww::status::infeasible;
    std::vector<Result> plans;
};

namespace detail {

plan_list<solve_result<vertex_id>> best_plans_of(const instance& input, problem kind,
                                                 allowance allowed, std::size_t count,
                                                 const solve_options& options);
plan_list<least_result<vertex_id>> least_plans_of(const instance& input, problem kind,
                                                  std::size_t count, const solve_options& options);

template <template <class> class Result, class Vertex>
plan_list<Result<Vertex>> to_descriptors(const plan_list<Result<vertex_id>>& found,
                                         const vertex_numbering<Vertex>& ids) {
    plan_list<Result<Vertex>> mapped{found.status, {}};
    for (const Result<vertex_id>& plan : found.plans)
        mapped.plans.push_back(to_descriptors(plan, ids));
    return mapped;
}

} // namespace detail

/// The `count` best different choices of k vertices.
///
/// It solves up to k further questions for each plan, and the limits apply to the whole call.
/// Throws `invalid_input` for a count of 0 or a threshold. See `solve` for the other requirements
/// and errors.
template <class Graph>
plan_list<solve_result<detail::vertex_of<Graph>>> best_plans(const Graph& g, problem kind,
                                                             std::size_t k, std::size_t count,
                                                             const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    return detail::to_descriptors(
        detail::best_plans_of(input, kind, detail::allowance::of_vertices(k), count, options),
        *input.numbering);
}

/// The same within a budget, as in `solve_within`. No plan has a vertex that it could drop without
/// loss.
template <class Graph, class Amount>
plan_list<solve_result<detail::vertex_of<Graph>>>
best_plans_within(const Graph& g, problem kind, const Amount& budget, std::size_t count,
                  const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    return detail::to_descriptors(detail::best_plans_of(input, kind,
                                                        detail::allowance::of_budget(budget, input),
                                                        count, options),
                                  *input.numbering);
}

/// The `count` smallest or cheapest choices that reach the target of `solve_least`. No plan has a
/// vertex that it could drop and still reach that.
template <class Graph>
plan_list<least_result<detail::vertex_of<Graph>>>
least_plans(const Graph& g, problem kind, std::size_t count, const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    return detail::to_descriptors(detail::least_plans_of(input, kind, count, options),
                                  *input.numbering);
}

} // namespace boost_tww

#endif
