#ifndef BOOST_TWW_SIMPLE_GRAPH_HPP
#define BOOST_TWW_SIMPLE_GRAPH_HPP

#include <boost_tww/detail/graph_properties.hpp>
#include <boost_tww/detail/intake.hpp>

namespace boost_tww {

namespace detail {

/// The storage of a graph that is an `adjacency` and never changes.
template <class Adjacency>
struct fixed_storage {
    const Adjacency* graph = nullptr;

    static bool is_present(vertex_id) { return true; }
    std::size_t degree(vertex_id v) const { return graph->degree(v); }
    bool are_adjacent(vertex_id u, vertex_id v) const { return graph->adjacent(u, v); }
    std::uint64_t edge_count() const { return graph->edge_count(); }
};

struct list_storage : fixed_storage<compact_graph> {
    array_walk<vertex_id> walk(vertex_id v) const {
        return {graph->neighbours(v).begin(), graph->neighbours(v).end()};
    }
};

} // namespace detail

/// A read-only undirected graph without loops or parallel edges, on the vertex descriptors of
/// the graph that it was made from. Copies share their storage, and the algorithms of this
/// library use it in place.
///
/// Models VertexListGraph, EdgeListGraph, BidirectionalGraph, AdjacencyGraph and AdjacencyMatrix,
/// and has the `vertex_index` of that graph, or else one of its own.
template <class Vertex>
class simple_graph
    : public detail::graph_facade<simple_graph<Vertex>, Vertex, detail::list_storage>,
      public detail::prepared_graph<Vertex> {
public:
    /// For the library's use. `contents.graph` is a `compact_graph`.
    explicit simple_graph(detail::numbered_instance<Vertex> contents)
        : detail::prepared_graph<Vertex>(std::move(contents)) {}

private:
    friend detail::graph_facade<simple_graph, Vertex, detail::list_storage>;

    detail::graph_handle<Vertex, detail::list_storage> handle() const {
        return {this->contents_.numbering.get(),
                {{static_cast<const detail::compact_graph*>(this->contents_.graph.get())}}};
    }
};

} // namespace boost_tww

#endif
