#ifndef BOOST_TWW_DETAIL_EDGE_MAP_HPP
#define BOOST_TWW_DETAIL_EDGE_MAP_HPP

#include <boost_tww/detail/amounts.hpp>
#include <boost_tww/detail/intake.hpp>
#include <boost_tww/detail/vertex_map.hpp>
#include <boost_tww/error.hpp>

#include <cstdint>
#include <functional>
#include <string>
#include <type_traits>

namespace boost_tww::detail {

namespace probe {
using boost::get;

template <class Member, class Graph, class Edge>
using edge_member =
    std::invoke_result_t<Member,
                         decltype(std::declval<const Graph&>()[std::declval<const Edge&>()])>;

template <class Tag>
using edge_tag = std::enable_if_t<
    std::is_same_v<typename boost::property_kind<Tag>::type, boost::edge_property_tag>>;

template <class Map, class Edge>
using key_under_reversal =
    std::enable_if_t<std::is_same_v<typename Map::key_type, decltype(Edge::underlying_descx)>>;

template <class Duration>
using duration = decltype(std::declval<const Duration&>().count(), typename Duration::period());
} // namespace probe

/// What a map has for an edge. The map is a member of the edge bundle, a function of an edge, a
/// readable property map or its tag, or a container with edges as keys. It may be that of the graph
/// under a `reverse_graph`.
template <class Map, class Graph, class Edge>
auto read_edge(const Map& map, [[maybe_unused]] const Graph& g, const Edge& e) {
    using boost::get;
    if constexpr (std::is_member_pointer_v<Map>) {
        static_assert(is_valid<probe::edge_member, Map, Graph, Edge>,
                      "the member is not one of the graph's edge bundle");
        if constexpr (is_valid<probe::edge_member, Map, Graph, Edge>)
            return std::invoke(map, g[e]);
        else
            return 0;
    } else if constexpr (is_valid<probe::edge_tag, Map>) {
        return get(map, g, e);
    } else if constexpr (is_valid<probe::key_under_reversal, Map, Edge>) {
        return read_edge(map, g, e.underlying_descx);
    } else if constexpr (std::is_invocable_v<const Map&, const Edge&>) {
        return map(e);
    } else if constexpr (is_valid<probe::property, Map, Edge>) {
        return static_cast<typename boost::property_traits<Map>::value_type>(get(map, e));
    } else if constexpr (is_valid<probe::keyed, Map, Edge>) {
        const auto found = map.find(e);
        if (found == map.end())
            throw invalid_input("the map has no entry for some edge");
        return found->second;
    } else {
        static_assert(is_valid<probe::keyed, Map, Edge>,
                      "boost_tww needs a property map of edges, a function of an edge or a member "
                      "of the edge bundle");
        return 0;
    }
}

template <class Map, class Graph>
using edge_value = decltype(read_edge(
    std::declval<const Map&>(), std::declval<const Graph&>(),
    std::declval<const typename boost::graph_traits<Graph>::edge_descriptor&>()));

template <class Vertex>
std::string describe_edge(const vertex_numbering<Vertex>& ids, vertex_id from, vertex_id to) {
    return "the edge from " + ids.describe(ids[from]) + " to " + ids.describe(ids[to]);
}

/// A length or a radius as a plain number that compares rightly with one of another type.
template <class Other, class Own>
auto plain_length(const Own& own) {
    constexpr bool is_duration = is_valid<probe::duration, Own>;
    if constexpr (is_duration && is_valid<probe::duration, Other>) {
        return std::common_type_t<Own, Other>(own).count();
    } else if constexpr (std::is_same_v<Own, decimal> && std::is_integral_v<Other>) {
        return own.floor(0);
    } else if constexpr (std::is_same_v<Own, decimal>) {
        return static_cast<double>(own);
    } else if constexpr (std::is_same_v<Own, float> && !std::is_same_v<Other, float>) {
        return as_written(own);
    } else if constexpr (std::is_constructible_v<double, Own>) {
        return own;
    } else {
        static_assert(std::is_constructible_v<double, Own>,
                      "the lengths and the radius must both be numbers, or both be durations");
        return 0;
    }
}

inline void check_radius(double radius) {
    if (!(radius >= 0))
        throw invalid_input("the radius must be a number of at least 0");
}

/// An annotated graph has no edges to read data from.
template <class Graph>
void expect_own_edges() {
    static_assert(is_traversable<Graph> || !graph_kind<Graph>::prepared,
                  "give the data of the edges first, and annotate what that returns");
}

/// Throws `invalid_input`, naming `owner()`, unless the length is a number of at least 0.
template <class Length, class Describe>
void check_length(Length length, const Describe& owner) {
    if (const auto roughly = static_cast<double>(length); !(roughly >= 0))
        throw invalid_input(owner() + (roughly < 0 ? " has a negative length"
                                                   : " has a length that is not a number"));
}

} // namespace boost_tww::detail

#endif
