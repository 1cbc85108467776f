#ifndef BOOST_TWW_INTEGER_PROGRAM_HPP
#define BOOST_TWW_INTEGER_PROGRAM_HPP

#include <boost_tww/detail/selection_engine.hpp>
#include <boost_tww/linear_model.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace boost_tww {

/// A question as a mixed integer program, whose optimum is the answer's value, cost or radius in
/// the caller's units.
template <class Vertex>
struct integer_program : linear_model {
    /// The candidates and the fixed vertices. Variable i is 1 if `sites[i]` is chosen or fixed.
    std::vector<Vertex> sites;
};

namespace detail {

/// Without an allowance, it asks for the least one.
integer_program<vertex_id> selection_program(const instance& input, problem kind,
                                             std::optional<allowance> allowed,
                                             const solve_options& options);
integer_program<vertex_id> radius_program(const instance& input, problem kind, allowance allowed,
                                          const solve_options& options);

template <class Vertex>
integer_program<Vertex> to_descriptors(integer_program<vertex_id> made,
                                       const vertex_numbering<Vertex>& ids) {
    std::vector<Vertex> sites = ids.descriptors(made.sites);
    return {std::move(made), std::move(sites)};
}

} // namespace detail

// Each of these takes the arguments of the call that it is named after, and throws as that does.
// Of the options, only the radius and the threshold count. They also throw `invalid_input` for a
// program that does not fit in memory.

/// The question of `solve`. With a threshold, the program is infeasible if the answer is no.
template <class Graph>
integer_program<detail::vertex_of<Graph>> to_program(const Graph& g, problem kind, std::size_t k,
                                                     const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    return detail::to_descriptors(
        detail::selection_program(input, kind, detail::allowance::of_vertices(k), options),
        *input.numbering);
}

/// The question of `solve_within`.
template <class Graph, class Amount>
integer_program<detail::vertex_of<Graph>> to_program_within(const Graph& g, problem kind,
                                                            const Amount& budget,
                                                            const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    return detail::to_descriptors(
        detail::selection_program(input, kind, detail::allowance::of_budget(budget, input),
                                  options),
        *input.numbering);
}

/// The question of `solve_least`.
template <class Graph>
integer_program<detail::vertex_of<Graph>> to_least_program(const Graph& g, problem kind,
                                                           const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    return detail::to_descriptors(detail::selection_program(input, kind, std::nullopt, options),
                                  *input.numbering);
}

/// The question of `least_radius`.
template <class Graph>
integer_program<detail::vertex_of<Graph>>
to_radius_program(const Graph& g, problem kind, std::size_t k, const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    return detail::to_descriptors(
        detail::radius_program(input, kind, detail::allowance::of_vertices(k), options),
        *input.numbering);
}

/// The question of `least_radius_within`.
template <class Graph, class Amount>
integer_program<detail::vertex_of<Graph>>
to_radius_program_within(const Graph& g, problem kind, const Amount& budget,
                         const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    return detail::to_descriptors(
        detail::radius_program(input, kind, detail::allowance::of_budget(budget, input), options),
        *input.numbering);
}

} // namespace boost_tww

#endif
