#ifndef BOOST_TWW_MODEL_CHECK_HPP
#define BOOST_TWW_MODEL_CHECK_HPP

#include <boost_tww/detail/short_calls.hpp>

namespace boost_tww {

namespace detail {

template <class Vertex>
solve_result<Vertex> check_formula(const numbered_instance<Vertex>& input, const formula& f,
                                   const solve_options& options,
                                   std::optional<std::vector<vertex_pair>> sequence) {
    question<vertex_id> asked = question_of(options, goal::most_value, problem::dominating_set);
    asked.formula = f;
    return as_solve_result(answer_question(input, asked, request_of(options, std::move(sequence))),
                           *input.numbering);
}

} // namespace detail

/// Finds the tuple or set that meets the guard of f and has the largest sum, or decides its
/// threshold.
///
/// The `vertices` of a tuple follow the order in which the variables are declared, and may repeat.
/// Graphs are taken as by `solve`. Throws `invalid_input` for unusable options or a label that
/// `annotate` has not bound, and `overflow_error` if the sum might not fit the solver's arithmetic.
template <class Graph>
solve_result<vertex_of<Graph>> model_check(const Graph& g, const formula& f,
                                           const solve_options& options = {}) {
    return detail::check_formula(detail::intake(g), f, options, std::nullopt);
}

/// As above, with a contraction sequence of g at hand. For a fixed formula and width, the
/// twin-width method takes time linear in the number of vertices. Throws `invalid_sequence` too.
template <class Graph, class Sequence, class = detail::if_range<Sequence>>
solve_result<vertex_of<Graph>> model_check(const Graph& g, const Sequence& sequence,
                                           const formula& f, const solve_options& options = {}) {
    const auto& input = detail::intake(g);
    return detail::check_formula(input, f, options,
                                 detail::intake_sequence(*input.numbering, sequence));
}

} // namespace boost_tww

#endif
