#ifndef BOOST_TWW_SRC_GRAPH_POINT_SPACE_HPP
#define BOOST_TWW_SRC_GRAPH_POINT_SPACE_HPP

#include "graph/ball_search.hpp"
#include "graph/site_finder.hpp"

#include <boost_tww/points_within.hpp>
#include <boost_tww/question.hpp>

#include <memory>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// Sites and targets with a spatial index. It stands for an arc from each site to each target
/// within a radius, and finds those when they are asked for, since they may be too many to list.
struct point_space;

/// Site i is vertex i, and target i is vertex `first_target + i`. The points are on the surface.
std::shared_ptr<const point_space> make_point_space(span<coordinates> sites,
                                                    span<coordinates> targets,
                                                    vertex_id first_target, double radius,
                                                    surface on);

std::shared_ptr<const point_space> with_sides_swapped(const point_space& space);

/// The same points, with the allowance for rounding at the radius of each ring.
std::shared_ptr<const point_space> with_rings(const point_space& space,
                                              const std::vector<ring>& rings);

std::shared_ptr<const point_space> with_whole_distances(const point_space& space,
                                                        whole_distances rounding);

/// The space must outlive the finder.
std::unique_ptr<site_finder> finder_among(const point_space& space, double radius,
                                          const std::vector<vertex_id>& sites);

/// Up to a radius that is no larger than the space's own. The space must outlive the search.
std::unique_ptr<ball_search> search_among(const point_space& space, double radius);

/// How far apart the targets would be if they were spread evenly along a line across the space, and
/// a distance that no arc exceeds.
std::pair<double, double> spacing_and_diameter(const point_space& space);

} // namespace boost_tww::detail

#endif
