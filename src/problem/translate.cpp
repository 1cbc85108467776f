#include "problem/translate.hpp"

#include "graph/deferred_graph.hpp"
#include "graph/vertex_sets.hpp"
#include "problem/fixed_vertices.hpp"
#include "support/values.hpp"

#include <boost_tww/detail/amounts.hpp>
#include <boost_tww/detail/compact_graph.hpp>

#include <boost/assert.hpp>

#include <numeric>
#include <utility>

namespace boost_tww::detail {

namespace {

void take_out_reached(coverage_problem& p, const std::vector<vertex_id>& targets) {
    for (const vertex_id target : targets)
        p.fixed_value += std::exchange(p.weights[target], 0);
}

/// A target becomes one for each ring, which weighs what that ring's share exceeds the next by. A
/// site in some ring is in all the later ones too, so their weights add up to its share.
std::vector<std::shared_ptr<const arc_network>> target_rings(coverage_problem& p,
                                                             const instance& input) {
    checked_order(input.rings.size() * p.order());
    std::vector<std::shared_ptr<const arc_network>> layers;
    p.weights.clear();
    for (std::size_t j = 0; j < input.rings.size(); ++j) {
        const auto [radius, share] = input.rings[j];
        const value_type next = j + 1 < input.rings.size() ? input.rings[j + 1].second : 0;
        layers.push_back(std::make_shared<const arc_network>(input.arcs->within(radius)));
        for (vertex_id v = 0; v < p.order(); ++v)
            p.weights.push_back(input.weight(v) * (share - next));
    }
    return layers;
}

/// Lowers the demands by the fixed vertices, which `all` reaches from, and takes out those that are
/// met.
void take_out_met(coverage_problem& p, const instance& input, const reach_map& all, meter& work) {
    for (std::size_t target = 0; target < p.weights.size(); ++target)
        p.demands.push_back(input.demands[target % p.order()]);
    std::vector<std::uint32_t> counts(p.weights.size());
    all.count_reaches(input.fixed, p.greatest_demand(), counts, work);
    for (std::size_t target = 0; target < p.weights.size(); ++target) {
        p.demands[target] -= std::min(p.demands[target], counts[target]);
        if (p.demands[target] == 0)
            p.fixed_value += std::exchange(p.weights[target], 0);
        if (p.weights[target] == 0)
            p.demands[target] = 1;
    }
    if (std::all_of(p.demands.begin(), p.demands.end(), [](std::uint32_t d) { return d == 1; }))
        p.demands.clear();
}

void target_along_arcs(coverage_problem& p, const instance& input, std::size_t radius,
                       unsigned threads, meter& work) {
    const auto layers =
        input.rings.empty() ? std::vector{listed_arcs(input, work)} : target_rings(p, input);
    const auto reach = [&] {
        return reach_along_arcs(layers, {radius, !input.sites.empty()}, p.candidates, p.weights,
                                threads);
    };
    if (!input.demands.empty())
        take_out_met(p, input, *reach(), work);
    else if (!input.fixed.empty())
        take_out_reached(p, reach()->reached(input.fixed));
    p.reach = reach();
}

void target_edges(coverage_problem& p, const instance& input, meter& work) {
    if (input.weighted_edges) {
        const std::vector<vertex_pair>& edges = input.weighted_edges->edges;
        const vertex_id count = checked_order(edges.size());
        const auto list_ends = [&](auto emit) {
            for (vertex_id e = 0; e < count; ++e) {
                emit(edges[e].first, e);
                emit(edges[e].second, e);
            }
        };
        p.reach = reach_by_lists(ragged<vertex_id>::gather(p.order(), list_ends), count);
        p.weights = input.weighted_edges->weights;
        take_out_reached(p, p.reach->reached(input.fixed));
    } else if (!input.fixed.empty()) {
        p.graph = std::make_shared<const compact_graph>(
            p.order(), edges_avoiding(*input.graph, input.fixed, work));
        p.fixed_value = static_cast<value_type>(input.graph->edge_count() - p.graph->edge_count());
    }
}

} // namespace

resolved_question with_lengths(const resolved_question& q, const std::string& user, meter& work) {
    instance measured = *q.input;
    measured.arcs = measured_arcs(measured, user, work);
    return q.on(std::move(measured));
}

coverage_problem translate(const resolved_question& q, meter& work, unsigned threads) {
    const instance& input = *q.input;
    const std::size_t radius = q.radius;
    coverage_problem p;
    p.graph = input.graph;
    p.candidates = input.candidates;
    p.candidates.resize(p.graph->order(), 1);
    for (const vertex_id v : input.fixed)
        p.candidates[v] = 0;
    if (q.condition.holds)
        p.rule.impose(q.condition, input.fixed);
    if (q.targets_are_edges) {
        target_edges(p, input, work);
        return p;
    }
    p.rule.condition = q.adjacency;
    if (const deferred_graph* const points = as_deferred(*p.graph);
        points != nullptr && q.adjacency != side_condition::none)
        points->lists(work);
    extend_condition(p, input.fixed, work);

    p.weights = input.weights;
    p.weights.resize(p.order(), 1);
    if (input.arcs || !input.demands.empty()) {
        target_along_arcs(p, input, radius, threads, work);
        return p;
    }
    if (!input.fixed.empty())
        take_out_reached(p, ball(*input.graph, input.fixed, radius));
    p.reach = reach_in_graph(input.graph, radius);
    return p;
}

value_type add_costs(coverage_problem& p, const instance& input) {
    p.rule.budget = 0;
    p.costs.assign(p.order(), 0);
    value_type unit = 0;
    for (const vertex_id v : p.candidate_list()) {
        p.costs[v] = input.cost(v);
        BOOST_ASSERT(p.costs[v] >= 0);
        unit = std::gcd(unit, p.costs[v]);
    }
    unit = std::max<value_type>(unit, 1);
    for (value_type& cost : p.costs)
        cost /= unit;
    return unit;
}

coverage_problem translate_full_cover(const cover_system& system) {
    BOOST_ASSERT(system.has_unit_demands());
    coverage_problem p;
    p.candidates.assign(system.sites(), 1);
    if (!system.has_unit_costs()) {
        p.rule.budget = 0;
        p.costs = system.cost;
    }
    std::vector<vertex_pair> edges;
    for (target_id t{0}; t < system.targets() && system.sites_of[t].size() == 2; ++t)
        edges.emplace_back(system.sites_of[t][0], system.sites_of[t][1]);
    if (edges.size() == system.targets()) {
        p.graph = std::make_shared<const compact_graph>(system.sites(), edges);
    } else {
        p.reach = reach_by_lists(numbered_as<vertex_id>(system.targets_of), system.targets());
        p.weights.assign(system.targets(), 1);
    }
    return p;
}

} // namespace boost_tww::detail
