#ifndef BOOST_TWW_SOLVE_LEAST_HPP
#define BOOST_TWW_SOLVE_LEAST_HPP

#include <boost_tww/detail/selection_engine.hpp>

namespace boost_tww {

/// The fewest vertices that are worth `options.at_least`, or the cheapest if g has costs.
///
/// Without that target they must dominate all the weight or cover all the edges, which is minimum
/// dominating set or minimum vertex cover. The limits apply to the whole call. See `solve` for the
/// requirements and errors.
template <class Graph>
least_result<detail::vertex_of<Graph>> solve_least(const Graph& g, problem kind,
                                                   const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    return detail::to_descriptors(detail::solve_least_selection(input, nullptr, kind, options),
                                  *input.numbering);
}

/// The same, with a contraction sequence of g at hand.
template <class Graph, class Sequence, class = detail::if_range<Sequence>>
least_result<detail::vertex_of<Graph>> solve_least(const Graph& g, const Sequence& sequence,
                                                   problem kind,
                                                   const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    const auto steps = detail::intake_sequence(*input.numbering, sequence);
    return detail::to_descriptors(detail::solve_least_selection(input, &steps, kind, options),
                                  *input.numbering);
}

} // namespace boost_tww

#endif
