#ifndef BOOST_TWW_SRC_GRAPH_NEAR_POINTS_HPP
#define BOOST_TWW_SRC_GRAPH_NEAR_POINTS_HPP

#include "graph/arc_network.hpp"

#include <boost_tww/points_within.hpp>

#include <string>
#include <vector>

namespace boost_tww::detail {

/// Why a point is not on the surface, or null if it is.
const char* point_fault(coordinates point, surface on);

/// The places of the vertices of a file.
struct located_vertices {
    std::vector<coordinates> places;
    surface on = surface::plane;

    /// So many come first and are the sites. If none, each vertex is a site and a target.
    std::size_t sites = 0;
    std::string system = {}; ///< The name of the coordinate system, if the file gives one.

    /// Replaces the edges of a graph, which may have gained vertices that lie nowhere.
    void join(instance& graph, double radius) const;
};

} // namespace boost_tww::detail

#endif
