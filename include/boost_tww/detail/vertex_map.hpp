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

/// Whether a map is a container with vertices as keys, and whether it is an array by their indices.
template <class Map, class Vertex>
inline constexpr bool is_read_directly =
    std::is_invocable_v<const Map&, const Vertex&> || std::is_pointer_v<Map> ||
    is_valid<probe::property, Map, Vertex>;
template <class Map, class Vertex>
inline constexpr bool is_keyed_map =
    !is_read_directly<Map, Vertex> && is_valid<probe::keyed, Map, Vertex>;
template <class Map, class Vertex>
inline constexpr bool is_array_map =
    !is_read_directly<Map, Vertex> && !is_keyed_map<Map, Vertex> &&
    !is_valid<probe::membership, Map, Vertex> && is_valid<probe::indexed, Map>;

/// Only containers can lack one.
template <class Map, class Vertex>
bool has_entry([[maybe_unused]] const Map& map,
               [[maybe_unused]] const vertex_numbering<Vertex>& ids,
               [[maybe_unused]] vertex_id id) {
    if constexpr (is_keyed_map<Map, Vertex>)
        return map.find(ids[id]) != map.end();
    else if constexpr (is_array_map<Map, Vertex>)
        return ids.index(id) < static_cast<std::size_t>(std::size(map));
    else
        return true;
}

/// The words before the vertex that a container lacks.
template <class Vertex, class Map>
std::string lack_of_entry([[maybe_unused]] const Map& map) {
    if constexpr (is_array_map<Map, Vertex>)
        return "the array has " + std::to_string(std::size(map)) + " entries, and none for ";
    else
        return "the map has no entry for ";
}

/// What a map has for the vertex with a number. The map is a function of a vertex, a readable
/// property map, a container with vertices as keys, a set of vertices, or an array by vertex index.
/// Throws `invalid_input` if a container lacks it.
template <class Map, class Vertex>
auto read_vertex(const Map& map, const vertex_numbering<Vertex>& ids, vertex_id id) {
    const Vertex& v = ids[id];
    if (!has_entry(map, ids, id))
        throw invalid_input(lack_of_entry<Vertex>(map) + ids.describe(v));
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
        return map.find(v)->second;
    } else if constexpr (is_valid<probe::membership, Map, Vertex>) {
        return map.count(v) > 0;
    } else if constexpr (is_valid<probe::indexed, Map>) {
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
