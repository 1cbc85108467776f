#include "graph/arc_network.hpp"
#include "graph/point_space.hpp"

#include <boost_tww/detail/arcs.hpp>
#include <boost_tww/detail/instance.hpp>
#include <boost_tww/error.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

namespace boost_tww::detail {

void instance::respect_sides() {
    if (sites.empty())
        return;
    weights.resize(sites.size(), 1);
    candidates.resize(sites.size(), 1);
    for (std::size_t v = 0; v < sites.size(); ++v) {
        weights[v] = targets[v] != 0 ? weights[v] : 0;
        candidates[v] = sites[v] != 0 ? candidates[v] : char{0};
    }
    fixed.erase(
        std::remove_if(fixed.begin(), fixed.end(), [&](vertex_id v) { return sites[v] == 0; }),
        fixed.end());
    std::vector<rounding_errors::entry>& inexact = weight_errors.inexact;
    inexact.erase(std::remove_if(inexact.begin(), inexact.end(),
                                 [&](const auto& e) { return targets[e.owner] == 0; }),
                  inexact.end());
}

bool instance::needs(annotation which, vertex_id v) const {
    switch (which) {
    case annotation::weights:
    case annotation::times: return is_target(v);
    case annotation::candidates:
    case annotation::fixed: return sites.empty() || sites[v] != 0;
    case annotation::costs: break;
    }
    return is_candidate(v) && !is_fixed(v);
}

void instance::settle_gaps(const std::function<std::string(vertex_id)>& describe) {
    const std::vector<vertex_id>& unlisted = gaps[annotation::costs].vertices;
    for (vertex_id v = 0; costs && v < costs->size(); ++v)
        if ((*costs)[v] == no_cost && needs(annotation::costs, v) &&
            !std::binary_search(unlisted.begin(), unlisted.end(), v))
            throw invalid_input(
                describe(v) +
                " has no cost, since it could not be chosen when the costs were given");
    fault.clear();
    for (const auto& [which, own] : gaps)
        for (const vertex_id v : own.vertices)
            if (fault.empty() && needs(which, v))
                fault = own.cause + describe(v);
}

void instance::refuse_siting_data(const std::string& user) const {
    if (arcs)
        throw invalid_input(user + " takes no directions, lengths or sets");
    if (weighted_edges)
        throw invalid_input(user + " takes no edge weights");
    if (!demands.empty())
        throw invalid_input(user + " takes no targets that need several sites");
}

void instance::set_rings(const std::vector<ring>& given) {
    if (given.empty() || !rings.empty())
        throw invalid_input("rings must be given once, and there must be one or more");
    for (std::size_t i = 0; i < given.size(); ++i) {
        const std::string name = "ring " + std::to_string(i + 1);
        if (!std::isfinite(given[i].radius) || given[i].radius < 0 ||
            (i > 0 && given[i].radius <= given[i - 1].radius))
            throw invalid_input(
                name + " must have a radius that is finite, at least 0, and above the one before");
        if (std::isnan(given[i].share) || given[i].share < 0 ||
            given[i].share > (i > 0 ? given[i - 1].share : 1))
            throw invalid_input(name +
                                " must have a share from 0 to 1, and none above the one before");
    }
    call_limits none;
    meter work(none);
    const std::shared_ptr<const arc_network> measured = measured_arcs(*this, "a ring", work);
    if (measured->is_beyond_radius(given.back().radius))
        throw invalid_input("the last ring lies beyond the radius that the graph was given");
    arc_network near = measured->within(given.back().radius);
    if (near.points)
        near.points = with_rings(*near.points, given);
    arcs = std::make_shared<const arc_network>(std::move(near));

    constexpr value_type finest_unit = 1'000'000;
    const auto in_units = [&](const ring& r) { return r.share * static_cast<double>(ring_unit); };
    const auto is_whole = [&](const ring& r) {
        return std::abs(in_units(r) - std::round(in_units(r))) < 1e-9;
    };
    while (ring_unit < finest_unit && !std::all_of(given.begin(), given.end(), is_whole))
        ring_unit *= 10;
    for (const ring& r : given) {
        rings.emplace_back(r.radius, std::llround(in_units(r)));
        if (!is_whole(r))
            ring_error =
                std::max(ring_error, std::abs(in_units(r) - std::round(in_units(r))) / finest_unit);
    }
    value_units.resolution /= static_cast<double>(ring_unit);
}

std::shared_ptr<const edge_weights> merge_edges(const std::vector<vertex_pair>& edges,
                                                const std::vector<value_type>& weights) {
    std::vector<std::pair<vertex_pair, value_type>> sorted;
    sorted.reserve(edges.size());
    for (std::size_t i = 0; i < edges.size(); ++i)
        if (edges[i].first != edges[i].second)
            sorted.emplace_back(std::minmax(edges[i].first, edges[i].second), weights[i]);
    std::sort(sorted.begin(), sorted.end());
    edge_weights merged;
    for (const auto& [edge, weight] : sorted) {
        if (merged.edges.empty() || merged.edges.back() != edge) {
            merged.edges.push_back(edge);
            merged.weights.push_back(0);
        }
        merged.weights.back() += weight;
    }
    return std::make_shared<const edge_weights>(std::move(merged));
}

instance instance_of_sets(ragged<vertex_id> sets, std::size_t elements,
                          const std::vector<double>* distances, double radius) {
    for (const vertex_id element : sets.entries)
        elements = std::max(elements, std::size_t{element} + 1);
    const vertex_id order = checked_order(std::max(sets.rows(), elements));
    instance result;
    result.sites.assign(sets.rows(), 1);
    result.sites.resize(order, 0);
    result.targets.assign(elements, 1);
    result.targets.resize(order, 0);
    result.respect_sides();
    while (sets.rows() < order)
        sets.end_row();
    result.graph = undirected_graph(sets);
    result.arcs =
        distances != nullptr ? make_arcs(sets, *distances, radius) : make_arcs(std::move(sets));
    return result;
}

std::optional<vertex_pair> edge_within_a_side(const instance& input) {
    std::vector<vertex_id> neighbours;
    for (vertex_id u = 0; u < input.graph->order(); ++u) {
        neighbours.clear();
        input.graph->append_neighbours(u, neighbours);
        for (const vertex_id v : neighbours)
            if (input.sites[u] == input.sites[v])
                return vertex_pair(u, v);
    }
    return std::nullopt;
}

} // namespace boost_tww::detail
