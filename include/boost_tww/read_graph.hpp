#ifndef BOOST_TWW_READ_GRAPH_HPP
#define BOOST_TWW_READ_GRAPH_HPP

#include <boost_tww/graph_file.hpp>

#include <boost/graph/property_maps/null_property_map.hpp>

#include <cstddef>
#include <string>
#include <type_traits>
#include <vector>

namespace boost_tww {

/// What `read_graph` made of a file.
struct read_report {
    graph_format format = graph_format::automatic;
    std::vector<std::string> notes; ///< What was assumed or dropped, a sentence each.
};

namespace detail {

/// Throws `read_error` if the file is a twin model with more edges than memory can list, or has
/// points, whose edges depend on a radius.
void check_listable(const graph_file& file, const input& source);

} // namespace detail

/// Adds the vertices and edges of a file to g, which needs `add_vertex` and `add_edge`, and puts
/// each vertex's name, a `std::string`, into `name`. Loops and repeats are dropped. A directed
/// graph gets each edge in both directions, unless the options ask for those of the file. Throws
/// `read_error` before g is changed.
template <class Graph, class NameMap,
          class = std::enable_if_t<!std::is_same_v<NameMap, read_options>>>
read_report read_graph(const input& source, Graph& g, NameMap name,
                       const read_options& options = {}) {
    using vertex = typename boost::graph_traits<Graph>::vertex_descriptor;
    BOOST_CONCEPT_ASSERT((boost::WritablePropertyMapConcept<NameMap, vertex>));
    const graph_file file(source, options);
    detail::check_listable(file, source);

    std::vector<vertex> added;
    added.reserve(file.vertex_count());
    for (std::size_t v = 0; v < file.vertex_count(); ++v) {
        added.push_back(add_vertex(g));
        put(name, added.back(), file.names()[v]);
    }
    if (options.directed && !detail::is_undirected<Graph>::value) {
        for (const auto& [from, to] : detail::distinct_arcs(*contents(file).arcs))
            add_edge(added[from], added[to], g);
        return {file.format(), file.notes()};
    }
    for (std::size_t u = 0; u < added.size(); ++u) {
        for (const std::size_t v : boost::make_iterator_range(adjacent_vertices(u, file)))
            if (u < v || !detail::is_undirected<Graph>::value)
                add_edge(added[u], added[v], g);
    }
    return {file.format(), file.notes()};
}

/// The same, without the names.
template <class Graph>
read_report read_graph(const input& source, Graph& g, const read_options& options = {}) {
    using vertex = typename boost::graph_traits<Graph>::vertex_descriptor;
    return boost_tww::read_graph(source, g, boost::null_property_map<vertex, std::string>(),
                                 options);
}

} // namespace boost_tww

#endif
