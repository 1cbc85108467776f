#ifndef BOOST_TWW_DETAIL_GRAPH_PROBES_HPP
#define BOOST_TWW_DETAIL_GRAPH_PROBES_HPP

#include <boost/container_hash/hash.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>

#include <cstddef>
#include <functional>
#include <memory>
#include <type_traits>

// What a caller's graph and descriptor types can do. No question here is an error for any type.

namespace boost {
template <class Graph, class EdgePredicate, class VertexPredicate>
class filtered_graph;
template <class Graph, class GraphReference>
class reverse_graph;
template <std::size_t Dimensions, class VertexIndex, class EdgeIndex>
class grid_graph;
} // namespace boost

namespace boost_tww::detail {

template <class, template <class...> class Expression, class... Types>
struct detector : std::false_type {};

template <template <class...> class Expression, class... Types>
struct detector<std::void_t<Expression<Types...>>, Expression, Types...> : std::true_type {};

/// Whether `Expression<Types...>` is well formed.
template <template <class...> class Expression, class... Types>
inline constexpr bool is_valid = detector<void, Expression, Types...>::value;

/// The graph under BGL's adaptors, which declare what they can only pass on.
template <class Graph>
struct underlying {
    using type = Graph;
    static const type& of(const Graph& g) { return g; }
};
template <class Graph>
struct under_adaptor {
    using type = typename underlying<std::remove_const_t<Graph>>::type;

    template <class Adaptor>
    static const type& of(const Adaptor& g) {
        return underlying<std::remove_const_t<Graph>>::of(g.m_g);
    }
};
template <class Graph, class Edges, class Vertices>
struct underlying<boost::filtered_graph<Graph, Edges, Vertices>> : under_adaptor<Graph> {};
template <class Graph, class Reference>
struct underlying<boost::reverse_graph<Graph, Reference>> : under_adaptor<Graph> {};

namespace probe {
template <class Graph>
using listing = decltype(vertices(std::declval<const Graph&>()));
}

/// To instantiate `graph_traits` for what is no graph is an error, so this stands in for them.
struct no_graph_traits {
    using vertex_descriptor = void;
    using directed_category = boost::undirected_tag;
};

template <class Graph>
using traits_of = std::conditional_t<is_valid<probe::listing, Graph>, boost::graph_traits<Graph>,
                                     no_graph_traits>;

template <class Graph>
using descriptor_of = typename traits_of<Graph>::vertex_descriptor;

namespace probe {

template <class Graph>
using traversal =
    decltype(vertices(std::declval<const Graph&>()),
             out_edges(std::declval<descriptor_of<Graph>>(), std::declval<const Graph&>()), void());
template <class Graph>
using index = decltype(get(boost::vertex_index, std::declval<const Graph&>()));
template <class Graph>
using index_property = std::enable_if_t<
    boost::lookup_one_property<typename Graph::vertex_property_type, boost::vertex_index_t>::found>;
template <class Graph>
using bundle = std::remove_pointer_t<decltype(std::addressof(
    std::declval<const Graph&>()[std::declval<descriptor_of<Graph>>()]))>;

template <class Graph>
using kept_index = decltype(std::declval<const Graph&>().max_vertex_index());

template <class Graph>
using own_descriptor = typename Graph::vertex_descriptor;
template <class Traits>
using null_vertex = decltype(Traits::null_vertex());

using boost::hash_value;
template <class T>
using std_hash = decltype(std::hash<T>()(std::declval<const T&>()));
template <class T>
using adl_hash = decltype(hash_value(std::declval<const T&>()));
template <class T>
using primary_boost_hash = typename boost::hash<T>::argument_type;

} // namespace probe

template <class Graph>
inline constexpr bool is_traversable = is_valid<probe::traversal, Graph>;

template <class Graph>
struct is_undirected
    : std::is_convertible<typename traits_of<Graph>::directed_category, boost::undirected_tag> {};

/// A grid calls itself directed, but has every edge in both directions.
template <std::size_t Dimensions, class VertexIndex, class EdgeIndex>
struct is_undirected<boost::grid_graph<Dimensions, VertexIndex, EdgeIndex>> : std::true_type {};

template <class Graph>
constexpr bool has_vertex_index() {
    using base = typename underlying<Graph>::type;
    // To ask a `listS` or `setS` graph for an index that it lacks is an error.
    if constexpr (std::is_same_v<descriptor_of<Graph>, void*>)
        return is_valid<probe::index_property, base> || is_valid<probe::kept_index, base>;
    else
        return is_valid<probe::index, base>;
}

template <class Graph>
inline constexpr bool has_vertex_bundle = is_valid<probe::bundle, typename underlying<Graph>::type>;

/// The general `graph_traits` declare a `null_vertex` whether the graph has one or not.
template <class Graph>
constexpr bool has_null_vertex() {
    using base = typename underlying<Graph>::type;
    return is_valid<probe::null_vertex, std::conditional_t<is_valid<probe::own_descriptor, base>,
                                                           base, boost::graph_traits<base>>>;
}

template <class T>
inline constexpr bool has_std_hash = is_valid<probe::std_hash, T>;

template <class T>
inline constexpr bool has_boost_hash =
    is_valid<probe::adl_hash, T> || !is_valid<probe::primary_boost_hash, T>;

} // namespace boost_tww::detail

#endif
