#ifndef BOOST_TWW_GRAPH_SITE_FINDER_HPP
#define BOOST_TWW_GRAPH_SITE_FINDER_HPP

#include "graph/arc_network.hpp"

#include <memory>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// A site's distance, and its place in a list of sites.
using near_site = std::pair<double, vertex_id>;

/// Finds the sites that are nearest to a target, in time that grows with their number and not with
/// that of all sites. It belongs to one thread.
class site_finder {
public:
    virtual ~site_finder() = default;

    /// So many of the sites that reach a target, or else all of them, the nearest first. They last
    /// until the next call.
    virtual const std::vector<near_site>& nearest(vertex_id target, std::size_t count,
                                                  meter& work) = 0;

    /// The same for all those within a distance, and perhaps further ones, in any order.
    virtual const std::vector<near_site>& within(vertex_id target, double distance,
                                                 meter& work) = 0;
};

/// For some distinct sites of an instance whose arcs have lengths. Both must outlive it.
std::unique_ptr<site_finder> finder_of(const instance& input, const std::vector<vertex_id>& sites);

} // namespace boost_tww::detail

#endif
