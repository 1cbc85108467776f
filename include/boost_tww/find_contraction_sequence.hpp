#ifndef BOOST_TWW_FIND_CONTRACTION_SEQUENCE_HPP
#define BOOST_TWW_FIND_CONTRACTION_SEQUENCE_HPP

#include <boost_tww/detail/intake.hpp>
#include <boost_tww/detail/sequence_engine.hpp>

namespace boost_tww {

/// A narrow contraction sequence of g, from one greedy pass that is close to linear in the size
/// of the graph.
template <class Graph>
sequence_result<detail::vertex_of<Graph>>
find_contraction_sequence(const Graph& g, const sequence_options& options = {}) {
    const auto& input = detail::intake(g);
    return detail::to_descriptors(detail::find_sequence(*input.graph, options), *input.numbering);
}

} // namespace boost_tww

#endif
