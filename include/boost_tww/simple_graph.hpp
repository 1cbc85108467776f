#ifndef BOOST_TWW_SIMPLE_GRAPH_HPP
#define BOOST_TWW_SIMPLE_GRAPH_HPP

#include <boost_tww/detail/graph_facade.hpp>
#include <boost_tww/detail/intake.hpp>

namespace boost_tww {

/// A read-only undirected graph without loops or parallel edges, on the vertex descriptors of
/// the graph that it was made from. Copies share their storage, and the algorithms of this
/// library use it in place.
///
/// Models VertexListGraph, EdgeListGraph, BidirectionalGraph, AdjacencyGraph and AdjacencyMatrix,
/// and has a `vertex_index`.
template <class Vertex>
class simple_graph : public detail::graph_facade<simple_graph<Vertex>, Vertex,
                                                 detail::array_walk<detail::vertex_id>>,
                     public detail::prepared_graph<Vertex> {
public:
    /// For the library's use. `contents.graph` is a `compact_graph`.
    explicit simple_graph(detail::numbered_instance<Vertex> contents)
        : detail::prepared_graph<Vertex>(std::move(contents)) {}

private:
    using walk_type = detail::array_walk<detail::vertex_id>;
    friend detail::graph_facade<simple_graph, Vertex, walk_type>;

    const detail::compact_graph& lists() const {
        return static_cast<const detail::compact_graph&>(*this->contents_.graph);
    }
    const detail::vertex_numbering<Vertex>& numbering() const { return *this->contents_.numbering; }
    static bool is_present(detail::vertex_id) { return true; }
    std::size_t degree_of(detail::vertex_id v) const { return lists().degree(v); }
    bool are_adjacent(detail::vertex_id u, detail::vertex_id v) const {
        return lists().adjacent(u, v);
    }
    std::uint64_t edge_total() const { return lists().edge_count(); }
    walk_type walk(detail::vertex_id v) const {
        return {lists().neighbours(v).begin(), lists().neighbours(v).end()};
    }
};

} // namespace boost_tww

template <class Vertex>
struct boost::property_map<boost_tww::simple_graph<Vertex>, boost::vertex_index_t>
    : boost_tww::detail::read_only_property<boost_tww::detail::index_map<Vertex>> {};

#endif
