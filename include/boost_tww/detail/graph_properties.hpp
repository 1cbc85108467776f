#ifndef BOOST_TWW_DETAIL_GRAPH_PROPERTIES_HPP
#define BOOST_TWW_DETAIL_GRAPH_PROPERTIES_HPP

#include <boost_tww/detail/graph_facade.hpp>

#include <boost/graph/properties.hpp>
#include <boost/property_map/property_map.hpp>

#include <type_traits>

namespace boost_tww::detail {

/// The base of the library's property maps. `Derived` supplies `operator[]`.
template <class Derived, class Key, class Value>
struct readable_map : boost::put_get_helper<Value, Derived> {
    using key_type = Key;
    using value_type = Value;
    using reference = Value;
    using category = boost::readable_property_map_tag;
};

template <class Vertex>
struct index_map : readable_map<index_map<Vertex>, Vertex, std::size_t> {
    const vertex_numbering<Vertex>* ids = nullptr;

    std::size_t operator[](const Vertex& v) const { return ids->index(ids->at(v)); }
};

/// All the properties of what has none. `copy_graph` assigns it to those of its target, which keep
/// their defaults.
struct no_data {
    template <class Properties>
    operator Properties() const {
        return Properties();
    }
};

template <class Key>
struct no_data_map : readable_map<no_data_map<Key>, Key, no_data> {
    no_data operator[](const Key&) const { return {}; }
};

/// A graph that adapts another has a `base_graph` type and `base()`.
template <class Graph>
using base_of = typename Graph::base_graph;

template <class Graph>
using with_vertex_properties = typename underlying<base_of<Graph>>::type::stored_vertex;

template <class Graph, class Tag>
constexpr bool is_of_base() {
    if constexpr (!is_valid<base_of, Graph> || std::is_same_v<Tag, boost::vertex_index_t>)
        return false;
    else if constexpr (std::is_same_v<Tag, boost::vertex_all_t>)
        return is_valid<with_vertex_properties, Graph>;
    else if constexpr (std::is_member_object_pointer_v<Tag>)
        return has_vertex_bundle<base_of<Graph>>;
    else
        return std::is_same_v<typename boost::property_kind<Tag>::type, boost::vertex_property_tag>;
}

/// The map `type` of one of the library's graphs for a tag, and `of(g, tag)` to make it. It is
/// empty if there is none.
template <class Graph, class Tag, class = void>
struct graph_property {};

template <class Map>
struct read_only_property {
    using type = Map;
    using const_type = Map;
};

template <class Graph>
struct graph_property<Graph, boost::vertex_index_t>
    : read_only_property<index_map<typename Graph::vertex_descriptor>> {
    static auto of(const Graph& g, boost::vertex_index_t) {
        return index_map<typename Graph::vertex_descriptor>{{}, handle_of(g).ids};
    }
};

template <class Graph>
struct graph_property<Graph, boost::edge_all_t>
    : read_only_property<no_data_map<typename Graph::edge_descriptor>> {
    static no_data_map<typename Graph::edge_descriptor> of(const Graph&, boost::edge_all_t) {
        return {};
    }
};

template <class Graph>
struct graph_property<Graph, boost::vertex_all_t,
                      std::enable_if_t<!is_of_base<Graph, boost::vertex_all_t>()>>
    : read_only_property<no_data_map<typename Graph::vertex_descriptor>> {
    static no_data_map<typename Graph::vertex_descriptor> of(const Graph&, boost::vertex_all_t) {
        return {};
    }
};

template <class Graph, class Tag>
struct graph_property<Graph, Tag, std::enable_if_t<is_of_base<Graph, Tag>()>>
    : read_only_property<typename boost::property_map<base_of<Graph>, Tag>::const_type> {
    static auto of(const Graph& g, Tag tag) { return get(tag, g.base()); }
};

template <class Graph, class Tag>
using map_of = typename std::enable_if_t<is_facade<Graph>, graph_property<Graph, Tag>>::type;

template <class Tag, class Graph>
map_of<Graph, Tag> get(Tag tag, const Graph& g) {
    return graph_property<Graph, Tag>::of(g, tag);
}

template <class Tag, class Graph>
typename boost::property_traits<map_of<Graph, Tag>>::value_type
get(Tag tag, const Graph& g,
    const typename boost::property_traits<map_of<Graph, Tag>>::key_type& key) {
    return get(graph_property<Graph, Tag>::of(g, tag), key);
}

} // namespace boost_tww::detail

namespace boost {

using boost_tww::detail::get; // NOLINT(misc-unused-using-decls): it serves calls of boost::get

template <class Graph, class Tag>
struct property_map<Graph, Tag, std::enable_if_t<boost_tww::detail::is_facade<Graph>>>
    : boost_tww::detail::graph_property<std::remove_const_t<Graph>, Tag> {};

} // namespace boost

#endif
