#ifndef BOOST_TWW_EDGE_COLOR_HPP
#define BOOST_TWW_EDGE_COLOR_HPP

#include <cstdint>
#include <ostream>

namespace boost_tww {

/// How the bags of two vertices of a trigraph are joined in the original graph.
enum class edge_color : std::uint8_t {
    none,  ///< By no edge.
    black, ///< By every possible edge.
    red    ///< By some edges but not all.
};

/// Writes `none`, `black` or `red`, which Graphviz takes as colours.
inline std::ostream& operator<<(std::ostream& out, edge_color color) {
    return out << (color == edge_color::none    ? "none"
                   : color == edge_color::black ? "black"
                                                : "red");
}

} // namespace boost_tww

#endif
