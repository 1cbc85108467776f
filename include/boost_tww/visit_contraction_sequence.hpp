#ifndef BOOST_TWW_VISIT_CONTRACTION_SEQUENCE_HPP
#define BOOST_TWW_VISIT_CONTRACTION_SEQUENCE_HPP

#include <boost_tww/trigraph.hpp>

namespace boost_tww {

/// A visitor that does nothing. Derive from it and declare the events that you want. Each gets
/// the live trigraph as its last argument.
struct default_contraction_visitor {
    template <class Trigraph>
    void start(const Trigraph&) {}

    template <class Vertex, class Trigraph>
    void before_contraction(const Vertex& /*kept*/, const Vertex& /*removed*/, const Trigraph&) {}

    /// For each red edge from the kept vertex to one that was red to neither of the pair.
    template <class Edge, class Trigraph>
    void edge_turned_red(const Edge&, const Trigraph&) {}

    template <class Vertex, class Trigraph>
    void after_contraction(const Vertex& /*kept*/, const Vertex& /*removed*/, const Trigraph&) {}

    template <class Trigraph>
    void finish(const Trigraph&) {}
};

namespace detail {

struct trigraph_access {
    template <class Graph>
    static const vertex_numbering<vertex_of<Graph>>& numbering(const trigraph<Graph>& t) {
        return t.numbering();
    }
    template <class Graph>
    static const trigraph_core& core(const trigraph<Graph>& t) {
        return t.core_;
    }
};

} // namespace detail

/// Replays a sequence on a trigraph of g in O(m + dn) and tells the visitor of each event. The
/// visitor is taken by reference, so a named one keeps its state. Throws `invalid_sequence`
/// before the first event.
template <class Graph, class Sequence, class Visitor>
void visit_contraction_sequence(const Graph& g, const Sequence& sequence, Visitor&& visitor) {
    trigraph<Graph> state(g);
    const trigraph<Graph>& live = state;
    const auto& ids = detail::trigraph_access::numbering(live);
    const std::vector<detail::vertex_pair> steps = detail::intake_sequence(ids, sequence);
    visitor.start(live);
    for (const auto& [kept, removed] : steps) {
        visitor.before_contraction(ids[kept], ids[removed], live);
        state.contract(ids[kept], ids[removed]);
        for (const auto& link : detail::trigraph_access::core(live).links())
            if (link.first != edge_color::red && link.second != edge_color::red)
                visitor.edge_turned_red(
                    typename trigraph<Graph>::edge_descriptor{ids[kept], ids[link.to]}, live);
        visitor.after_contraction(ids[kept], ids[removed], live);
    }
    visitor.finish(live);
}

} // namespace boost_tww

#endif
