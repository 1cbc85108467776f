#ifndef BOOST_TWW_POINTS_WITHIN_HPP
#define BOOST_TWW_POINTS_WITHIN_HPP

#include <boost_tww/annotate.hpp>

#include <array>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace boost_tww {

/// Where points lie, and so how far apart they are.
enum class surface {
    plane, ///< A point is x and y, and distances are in their units.
    sphere ///< A point is longitude and latitude in degrees, and distances are metres on the Earth.
};

namespace detail {

using coordinates = std::array<double, 2>;

template <class Points>
std::vector<coordinates> coordinates_of(const Points& points) {
    std::vector<coordinates> all;
    for (const auto& [x, y] : points)
        // NOLINTNEXTLINE(performance-inefficient-vector-operation): not every range knows its size
        all.push_back({static_cast<double>(x), static_cast<double>(y)});
    return all;
}

instance instance_of_points(const std::vector<coordinates>& points, double radius, surface on);
instance instance_of_points(const std::vector<coordinates>& sites,
                            const std::vector<coordinates>& targets, double radius, surface on);

inline annotated_graph<std::size_t> annotate_points(instance joined) {
    auto numbering = std::make_shared<const vertex_numbering<std::size_t>>(joined.graph->order());
    return {{std::move(joined), std::move(numbering)}, {}};
}

} // namespace detail

/// The graph that joins points no farther apart than the radius. A point reaches those, and none
/// beyond them. Vertices are places in the range, whose elements are pairs, arrays or structs of
/// two numbers.
///
/// It builds a spatial index, in which a solver looks up the pairs that it needs. Throws
/// `invalid_input` for a radius that is negative or NaN, or a point that is not on the surface.
template <class Points>
annotated_graph<std::size_t> points_within(const Points& points, double radius,
                                           surface on = surface::plane) {
    return detail::annotate_points(
        detail::instance_of_points(detail::coordinates_of(points), radius, on));
}

/// The same as a two-sided graph. As with `sets_within`, sites and targets are both named by their
/// places, so `costs` takes an array by site, and `weights` one by target.
template <class Sites, class Targets>
annotated_graph<std::size_t> points_within(const Sites& sites, const Targets& targets,
                                           double radius, surface on = surface::plane) {
    return detail::annotate_points(detail::instance_of_points(
        detail::coordinates_of(sites), detail::coordinates_of(targets), radius, on));
}

} // namespace boost_tww

#endif
