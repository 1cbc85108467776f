#ifndef BOOST_TWW_SOLVE_HPP
#define BOOST_TWW_SOLVE_HPP

#include <boost_tww/detail/selection_engine.hpp>

namespace boost_tww {

/// Chooses exactly k distinct vertices of g that are best for a problem named at run time.
///
/// g is a VertexListGraph and IncidenceGraph. If it is directed, a vertex reaches outwards. Loops
/// are ignored and parallel edges count once. Without fixed vertices k = 0 is optimal with the
/// value 0, and a k above the number of candidates is infeasible. Throws `invalid_input` for
/// unusable options, and whatever the callback throws.
template <class Graph>
solve_result<detail::vertex_of<Graph>> solve(const Graph& g, problem kind, std::size_t k,
                                             const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    return detail::to_descriptors(detail::solve_selection(input, nullptr, kind, k, options),
                                  *input.numbering);
}

/// As above, with a contraction sequence of g at hand. Along one of width d, the twin-width
/// method takes (kd)^O(kd) n time at worst. Throws `invalid_sequence` too.
template <class Graph, class Sequence, class = detail::if_range<Sequence>>
solve_result<detail::vertex_of<Graph>> solve(const Graph& g, const Sequence& sequence, problem kind,
                                             std::size_t k, const solve_options& options = {}) {
    const auto& input = detail::intake_with_arcs(g);
    const auto steps = detail::intake_sequence(*input.numbering, sequence);
    return detail::to_descriptors(detail::solve_selection(input, &steps, kind, k, options),
                                  *input.numbering);
}

} // namespace boost_tww

#endif
