#ifndef BOOST_TWW_SOLVE_EACH_HPP
#define BOOST_TWW_SOLVE_EACH_HPP

#include <boost_tww/detail/selection_engine.hpp>

#include <cstddef>
#include <vector>

namespace boost_tww {

/// Solves a problem for k = 0, 1, ..., `most`, each k starting from the work of the one before.
///
/// Element k is what `solve` would say for k. The limits apply to the whole call. The list ends
/// early after the first k that is infeasible if all larger ones must be, or once a limit is
/// reached. See `solve` for the requirements and errors.
template <class Graph>
std::vector<solve_result<detail::vertex_of<Graph>>>
solve_each(const Graph& g, problem kind, std::size_t most, const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    return detail::to_descriptors(detail::solve_each_selection(input, nullptr, kind, most, options),
                                  *input.numbering);
}

/// The same, with a contraction sequence of g at hand.
template <class Graph, class Sequence, class = detail::if_range<Sequence>>
std::vector<solve_result<detail::vertex_of<Graph>>>
solve_each(const Graph& g, const Sequence& sequence, problem kind, std::size_t most,
           const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    const auto steps = detail::intake_sequence(*input.numbering, sequence);
    return detail::to_descriptors(detail::solve_each_selection(input, &steps, kind, most, options),
                                  *input.numbering);
}

} // namespace boost_tww

#endif
