#ifndef BOOST_TWW_MODEL_CHECK_HPP
#define BOOST_TWW_MODEL_CHECK_HPP

#include <boost_tww/detail/formula_engine.hpp>
#include <boost_tww/detail/selection_engine.hpp>

namespace boost_tww {

/// Finds the tuple that meets the guard of f and has the largest sum, or decides its threshold.
///
/// `vertices` follow the order in which the variables are declared, and may repeat. Graphs are
/// taken as by `solve`. Throws `invalid_input` for unusable options or a label that `annotate`
/// has not bound, and `overflow_error` if the sum might not fit the solver's arithmetic.
template <class Graph>
solve_result<detail::vertex_of<Graph>> model_check(const Graph& g, const formula& f,
                                                   const solve_options& options = {}) {
    const auto& input = detail::intake(g);
    return detail::to_descriptors(detail::solve_formula(input, nullptr, f, options),
                                  *input.numbering);
}

/// As above, with a contraction sequence of g at hand. For a fixed formula and width, the
/// twin-width method takes time linear in the number of vertices. Throws `invalid_sequence` too.
template <class Graph, class Sequence, class = detail::if_range<Sequence>>
solve_result<detail::vertex_of<Graph>> model_check(const Graph& g, const Sequence& sequence,
                                                   const formula& f,
                                                   const solve_options& options = {}) {
    const auto& input = detail::intake(g);
    const auto steps = detail::intake_sequence(*input.numbering, sequence);
    return detail::to_descriptors(detail::solve_formula(input, &steps, f, options),
                                  *input.numbering);
}

} // namespace boost_tww

#endif
