#ifndef BOOST_TWW_DETAIL_GRAPH_FACADE_HPP
#define BOOST_TWW_DETAIL_GRAPH_FACADE_HPP

#include <boost_tww/detail/graph_cursors.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/property_map/property_map.hpp>

#include <type_traits>
#include <utility>

namespace boost_tww::detail {

/// Marks the library's graphs.
struct facade_tag {};

/// It may be asked of any type, even an incomplete one.
template <class Graph>
inline constexpr bool is_facade =
    std::is_convertible_v<std::add_pointer_t<Graph>, const facade_tag*>;

/// Gives a class the BGL interface of a read-only undirected graph. `Derived` supplies `handle()`,
/// a `graph_handle`.
template <class Derived, class Vertex, class Storage>
class graph_facade : public facade_tag {
public:
    /// For the library's use.
    using handle_type = graph_handle<Vertex, Storage>;
    friend handle_type handle_of(const graph_facade& g) { return g.own_handle(); }

    struct traversal_category : virtual boost::vertex_list_graph_tag,
                                virtual boost::edge_list_graph_tag,
                                virtual boost::bidirectional_graph_tag,
                                virtual boost::adjacency_graph_tag,
                                virtual boost::adjacency_matrix_tag {};
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::disallow_parallel_edge_tag;
    using vertex_descriptor = Vertex;
    using edge_descriptor = edge_between<Vertex>;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::size_t;
    using degree_size_type = std::size_t;
    using vertex_iterator = cursor_iterator<vertex_cursor<handle_type>, Vertex>;
    using adjacency_iterator =
        cursor_iterator<incidence_cursor<handle_type, incidence::neighbour>, Vertex>;
    using out_edge_iterator =
        cursor_iterator<incidence_cursor<handle_type, incidence::outward>, edge_descriptor>;
    using in_edge_iterator =
        cursor_iterator<incidence_cursor<handle_type, incidence::inward>, edge_descriptor>;
    using edge_iterator = cursor_iterator<edge_cursor<handle_type>, edge_descriptor>;

    // BGL's adaptors and algorithms name these whether a graph has properties or not.
    using vertex_property_type = boost::no_property;
    using edge_property_type = boost::no_property;
    using graph_property_type = boost::no_property;
    using vertex_bundled = boost::no_property;
    using edge_bundled = boost::no_property;
    using graph_bundled = boost::no_property;

    static Vertex null_vertex() { return null_descriptor<Vertex>::get(); }

private:
    handle_type own_handle() const { return static_cast<const Derived&>(*this).handle(); }
};

// BGL's functions. An unqualified call finds them through the base class above.

template <class Iterator>
using iterator_pair = std::pair<Iterator, Iterator>;

template <class D, class V, class S>
using facade_vertex = typename graph_facade<D, V, S>::vertex_descriptor;

template <incidence Kind, class Value, class Handle, class Vertex>
auto incident_range(const Handle& graph, const Vertex& v) {
    using iterator = cursor_iterator<incidence_cursor<Handle, Kind>, Value>;
    const vertex_id id = graph.present_id(v);
    return std::pair(iterator({graph, id, graph.storage.walk(id)}), iterator());
}

template <class D, class V, class S>
iterator_pair<typename D::vertex_iterator> vertices(const graph_facade<D, V, S>& g) {
    using iterator = typename D::vertex_iterator;
    const auto graph = handle_of(g);
    return {iterator(vertex_cursor<typename D::handle_type>{graph, 0}.settle()),
            iterator({graph, graph.ids->size()})};
}

template <class D, class V, class S>
iterator_pair<typename D::edge_iterator> edges(const graph_facade<D, V, S>& g) {
    edge_cursor<typename D::handle_type> first{{handle_of(g), 0, {}}};
    if (first.graph.ids->size() > 0)
        first.walk = first.graph.storage.walk(0);
    return {typename D::edge_iterator(first.settle()), {}};
}

template <class D, class V, class S>
iterator_pair<typename D::out_edge_iterator> out_edges(const facade_vertex<D, V, S>& v,
                                                       const graph_facade<D, V, S>& g) {
    return incident_range<incidence::outward, edge_between<V>>(handle_of(g), v);
}

template <class D, class V, class S>
iterator_pair<typename D::in_edge_iterator> in_edges(const facade_vertex<D, V, S>& v,
                                                     const graph_facade<D, V, S>& g) {
    return incident_range<incidence::inward, edge_between<V>>(handle_of(g), v);
}

template <class D, class V, class S>
iterator_pair<typename D::adjacency_iterator> adjacent_vertices(const facade_vertex<D, V, S>& v,
                                                                const graph_facade<D, V, S>& g) {
    return incident_range<incidence::neighbour, V>(handle_of(g), v);
}

template <class D, class V, class S>
std::pair<edge_between<V>, bool> edge(const facade_vertex<D, V, S>& u,
                                      const facade_vertex<D, V, S>& v,
                                      const graph_facade<D, V, S>& g) {
    const auto graph = handle_of(g);
    const vertex_id from = graph.present_id(u);
    const vertex_id to = graph.present_id(v);
    return {graph.edge(from, to), graph.storage.are_adjacent(from, to)};
}

/// The vertex with an index, or `null_vertex()`.
template <class D, class V, class S>
V vertex(std::size_t index, const graph_facade<D, V, S>& g) {
    const vertex_numbering<V>& ids = *handle_of(g).ids;
    const vertex_id id = ids.with_index(index);
    return id == no_vertex ? D::null_vertex() : ids[id];
}

/// The size of the index range. As in a `filtered_graph`, it counts absent vertices too.
template <class D, class V, class S>
std::size_t num_vertices(const graph_facade<D, V, S>& g) {
    return handle_of(g).ids->index_range();
}

template <class D, class V, class S>
std::size_t num_edges(const graph_facade<D, V, S>& g) {
    return static_cast<std::size_t>(handle_of(g).storage.edge_count());
}

template <class D, class V, class S>
std::size_t degree(const facade_vertex<D, V, S>& v, const graph_facade<D, V, S>& g) {
    const auto graph = handle_of(g);
    return graph.storage.degree(graph.present_id(v));
}

template <class D, class V, class S>
std::size_t out_degree(const facade_vertex<D, V, S>& v, const graph_facade<D, V, S>& g) {
    return detail::degree(v, g);
}

template <class D, class V, class S>
std::size_t in_degree(const facade_vertex<D, V, S>& v, const graph_facade<D, V, S>& g) {
    return detail::degree(v, g);
}

template <class D, class V, class S>
V source(const typename D::edge_descriptor& e, const graph_facade<D, V, S>&) {
    return e.source;
}

template <class D, class V, class S>
V target(const typename D::edge_descriptor& e, const graph_facade<D, V, S>&) {
    return e.target;
}

} // namespace boost_tww::detail

// NOLINTBEGIN(misc-unused-using-decls): they serve calls such as boost::num_vertices(g)
namespace boost {
using boost_tww::detail::adjacent_vertices;
using boost_tww::detail::degree;
using boost_tww::detail::edge;
using boost_tww::detail::edges;
using boost_tww::detail::in_degree;
using boost_tww::detail::in_edges;
using boost_tww::detail::num_edges;
using boost_tww::detail::num_vertices;
using boost_tww::detail::out_degree;
using boost_tww::detail::out_edges;
using boost_tww::detail::source;
using boost_tww::detail::target;
using boost_tww::detail::vertex;
using boost_tww::detail::vertices;
} // namespace boost
// NOLINTEND(misc-unused-using-decls)

#endif
