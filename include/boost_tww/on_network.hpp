#ifndef BOOST_TWW_ON_NETWORK_HPP
#define BOOST_TWW_ON_NETWORK_HPP

#include <boost_tww/points_within.hpp>
#include <boost_tww/within_distance.hpp>

#include <array>
#include <cstddef>
#include <vector>

namespace boost_tww {

/// Where a point joins a network, and the length of the way there.
template <class Vertex>
struct network_access {
    Vertex vertex;
    double length;
};

namespace detail {

using access_list = std::vector<network_access<vertex_id>>;

access_list nearest_places(const std::vector<coordinates>& places,
                           const std::vector<coordinates>& points, surface on);

/// If `sites` is null, the targets are the sites.
instance instance_on_network(const ragged<vertex_id>& heads, const std::vector<double>& lengths,
                             const access_list* sites, const access_list& targets, double radius);

template <class Graph, class LengthMap>
annotated_graph<std::size_t>
join_by_network(const Graph& g, const LengthMap& length,
                const std::vector<network_access<vertex_of<Graph>>>* sites,
                const std::vector<network_access<vertex_of<Graph>>>& targets, double radius) {
    expect_own_edges<Graph>();
    const numbered_instance<vertex_of<Graph>> network =
        intake_with_arcs<lifetime::independent>(g, own_index{});
    const auto [heads, lengths] =
        read_arcs<double>(g, network, [&](const auto& e) { return read_edge(length, g, e); });
    const auto by_number = [&](const auto& points) {
        access_list all;
        all.reserve(points.size());
        for (const auto& point : points)
            all.push_back({network.numbering->at(point.vertex), point.length});
        return all;
    };
    const access_list from = sites != nullptr ? by_number(*sites) : access_list();
    return annotate_points(instance_on_network(heads, lengths, sites != nullptr ? &from : nullptr,
                                               by_number(targets), radius));
}

} // namespace detail

/// For each point the nearest vertex, and the straight distance to it. `place(vertex)` and the
/// points are pairs, arrays or structs of two numbers.
///
/// It takes O((n + p) log n) for p points. Throws `invalid_input` for a place that is not on the
/// surface, or if there are points and no vertices.
template <class Graph, class Place, class Points>
std::vector<network_access<vertex_of<Graph>>> nearest_vertices(const Graph& g, const Place& place,
                                                               const Points& points,
                                                               surface on = surface::plane) {
    std::vector<vertex_of<Graph>> all;
    std::vector<detail::coordinates> places;
    for (auto [v, end] = vertices(g); v != end; ++v) {
        const auto& [x, y] = place(*v);
        all.push_back(*v);
        places.push_back({static_cast<double>(x), static_cast<double>(y)});
    }
    const detail::access_list nearest =
        detail::nearest_places(places, detail::coordinates_of(points), on);
    std::vector<network_access<vertex_of<Graph>>> found;
    found.reserve(nearest.size());
    for (const auto& own : nearest)
        found.push_back({all[own.vertex], own.length});
    return found;
}

/// The two-sided graph in which a site reaches the targets within the radius: by its own way to
/// the network, along the edges of g, and by the target's way. Any number may share a vertex. As
/// with `points_within`, sites and targets are named by their places in their lists.
///
/// `length` is as for `within_distance`, and its numbers are summed as `double`. It takes linear
/// time, and a solver searches for the pairs that it needs. Throws `invalid_input` for a length or
/// a radius that is negative or NaN.
template <class Graph, class LengthMap>
annotated_graph<std::size_t>
on_network(const Graph& g, const LengthMap& length,
           const std::vector<network_access<vertex_of<Graph>>>& sites,
           const std::vector<network_access<vertex_of<Graph>>>& targets, double radius) {
    return detail::join_by_network(g, length, &sites, targets, radius);
}

/// The same where each point is a site and a target, and is at 0 from itself.
template <class Graph, class LengthMap>
annotated_graph<std::size_t> on_network(const Graph& g, const LengthMap& length,
                                        const std::vector<network_access<vertex_of<Graph>>>& points,
                                        double radius) {
    return detail::join_by_network(g, length, nullptr, points, radius);
}

} // namespace boost_tww

#endif
