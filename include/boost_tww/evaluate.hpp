#ifndef BOOST_TWW_EVALUATE_HPP
#define BOOST_TWW_EVALUATE_HPP

#include <boost_tww/detail/formula_engine.hpp>
#include <boost_tww/detail/selection_engine.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace boost_tww {

/// What a set of vertices is worth, straight from the definition and in time linear in the graph.
/// Nothing if it is no solution: a vertex repeats or is no candidate, or the set is not connected
/// or not independent where it should be. Throws `invalid_input` for a vertex of another graph.
template <class Graph, class Vertices = std::vector<detail::vertex_of<Graph>>>
std::optional<std::int64_t> evaluate(const Graph& g, problem kind, const Vertices& chosen,
                                     std::size_t radius = 1) {
    const auto& input = detail::intake_with_arcs(g);
    return detail::evaluate_selection(input, kind, input.numbering->numbers(chosen), radius);
}

/// The sum of f at a tuple, which has a vertex for each variable. Nothing if it fails the guard
/// or holds a vertex that is no candidate.
template <class Graph, class Vertices = std::vector<detail::vertex_of<Graph>>>
std::optional<std::int64_t> evaluate(const Graph& g, const formula& f, const Vertices& tuple) {
    const auto& input = detail::intake(g);
    return detail::evaluate_formula(input, f, input.numbering->numbers(tuple));
}

} // namespace boost_tww

#endif
