#ifndef BOOST_TWW_DETAIL_VERTEX_MAP_HPP
#define BOOST_TWW_DETAIL_VERTEX_MAP_HPP

#include <boost_tww/detail/vertex_numbering.hpp>

#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <iterator>
#include <string>
#include <type_traits>

namespace boost_tww::detail {

namespace probe {

using boost::get;
template <class Map, class Vertex>
using property = decltype(static_cast<typename boost::property_traits<Map>::value_type>(
    get(std::declval<const Map&>(), std::declval<const Vertex&>())));
template <class Map, class Vertex>
using keyed = decltype(std::declval<typename Map::mapped_type>(),
                       std::declval<const Map&>().find(std::declval<const Vertex&>()));
template <class Set, class Vertex>
using membership = decltype(std::declval<typename Set::key_type>(),
                            std::declval<const Set&>().count(std::declval<const Vertex&>()));

template <class Map>
using indexed =
    decltype(std::size(std::declval<const Map&>()), std::declval<const Map&>()[std::size_t{0}]);

} // namespace probe

/// What a map has for the vertex with a number. The map is a function of a vertex, a readable
/// property map, a container with vertices as keys, a set of vertices, or an array by vertex index.
/// Throws `invalid_input` if a container lacks it.
template <class Map, class Vertex>
auto read_vertex(const Map& map, const vertex_numbering<Vertex>& ids, vertex_id id) {
    const Vertex& v = ids[id];
    if constexpr (std::is_invocable_v<const Map&, const Vertex&> &&
                  !std::is_member_pointer_v<Map>) {
        return map(v);
    } else if constexpr (std::is_pointer_v<Map>) {
        if constexpr (std::is_integral_v<Vertex>)
            return map[v];
        else
            return map[ids.index(id)];
    } else if constexpr (is_valid<probe::property, Map, Vertex>) {
        return static_cast<typename boost::property_traits<Map>::value_type>(get(map, v));
    } else if constexpr (is_valid<probe::keyed, Map, Vertex>) {
        const auto found = map.find(v);
        if (found == map.end())
            throw invalid_input("the map has no entry for " + ids.describe(v));
        return found->second;
    } else if constexpr (is_valid<probe::membership, Map, Vertex>) {
        return map.count(v) > 0;
    } else if constexpr (is_valid<probe::indexed, Map>) {
        if (ids.index(id) >= static_cast<std::size_t>(std::size(map)))
            throw invalid_input("the array has " + std::to_string(std::size(map)) +
                                " entries, and none for " + ids.describe(v));
        return static_cast<typename std::iterator_traits<decltype(std::begin(map))>::value_type>(
            map[ids.index(id)]);
    } else {
        static_assert(is_valid<probe::indexed, Map>,
                      "boost_tww needs a property map, a function of a vertex, a map with vertices "
                      "as keys or an array by vertex index");
        return 0;
    }
}

} // namespace boost_tww::detail

#endif
