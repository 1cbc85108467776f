#ifndef BOOST_TWW_FIND_CONTRACTION_SEQUENCE_HPP
#define BOOST_TWW_FIND_CONTRACTION_SEQUENCE_HPP

#include <boost_tww/detail/intake.hpp>
#include <boost_tww/detail/sequence_engine.hpp>

namespace boost_tww {

/// A narrow contraction sequence of g. Twins and trees are contracted optimally, and components
/// one by one.
///
/// Without a time limit it makes one greedy pass, close to linear in the size of the graph. With
/// one it goes on improving until the time is up or the width meets the lower bound. A search that
/// is stopped early still returns a whole sequence. Throws `invalid_input` for unusable options,
/// and whatever the callback throws.
template <class Graph>
sequence_result<vertex_of<Graph>> find_contraction_sequence(const Graph& g,
                                                            const sequence_options& options = {}) {
    const auto& input = detail::intake_to_contract(g);
    return detail::to_descriptors(
        detail::find_sequence(*input.graph, detail::sequence_goal::narrow, options),
        *input.numbering);
}

} // namespace boost_tww

#endif
