#ifndef BOOST_TWW_SOLVE_EACH_HPP
#define BOOST_TWW_SOLVE_EACH_HPP

#include <boost_tww/detail/short_calls.hpp>

#include <vector>

namespace boost_tww {

/// Answers a question of `goal::most_value` for every k from 0 up to its own. Each k starts from
/// the work of the one before.
///
/// The limits apply to the whole call. The list ends early after the first k that is infeasible if
/// all larger ones must be, or once a limit is reached. See `solve` for the requirements and
/// errors.
template <class Graph>
answer_series<vertex_of<Graph>> solve_each(const Graph& g, const question<vertex_of<Graph>>& asked,
                                           const search_options<vertex_of<Graph>>& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    const auto& ids = *input.numbering;
    const auto found =
        detail::answer_each(input, detail::numbered(asked, ids), detail::numbered(options, ids));
    return {found.is_complete, detail::to_descriptors(found.answers, ids)};
}

/// The short call. Element k is what `solve` would say for k.
template <class Graph>
std::vector<solve_result<vertex_of<Graph>>>
solve_each(const Graph& g, problem kind, std::size_t most, const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    const auto asked = detail::question_of(options, goal::most_value, kind, most);
    return detail::as_results(
        detail::answer_each(input, asked, detail::request_of(options)).answers, *input.numbering,
        detail::as_solve_result<vertex_of<Graph>>);
}

/// The same, with a contraction sequence of g at hand.
template <class Graph, class Sequence, class = detail::if_range<Sequence>>
std::vector<solve_result<vertex_of<Graph>>> solve_each(const Graph& g, const Sequence& sequence,
                                                       problem kind, std::size_t most,
                                                       const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    const auto asked = detail::question_of(options, goal::most_value, kind, most);
    const auto request =
        detail::request_of(options, detail::intake_sequence(*input.numbering, sequence));
    return detail::as_results(detail::answer_each(input, asked, request).answers, *input.numbering,
                              detail::as_solve_result<vertex_of<Graph>>);
}

} // namespace boost_tww

#endif
