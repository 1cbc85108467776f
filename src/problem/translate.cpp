#include "problem/translate.hpp"

#include "graph/deferred_graph.hpp"
#include "graph/vertex_sets.hpp"
#include "problem/fixed_vertices.hpp"
#include "support/values.hpp"

#include <boost_tww/detail/amounts.hpp>
#include <boost_tww/detail/compact_graph.hpp>
#include <boost_tww/detail/rounding.hpp>

#include <boost/assert.hpp>

#include <numeric>
#include <utility>

namespace boost_tww::detail {

namespace {

void check_question(const instance& input, problem kind, std::size_t radius) {
    const auto refuse_if = [](bool is_wrong, const char* cause) {
        if (is_wrong)
            throw invalid_input(cause);
    };
    const bool has_lengths = input.arcs && input.arcs->has_lengths();
    const bool is_cover = kind == problem::vertex_cover;
    refuse_if(radius == 0, "the radius is 0, and must be 1 or more");
    refuse_if(!input.sites.empty() && kind != problem::dominating_set,
              "a two-sided graph has only the problem of dominating set");
    refuse_if(
        !input.sites.empty() && radius != 1,
        "a site of a two-sided graph reaches just its own edges, so it has no radius in edges");
    refuse_if(is_cover && (radius != 1 || has_lengths),
              "vertex cover has no radius and no rings, and so takes no lengths or points");
    refuse_if(is_cover && !input.weights.empty(),
              "vertex cover counts edges, so it takes no vertex weights");
    refuse_if(is_cover && !input.demands.empty(),
              "vertex cover has no targets that need several sites");
    refuse_if(kind == problem::connected_dominating_set && !input.demands.empty(),
              "connected dominating set does not serve targets that need several sites");
    refuse_if(!is_cover && input.weighted_edges, "only vertex cover takes edge weights");
    refuse_if(has_lengths && radius != 1,
              "the radius is a distance already, so the options cannot give one in edges");
    if (input.ring_unit > 1 && !input.total_weight((value_limit - 1) / input.ring_unit))
        throw overflow_error(
            "overflow: in the decimal places of the rings' shares, the total weight reaches 2^60");
}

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

std::unique_ptr<ball_search> reach_search(const instance& input, problem kind, std::size_t radius) {
    check_question(input, kind, radius);
    return kind == problem::vertex_cover ? nullptr : search_of(input, radius);
}

instance with_open_radius(const instance& input, problem kind, std::size_t radius, meter& work) {
    if (kind == problem::vertex_cover || !input.rings.empty() || radius != 1)
        throw invalid_input(
            "the least radius does not go with vertex cover, rings or a given radius in edges");
    if (input.arcs && input.arcs->points && kind != problem::dominating_set)
        throw invalid_input("the least radius of points does not go with connected or independent "
                            "sets, since the radius also decides which points are adjacent");
    instance measured = input;
    measured.arcs = measured_arcs(input, "the least radius", work);
    check_question(measured, kind, radius);
    return measured;
}

coverage_problem translate(const instance& input, problem kind, std::size_t radius, meter& work,
                           unsigned threads) {
    check_question(input, kind, radius);
    coverage_problem p;
    p.graph = input.graph;
    p.candidates = input.candidates;
    p.candidates.resize(p.graph->order(), 1);
    for (const vertex_id v : input.fixed)
        p.candidates[v] = 0;
    if (kind == problem::vertex_cover) {
        target_edges(p, input, work);
        return p;
    }
    if (kind == problem::independent_dominating_set)
        p.rule.condition = side_condition::independent;
    else if (kind == problem::connected_dominating_set)
        p.rule.condition = side_condition::connected;
    if (const deferred_graph* const points = as_deferred(*p.graph);
        points != nullptr && !p.is_monotone())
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

coverage_problem translate(const instance& input, problem kind, std::size_t radius) {
    call_limits none;
    meter work(none);
    return translate(input, kind, radius, work);
}

std::optional<value_type> threshold_of(const solve_options& options, value_type total,
                                       const instance& input) {
    if (options.at_least && options.at_least_share)
        throw invalid_input("the options have both at_least and at_least_share");
    return options.at_least_share ? share_in_units(*options.at_least_share, total, input)
                                  : options.at_least;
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
