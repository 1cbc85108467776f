#ifndef BOOST_TWW_DETAIL_EDGE_BETWEEN_HPP
#define BOOST_TWW_DETAIL_EDGE_BETWEEN_HPP

#include <boost_tww/detail/adjacency.hpp>

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <ostream>
#include <type_traits>
#include <utility>

namespace boost_tww::detail {

/// An undirected edge, as seen from `source`. From either end it compares and hashes the same.
template <class Vertex>
struct edge_between {
    Vertex source{};
    Vertex target{};
    vertex_pair
        numbers{}; ///< Of the ends, for descriptors that may have neither an order nor a hash.

    std::pair<std::uintmax_t, std::uintmax_t> key() const {
        std::pair<std::uintmax_t, std::uintmax_t> ends = numbers;
        if constexpr (std::is_integral_v<Vertex>)
            ends = {static_cast<std::uintmax_t>(source), static_cast<std::uintmax_t>(target)};
        return {(std::min)(ends.first, ends.second), (std::max)(ends.first, ends.second)};
    }

    friend bool operator==(const edge_between& a, const edge_between& b) {
        return (a.source == b.source && a.target == b.target) ||
               (a.source == b.target && a.target == b.source);
    }
    friend bool operator!=(const edge_between& a, const edge_between& b) { return !(a == b); }
    friend bool operator<(const edge_between& a, const edge_between& b) {
        return a.key() < b.key();
    }
    friend bool operator>(const edge_between& a, const edge_between& b) { return b < a; }
    friend bool operator<=(const edge_between& a, const edge_between& b) { return !(b < a); }
    friend bool operator>=(const edge_between& a, const edge_between& b) { return !(a < b); }
    friend std::size_t hash_value(const edge_between& e) { return boost::hash_value(e.key()); }
};

template <class Vertex>
auto operator<<(std::ostream& out, const edge_between<Vertex>& e) -> decltype(out << e.source) {
    return out << '(' << e.source << ',' << e.target << ')';
}

} // namespace boost_tww::detail

template <class Vertex>
struct std::hash<boost_tww::detail::edge_between<Vertex>> {
    std::size_t operator()(const boost_tww::detail::edge_between<Vertex>& e) const {
        return hash_value(e);
    }
};

#endif
