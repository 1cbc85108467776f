#ifndef BOOST_TWW_VISIT_CONTRACTION_SEQUENCE_HPP
#define BOOST_TWW_VISIT_CONTRACTION_SEQUENCE_HPP

#include <boost_tww/trigraph.hpp>

#include <utility>

namespace boost_tww {

/// A visitor that does nothing. Derive from it and declare the events that you want. Each gets
/// the live trigraph as its last argument.
struct default_contraction_visitor {
    template <class Trigraph>
    void start(const Trigraph&) {}

    template <class Vertex, class Trigraph>
    void before_contraction(const Vertex& /*kept*/, const Vertex& /*removed*/, const Trigraph&) {}

    /// For each black edge that the contraction is about to end: it turns red, merges with a red
    /// edge, or lies between the pair.
    template <class Edge, class Trigraph>
    void black_edge_ending(const Edge&, const Trigraph&) {}

    /// For each red edge from the kept vertex to one that was red to neither of the pair.
    template <class Edge, class Trigraph>
    void edge_turned_red(const Edge&, const Trigraph&) {}

    template <class Vertex, class Trigraph>
    void after_contraction(const Vertex& /*kept*/, const Vertex& /*removed*/, const Trigraph&) {}

    template <class Trigraph>
    void finish(const Trigraph&) {}
};

namespace detail {

namespace probe {
template <class Visitor, class Trigraph>
using black_edge_event = decltype(std::declval<Visitor&>().black_edge_ending(
    std::declval<const typename Trigraph::edge_descriptor&>(), std::declval<const Trigraph&>()));
}

template <class Graph, class Visitor>
void visit_contraction(trigraph<Graph>& state, vertex_id kept, vertex_id removed,
                       Visitor& visitor) {
    const trigraph<Graph>& live = state;
    const auto graph = handle_of(live);
    const auto& ids = *graph.ids;
    visitor.before_contraction(ids[kept], ids[removed], live);
    if constexpr (is_valid<probe::black_edge_event, Visitor, trigraph<Graph>>)
        for_each_ending_black_edge(
            *graph.storage.core, kept, removed,
            [&](vertex_id u, vertex_id v) { visitor.black_edge_ending(graph.edge(u, v), live); });
    state.contract(ids[kept], ids[removed]);
    for (const auto& link : graph.storage.core->links())
        if (link.first != edge_color::red && link.second != edge_color::red)
            visitor.edge_turned_red(graph.edge(kept, link.to), live);
    visitor.after_contraction(ids[kept], ids[removed], live);
}

} // namespace detail

/// Makes some contractions on a caller's trigraph, and tells the visitor of each. There is no
/// `start` or `finish`, so a sequence can be followed in parts. Throws `invalid_sequence` at the
/// first pair that is not two present vertices, and the earlier ones stay made.
template <class Graph, class Contractions, class Visitor>
void visit_contractions(trigraph<Graph>& state, const Contractions& contractions,
                        Visitor&& visitor) {
    const auto& ids = *handle_of(std::as_const(state)).ids;
    std::size_t step = 0;
    for (const auto& [kept, removed] : contractions) {
        ++step;
        if (!state.contains(kept) || !state.contains(removed) ||
            ids.find(kept) == ids.find(removed))
            throw invalid_sequence(step, ids.describe(kept) + " and " + ids.describe(removed) +
                                             " are not two present vertices");
        detail::visit_contraction(state, ids.find(kept), ids.find(removed), visitor);
    }
}

/// Replays a whole sequence on a trigraph of g in O(m + dn) and tells the visitor of each event.
/// The visitor is taken by reference, so a named one keeps its state. Throws `invalid_sequence`
/// before the first event.
template <class Graph, class Sequence, class Visitor>
void visit_contraction_sequence(const Graph& g, const Sequence& sequence, Visitor&& visitor) {
    trigraph<Graph> state(g);
    const trigraph<Graph>& live = state;
    const std::vector<detail::vertex_pair> steps =
        detail::intake_sequence(*handle_of(live).ids, sequence);

    visitor.start(live);
    for (const auto& [kept, removed] : steps)
        detail::visit_contraction(state, kept, removed, visitor);
    visitor.finish(live);
}

} // namespace boost_tww

#endif
