#ifndef BOOST_TWW_DETAIL_VERTEX_MAP_HPP
#define BOOST_TWW_DETAIL_VERTEX_MAP_HPP

#include <boost/property_map/property_map.hpp>

#include <type_traits>

namespace boost_tww::detail {

/// What a readable property map, or a function, has for a vertex.
template <class Map, class Vertex>
auto read_vertex(const Map& map, const Vertex& v) {
    using boost::get; // for a pointer
    if constexpr (std::is_invocable_v<const Map&, const Vertex&>)
        return map(v);
    else
        return static_cast<typename boost::property_traits<Map>::value_type>(get(map, v));
}

} // namespace boost_tww::detail

#endif
