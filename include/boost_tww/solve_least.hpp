#ifndef BOOST_TWW_SOLVE_LEAST_HPP
#define BOOST_TWW_SOLVE_LEAST_HPP

#include <boost_tww/detail/short_calls.hpp>

namespace boost_tww {

/// The fewest vertices that are worth `options.at_least`, or the cheapest if g has costs.
///
/// Without that target they must dominate all the weight or cover all the edges, which is minimum
/// dominating set or minimum vertex cover. The limits apply to the whole call. See `solve` for the
/// requirements and errors.
template <class Graph>
least_result<vertex_of<Graph>> solve_least(const Graph& g, problem kind,
                                           const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    const auto asked = detail::question_of(options, goal::least_cost, kind);
    return detail::as_least_result(
        detail::answer_question(input, asked, detail::request_of(options)), *input.numbering);
}

/// The same, with a contraction sequence of g at hand.
template <class Graph, class Sequence, class = detail::if_range<Sequence>>
least_result<vertex_of<Graph>> solve_least(const Graph& g, const Sequence& sequence, problem kind,
                                           const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    const auto asked = detail::question_of(options, goal::least_cost, kind);
    const auto request =
        detail::request_of(options, detail::intake_sequence(*input.numbering, sequence));
    return detail::as_least_result(detail::answer_question(input, asked, request),
                                   *input.numbering);
}

} // namespace boost_tww

#endif
