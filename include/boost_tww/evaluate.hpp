#ifndef BOOST_TWW_EVALUATE_HPP
#define BOOST_TWW_EVALUATE_HPP

#include <boost_tww/detail/engine.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace boost_tww {

namespace detail {
std::optional<value_type> evaluate_question(const instance& input, const question<vertex_id>& asked,
                                            const std::vector<vertex_id>& chosen);
units units_of_values(const instance& input, const question<vertex_id>& asked);
std::vector<std::string> doubts_about(const instance& input, const question<vertex_id>& asked);
} // namespace detail

/// What some vertices are worth to a question, straight from the definitions and in a few passes
/// over the graph. Its k, budget and threshold play no part. For the least distance it is the
/// `objective` of an answer.
///
/// Nothing if they are no solution: a vertex repeats or is no candidate, or they break a condition.
/// Throws `invalid_input` for a vertex of another graph.
template <class Graph, class Vertices = std::vector<vertex_of<Graph>>>
std::optional<std::int64_t> evaluate(const Graph& g, const question<vertex_of<Graph>>& asked,
                                     const Vertices& chosen) {
    const auto& input = detail::intake_with_arcs(g);
    const auto& ids = *input.numbering;
    return detail::evaluate_question(input, detail::numbered(asked, ids), ids.numbers(chosen));
}

/// The short call for a problem.
template <class Graph, class Vertices = std::vector<vertex_of<Graph>>>
std::optional<std::int64_t> evaluate(const Graph& g, problem kind, const Vertices& chosen,
                                     std::size_t radius = 1) {
    return boost_tww::evaluate(
        g, question<vertex_of<Graph>>{{goal::most_value, kind, {}, {}, radius}}, chosen);
}

/// The short call for the sum of f at a tuple, which has a vertex for each variable.
template <class Graph, class Vertices = std::vector<vertex_of<Graph>>>
std::optional<std::int64_t> evaluate(const Graph& g, const formula& f, const Vertices& tuple) {
    const auto& input = detail::intake(g);
    question<detail::vertex_id> asked;
    asked.formula = f;
    return detail::evaluate_question(input, asked, input.numbering->numbers(tuple));
}

/// The units in which the values of a question count. Its rings can make them finer than the
/// graph's.
template <class Graph>
units value_units(const Graph& g, const question<vertex_of<Graph>>& asked) {
    const auto& input = detail::intake_with_arcs(g);
    return detail::units_of_values(input, detail::numbered(asked, *input.numbering));
}

/// A sentence for each thing in a question that is well formed, but seldom what was meant, such as
/// a k above the number of candidates.
template <class Graph>
std::vector<std::string> doubts(const Graph& g, const question<vertex_of<Graph>>& asked) {
    const auto& input = detail::intake_with_arcs(g);
    return detail::doubts_about(input, detail::numbered(asked, *input.numbering));
}

} // namespace boost_tww

#endif
