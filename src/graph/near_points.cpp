#include "graph/near_points.hpp"

#include "support/machine.hpp"

#include <boost_tww/error.hpp>

#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/math/constants/constants.hpp>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <limits>
#include <string>
#include <utility>

namespace boost_tww::detail {

namespace {

/// The Earth's mean radius, in metres.
constexpr double earth_radius = 6'371'008.8;

/// Up to this, the volumes of the index's boxes do not overflow.
constexpr double largest_coordinate = 1e100;

/// A pair is an arc with a length and an edge in two lists, and is copied on the way there.
constexpr std::size_t bytes_per_near_pair = 48;

// Both surfaces are indexed in space, where the sphere has no poles or date line to go round.
using space_point = boost::geometry::model::point<double, 3, boost::geometry::cs::cartesian>;
using space_box = boost::geometry::model::box<space_point>;
using indexed_point = std::pair<space_point, vertex_id>;
using point_index =
    boost::geometry::index::rtree<indexed_point, boost::geometry::index::linear<16>>;

space_point in_space(coordinates point, surface on) {
    if (on == surface::plane)
        return {point[0], point[1], 0};
    const double longitude = point[0] * boost::math::double_constants::degree;
    const double latitude = point[1] * boost::math::double_constants::degree;
    const double from_axis = earth_radius * std::cos(latitude);
    return {from_axis * std::cos(longitude), from_axis * std::sin(longitude),
            earth_radius * std::sin(latitude)};
}

double surface_distance(const space_point& a, const space_point& b, surface on) {
    const double x = a.get<0>() - b.get<0>();
    const double y = a.get<1>() - b.get<1>();
    const double z = a.get<2>() - b.get<2>();
    const double chord = std::sqrt(x * x + y * y + z * z);
    return on == surface::plane
               ? chord
               : 2 * earth_radius * std::asin(std::min(1.0, chord / (2 * earth_radius)));
}

/// What a point adds to the rounding error of a distance near the radius. Without this allowance
/// 0.1 and 0.4 would be more than 0.3 apart.
double rounding_at(const space_point& p, double radius, surface on) {
    // On the sphere, the angles and their sines are rounded too.
    const double size =
        on == surface::plane ? std::abs(p.get<0>()) + std::abs(p.get<1>()) : 8 * earth_radius;
    return std::numeric_limits<double>::epsilon() * (size + 2 * radius);
}

/// No chord is longer than its arc, so this holds all that is within the radius on either surface.
space_box box_around(const space_point& p, double radius, surface on) {
    const double half = radius + 4 * rounding_at(p, radius, on);
    return {{p.get<0>() - half, p.get<1>() - half, p.get<2>() - half},
            {p.get<0>() + half, p.get<1>() + half, p.get<2>() + half}};
}

point_index index_points(span<coordinates> points, surface on) {
    std::vector<indexed_point> entries(checked_order(points.size()));
    for (vertex_id v = 0; v < entries.size(); ++v)
        entries[v] = {in_space(points[v], on), v};
    return {entries.begin(), entries.end()};
}

void check_points(const std::vector<coordinates>& points, const char* noun, surface on) {
    for (std::size_t i = 0; i < points.size(); ++i)
        if (const char* const fault = point_fault(points[i], on))
            throw invalid_input(noun + (" " + std::to_string(i)) + " has " + fault);
}

void set_direct_arcs(instance& graph, arc_network arcs, std::size_t order) {
    while (arcs.heads.rows() < order)
        arcs.heads.end_row();
    graph.arcs = std::make_shared<const arc_network>(std::move(arcs));
}

} // namespace

const char* point_fault(coordinates point, surface on) {
    if (!(std::abs(point[0]) <= largest_coordinate && std::abs(point[1]) <= largest_coordinate))
        return "a coordinate that is no number, or is too large";
    if (on == surface::plane)
        return nullptr;
    if (std::abs(point[1]) > 90)
        return "a latitude outside -90..90";
    return point[0] < -180 || point[0] > 360 ? "a longitude outside -180..360" : nullptr;
}

arc_network arcs_between(span<coordinates> sites, span<coordinates> targets, double radius,
                         surface on) {
    if (std::isnan(radius) || radius < 0)
        throw invalid_input("the radius must be a number of at least 0");
    radius = std::min(radius, 3 * largest_coordinate); // which joins all
    const point_index index = index_points(targets, on);
    const std::size_t most_pairs = available_memory() / bytes_per_near_pair;

    arc_network arcs;
    arc_lengths<double> distances{{}, radius};
    std::vector<indexed_point> near;
    for (const coordinates& site : sites) {
        const space_point from = in_space(site, on);
        near.clear();
        index.query(boost::geometry::index::intersects(box_around(from, radius, on)),
                    std::back_inserter(near));
        std::sort(near.begin(), near.end(),
                  [](const auto& a, const auto& b) { return a.second < b.second; });
        for (const auto& [to, target] : near) {
            const double distance = surface_distance(from, to, on);
            if (distance - radius <= rounding_at(from, radius, on) + rounding_at(to, radius, on)) {
                arcs.heads.entries.push_back(target);
                distances.of_arcs.push_back(std::min(distance, radius));
            }
        }
        arcs.heads.end_row();
        if (arcs.heads.entries.size() > most_pairs)
            throw invalid_input("the radius joins more than " + std::to_string(most_pairs) +
                                " pairs of points, which do not fit in memory");
    }
    arcs.lengths = std::move(distances);
    arcs.is_direct = true;
    return arcs;
}

void located_vertices::join(instance& graph, double radius) const {
    const span<coordinates> targets(places.data() + sites, places.size() - sites);
    arc_network arcs =
        arcs_between(sites == 0 ? targets : span(places.data(), sites), targets, radius, on);
    for (vertex_id& head : arcs.heads.entries)
        head += static_cast<vertex_id>(sites);
    set_direct_arcs(graph, std::move(arcs), graph.graph->order());
    graph.graph = undirected_graph(graph.arcs->heads);
}

instance instance_of_points(const std::vector<coordinates>& points, double radius, surface on) {
    check_points(points, "point", on);
    instance result;
    set_direct_arcs(result, arcs_between(points, points, radius, on), points.size());
    result.graph = undirected_graph(result.arcs->heads);
    return result;
}

instance instance_of_points(const std::vector<coordinates>& sites,
                            const std::vector<coordinates>& targets, double radius, surface on) {
    check_points(sites, "site", on);
    check_points(targets, "target", on);
    arc_network arcs = arcs_between(sites, targets, radius, on);
    instance result = instance_of_sets(arcs.heads, targets.size());
    set_direct_arcs(result, std::move(arcs), result.graph->order());
    return result;
}

} // namespace boost_tww::detail
