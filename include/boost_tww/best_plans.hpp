#ifndef BOOST_TWW_BEST_PLANS_HPP
#define BOOST_TWW_BEST_PLANS_HPP

#include <boost_tww/detail/short_calls.hpp>

namespace boost_tww {

/// The `count` best different answers to a question of `goal::most_value` or `goal::least_cost`.
/// Unless their number is fixed by k, no plan has a vertex that it could drop without loss.
///
/// It solves up to k further questions for each plan, and the limits apply to the whole call.
/// Throws `invalid_input` for a count of 0. See `solve` for the other requirements and errors.
template <class Graph>
plan_list<answer<vertex_of<Graph>>>
best_plans(const Graph& g, const question<vertex_of<Graph>>& asked, std::size_t count,
           const search_options<vertex_of<Graph>>& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    const auto& ids = *input.numbering;
    const auto found = detail::answer_plans(input, detail::numbered(asked, ids), count,
                                            detail::numbered(options, ids));
    return {found.status, detail::to_descriptors(found.plans, ids)};
}

/// The short call for choices of k vertices.
template <class Graph>
plan_list<solve_result<vertex_of<Graph>>> best_plans(const Graph& g, problem kind, std::size_t k,
                                                     std::size_t count,
                                                     const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    const auto asked = detail::question_of(options, goal::most_value, kind, k);
    const auto found = detail::answer_plans(input, asked, count, detail::request_of(options));
    return {found.status, detail::as_results(found.plans, *input.numbering,
                                             detail::as_solve_result<vertex_of<Graph>>)};
}

/// The short call for choices within a budget, as in `solve_within`.
template <class Graph, class Amount>
plan_list<solve_result<vertex_of<Graph>>> best_plans_within(const Graph& g, problem kind,
                                                            const Amount& budget, std::size_t count,
                                                            const solve_options& options = {}) {
    const auto input = detail::intake_with_costs(g);
    const auto asked = detail::question_of(options, goal::most_value, kind, {}, quantity(budget));
    const auto found = detail::answer_plans(input, asked, count, detail::request_of(options));
    return {found.status, detail::as_results(found.plans, *input.numbering,
                                             detail::as_solve_result<vertex_of<Graph>>)};
}

/// The short call for the smallest or cheapest choices that reach the target of `solve_least`.
template <class Graph>
plan_list<least_result<vertex_of<Graph>>>
least_plans(const Graph& g, problem kind, std::size_t count, const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    const auto asked = detail::question_of(options, goal::least_cost, kind);
    const auto found = detail::answer_plans(input, asked, count, detail::request_of(options));
    return {found.status, detail::as_results(found.plans, *input.numbering,
                                             detail::as_least_result<vertex_of<Graph>>)};
}

} // namespace boost_tww

#endif
