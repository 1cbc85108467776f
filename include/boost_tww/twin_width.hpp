#ifndef BOOST_TWW_TWIN_WIDTH_HPP
#define BOOST_TWW_TWIN_WIDTH_HPP

#include <boost_tww/detail/intake.hpp>
#include <boost_tww/detail/sequence_engine.hpp>

namespace boost_tww {

/// The twin-width of g, with a sequence that attains it: `width == lower_bound` unless a time
/// limit or the callback stopped the search. The problem is NP-hard, so set a limit on graphs of
/// more than some tens of vertices. Throws as `find_contraction_sequence` does.
template <class Graph>
sequence_result<vertex_of<Graph>> twin_width(const Graph& g, const sequence_options& options = {}) {
    const auto& input = detail::intake_to_contract(g);
    return detail::to_descriptors(
        detail::find_sequence(*input.graph, detail::sequence_goal::proven, options),
        *input.numbering);
}

} // namespace boost_tww

#endif
