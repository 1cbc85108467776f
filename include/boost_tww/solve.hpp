#ifndef BOOST_TWW_SOLVE_HPP
#define BOOST_TWW_SOLVE_HPP

#include <boost_tww/detail/short_calls.hpp>

namespace boost_tww {

/// Answers a question about g, exactly and with a witness.
///
/// g is a VertexListGraph and IncidenceGraph, or comes from `annotate` or the like. If it is
/// directed, a vertex reaches outwards. Loops are ignored and parallel edges count once. The
/// visitor has the events of `default_search_visitor`. Throws `invalid_input` if the question, the
/// graph and the options do not go together, and whatever the caller's own functions throw.
template <class Graph, class Visitor = default_search_visitor>
answer<vertex_of<Graph>> solve(const Graph& g, const question<vertex_of<Graph>>& asked,
                               const search_options<vertex_of<Graph>>& options = {},
                               Visitor&& visitor = {}) {
    const auto& input = detail::intake_with_arcs(g);
    const auto& ids = *input.numbering;
    detail::search_request request = detail::numbered(options, ids);
    if constexpr (!std::is_same_v<std::decay_t<Visitor>, default_search_visitor>)
        request.visit = [&](detail::search_event event, const answer<detail::vertex_id>& found) {
            const answer<vertex_of<Graph>> shown = detail::to_descriptors(found, ids);
            return event == detail::search_event::better_solution
                       ? detail::goes_on_after([&] { return visitor.better_solution(shown); })
                       : detail::goes_on_after([&] { return visitor.better_bound(shown); });
        };
    return detail::to_descriptors(
        detail::answer_question(input, detail::numbered(asked, ids), request), ids);
}

/// The short call for exactly k distinct vertices that are best for a problem.
///
/// Without fixed vertices k = 0 is optimal with the value 0, and a k above the number of candidates
/// is infeasible.
template <class Graph>
solve_result<vertex_of<Graph>> solve(const Graph& g, problem kind, std::size_t k,
                                     const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    const auto asked = detail::question_of(options, goal::most_value, kind, k);
    return detail::as_solve_result(
        detail::answer_question(input, asked, detail::request_of(options)), *input.numbering);
}

/// As above, with a contraction sequence of g at hand. Along one of width d, the twin-width
/// method takes (kd)^O(kd) n time at worst. Throws `invalid_sequence` too.
template <class Graph, class Sequence, class = detail::if_range<Sequence>>
solve_result<vertex_of<Graph>> solve(const Graph& g, const Sequence& sequence, problem kind,
                                     std::size_t k, const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    const auto asked = detail::question_of(options, goal::most_value, kind, k);
    const auto request =
        detail::request_of(options, detail::intake_sequence(*input.numbering, sequence));
    return detail::as_solve_result(detail::answer_question(input, asked, request),
                                   *input.numbering);
}

} // namespace boost_tww

#endif
