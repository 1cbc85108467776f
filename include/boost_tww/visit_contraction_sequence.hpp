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

/// Replays a sequence on a trigraph of g in O(m + dn) and tells the visitor of each event. The
/// visitor is taken by reference, so a named one keeps its state. Throws `invalid_sequence`
/// before the first event.
template <class Graph, class Sequence, class Visitor>
void visit_contraction_sequence(const Graph& g, const Sequence& sequence, Visitor&& visitor) {
    trigraph<Graph> state(g);
    const trigraph<Graph>& live = state;
    const auto graph = handle_of(live);
    const auto& ids = *graph.ids;
    const std::vector<detail::vertex_pair> steps = detail::intake_sequence(ids, sequence);
    visitor.start(live);
    for (const auto& [kept, removed] : steps) {
        visitor.before_contraction(ids[kept], ids[removed], live);
        state.contract(ids[kept], ids[removed]);
        for (const auto& link : graph.storage.core->links())
            if (link.first != edge_color::red && link.second != edge_color::red)
                visitor.edge_turned_red(graph.edge(kept, link.to), live);
        visitor.after_contraction(ids[kept], ids[removed], live);
    }
    visitor.finish(live);
}

} // namespace boost_tww

#endif
