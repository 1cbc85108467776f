#ifndef BOOST_TWW_DETAIL_EDGE_MAP_HPP
#define BOOST_TWW_DETAIL_EDGE_MAP_HPP

#include <boost_tww/detail/vertex_map.hpp>
#include <boost_tww/error.hpp>

#include <cstdint>
#include <functional>
#include <string>
#include <type_traits>

namespace boost_tww::detail {

/// What a map has for an edge. The map is a member of the edge bundle, a function of an edge, a
/// readable property map, or a container with edges as keys.
template <class Map, class Graph, class Edge>
auto read_edge(const Map& map, [[maybe_unused]] const Graph& g, const Edge& e) {
    using boost::get;
    if constexpr (std::is_member_pointer_v<Map>) {
        return std::invoke(map, g[e]);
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

/// Throws `invalid_input`, naming `owner()`, unless the length is a number of at least 0.
template <class Length, class Describe>
void check_length(Length length, const Describe& owner) {
    if (const auto roughly = static_cast<double>(length); !(roughly >= 0))
        throw invalid_input(owner() + (roughly < 0 ? " has a negative length"
                                                   : " has a length that is not a number"));
}

} // namespace boost_tww::detail

#endif
