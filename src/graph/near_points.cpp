#include "graph/near_points.hpp"

#include "graph/deferred_graph.hpp"
#include "graph/point_space.hpp"
#include "support/limits.hpp"

#include <boost_tww/error.hpp>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

namespace boost_tww::detail {

namespace {

/// Up to this, the volumes of the index's boxes do not overflow.
constexpr double largest_coordinate = 1e100;

void check_points(const std::vector<coordinates>& points, const char* noun, surface on) {
    for (std::size_t i = 0; i < points.size(); ++i)
        if (const char* const fault = point_fault(points[i], on))
            throw invalid_input(noun + (" " + std::to_string(i)) + " has " + fault);
}

compact_graph graph_of(const arc_network& arcs, meter& work) {
    return within_memory("the list of the pairs of points", [&](meter&, memory_lease& lease) {
        constexpr std::size_t bytes_per_pair = 4 * sizeof(vertex_pair); // with the graph's lists
        const vertex_id order = checked_order(arcs.heads.rows());
        const std::unique_ptr<ball_search> search = search_along(arcs, {1, false});
        std::vector<vertex_pair> edges;
        for (vertex_id u = 0; u < order; ++u) {
            const std::vector<vertex_id>& ball = search->run({&u, 1});
            lease.grow(ball.size() * bytes_per_pair);
            work.spend(40 * ball.size());
            for (const vertex_id v : ball)
                edges.emplace_back(u, v);
        }
        return compact_graph(order, edges);
    });
}

/// Gives an instance of so many vertices the arcs and the edges of the points.
void join_points(instance& graph, vertex_id order, span<coordinates> sites,
                 span<coordinates> targets, vertex_id first_target, double radius, surface on) {
    if (std::isnan(radius) || radius < 0)
        throw invalid_input("the radius must be a number of at least 0");
    radius = std::min(radius, 3 * largest_coordinate); // which joins all
    arc_network arcs{{}, arc_lengths<double>{{}, radius}};
    arcs.heads.start.resize(std::size_t{order} + 1);
    arcs.points = make_point_space(sites, targets, first_target, radius, on);
    graph.arcs = std::make_shared<const arc_network>(std::move(arcs));
    graph.graph = std::make_shared<const deferred_graph>(
        order, [own = graph.arcs](meter& work) { return graph_of(*own, work); });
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

void located_vertices::join(instance& graph, double radius) const {
    const span<coordinates> targets(places.data() + sites, places.size() - sites);
    join_points(graph, graph.graph->order(), sites == 0 ? targets : span(places.data(), sites),
                targets, static_cast<vertex_id>(sites), radius, on);
}

instance instance_of_points(const std::vector<coordinates>& points, double radius, surface on) {
    check_points(points, "point", on);
    instance result;
    join_points(result, checked_order(points.size()), points, points, 0, radius, on);
    return result;
}

instance instance_of_points(const std::vector<coordinates>& sites,
                            const std::vector<coordinates>& targets, double radius, surface on) {
    check_points(sites, "site", on);
    check_points(targets, "target", on);
    ragged<vertex_id> empty_sets;
    empty_sets.start.resize(sites.size() + 1);
    instance result = instance_of_sets(std::move(empty_sets), targets.size());
    join_points(result, result.graph->order(), sites, targets, 0, radius, on);
    return result;
}

} // namespace boost_tww::detail
