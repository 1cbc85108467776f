#ifndef BOOST_TWW_SEQUENCE_WIDTH_HPP
#define BOOST_TWW_SEQUENCE_WIDTH_HPP

#include <boost_tww/detail/intake.hpp>
#include <boost_tww/detail/sequence_engine.hpp>

namespace boost_tww {

/// The largest red degree along a contraction sequence of g, in O(m + dn).
/// Throws `invalid_sequence`, which names the step and the cause.
template <class Graph, class Sequence>
std::size_t sequence_width(const Graph& g, const Sequence& sequence) {
    const auto& input = detail::intake_to_contract(g);
    return detail::replay_width(*input.graph, detail::intake_sequence(*input.numbering, sequence));
}

} // namespace boost_tww

#endif
