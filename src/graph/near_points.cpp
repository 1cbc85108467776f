#include "graph/near_points.hpp"

#include "graph/deferred_graph.hpp"
#include "graph/point_space.hpp"
#include "support/limits.hpp"

#include <boost_tww/error.hpp>
#include <boost_tww/on_network.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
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

compact_graph graph_of(const arc_network& arcs, vertex_id order, meter& work) {
    return within_memory("the list of the pairs of points", [&](meter&, memory_lease& lease) {
        constexpr std::size_t bytes_per_pair = 4 * sizeof(vertex_pair); // with the graph's lists
        const std::unique_ptr<ball_search> search = search_along(arcs, {1, true});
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

/// The edges are the pairs that the arcs join, and are listed only if they are asked for.
void set_arcs(instance& graph, vertex_id order, std::shared_ptr<const arc_network> arcs) {
    graph.arcs = std::move(arcs);
    graph.graph = std::make_shared<const deferred_graph>(
        order, [own = graph.arcs, order](meter& work) { return graph_of(*own, order, work); });
}

instance two_sides(std::size_t sites, std::size_t targets) {
    ragged<vertex_id> empty_sets;
    empty_sets.start.resize(sites + 1);
    return instance_of_sets(std::move(empty_sets), targets);
}

void check_ways(const access_list& points, const char* noun) {
    for (std::size_t i = 0; i < points.size(); ++i)
        if (!(points[i].length >= 0))
            throw invalid_input(noun + (" " + std::to_string(i)) +
                                " has a way to the network that is negative or no number");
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
    set_arcs(graph, order, std::make_shared<const arc_network>(std::move(arcs)));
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
    instance result = two_sides(sites.size(), targets.size());
    join_points(result, result.graph->order(), sites, targets, 0, radius, on);
    return result;
}

access_list nearest_places(const std::vector<coordinates>& places,
                           const std::vector<coordinates>& points, surface on) {
    check_points(places, "vertex", on);
    check_points(points, "point", on);
    if (places.empty() && !points.empty())
        throw invalid_input("the network has no vertex to join the points to");
    constexpr double any_distance = 3 * largest_coordinate;
    const auto space = make_point_space(places, points, 0, any_distance, on);
    std::vector<vertex_id> all(checked_order(places.size()));
    std::iota(all.begin(), all.end(), vertex_id{0});
    access_list nearest(points.size(), {0, HUGE_VAL});
    call_limits none;
    meter work(none);
    search_among(*space, any_distance)
        ->visit_nearest(all, 1, work, [&](vertex_id point, std::size_t place, double distance) {
            if (distance < nearest[point].length)
                nearest[point] = {static_cast<vertex_id>(place), distance};
        });
    return nearest;
}

// Vertex i is site i as the tail of an arc, and target i as its head. No path passes through it,
// so the two never mix. The network's own vertices follow as junctions.
instance instance_on_network(const ragged<vertex_id>& heads, const std::vector<double>& lengths,
                             const access_list* sites, const access_list& targets, double radius) {
    const access_list& from = sites != nullptr ? *sites : targets;
    check_ways(targets, "target");
    check_ways(from, "site");
    instance result = two_sides(from.size(), targets.size());
    const vertex_id order = result.graph->order();
    const vertex_id rows = order == 0 ? 0 : checked_order(order + heads.rows());
    const auto all = ragged<std::pair<vertex_id, double>>::gather(rows, [&](auto emit) {
        for (vertex_id i = 0; i < from.size(); ++i) {
            emit(i, {order + from[i].vertex, from[i].length});
            if (sites == nullptr)
                emit(i, {i, 0.0});
        }
        for (vertex_id v = 0; order + v < rows; ++v)
            for (std::size_t arc = heads.start[v]; arc < heads.start[v + 1]; ++arc)
                emit(order + v, {order + heads.entries[arc], lengths[arc]});
        for (vertex_id i = 0; i < targets.size(); ++i)
            emit(order + targets[i].vertex, {i, targets[i].length});
    });
    ragged<vertex_id> joined{all.start, {}};
    std::vector<double> ways;
    for (const auto& [head, length] : all.entries) {
        joined.entries.push_back(head);
        ways.push_back(length);
    }
    set_arcs(result, order, with_zones(make_arcs(joined, ways, radius), order));
    return result;
}

} // namespace boost_tww::detail
