#include "relaxation/candidate_prices.hpp"

#include "relaxation/certificate.hpp"

#include <algorithm>

namespace boost_tww::detail {

namespace {

/// At least the sum of any k + 1 scores.
double magnitude(const coverage_problem& p) {
    const value_type best_score = p.targets_are_edges() ? p.order() : p.total_weight();
    return static_cast<double>(best_score) * (p.rule.k + 1.0);
}

/// Fills in the scores that follow from the multipliers.
void score_candidates(const coverage_problem& p, candidate_prices& prices, meter& work) {
    work.spend(2 * p.footprint());
    if (!p.targets_are_edges()) {
        prices.scores = p.reach->sums(prices.of_targets.values);
        return;
    }
    prices.scores.resize(p.order());
    for (vertex_id v = 0; v < p.order(); ++v)
        prices.scores[v] = value_type{p.graph->degree(v)} << prices.of_targets.shift;
}

/// Shares the price of each group among its targets, by their weights. However that is rounded,
/// each price lies between 0 and its target's weight, which is all that the bound needs.
void price_targets(const coverage_problem& p, const core_system& core, const rounded_prices& prices,
                   candidate_prices& lifted) {
    std::vector<double> rates;
    rates.reserve(core.segments.size());
    for (const core_system::segment& s : core.segments)
        rates.push_back(s.group == no_vertex
                            ? 0
                            : static_cast<double>(prices.values[s.group]) /
                                  static_cast<double>(core.system.groups[s.group].weight));
    std::vector<value_type>& values = lifted.of_targets.values;
    values = large_vector<value_type>(p.weights.size());
    lifted.constant += with_fast_counting([&] {
        value_type sum = 0;
        for (vertex_id target = 0; target < values.size(); ++target) {
            const double rate = rates[core.index.segment_of(p.reach->position(target))];
            const value_type whole = p.weights[target] << prices.shift;
            const value_type price = std::min(
                whole, static_cast<value_type>(rate * static_cast<double>(p.weights[target])));
            values[target] = whole - price;
            sum += price;
        }
        return sum;
    });
}

} // namespace

candidate_prices plain_prices(const coverage_problem& p, meter& work) {
    candidate_prices prices;
    prices.of_targets.values = p.weights;
    score_candidates(p, prices, work);
    return prices;
}

candidate_prices lift_prices(const coverage_problem& p, const core_system& core, meter& work) {
    const set_system& system = core.system;
    const rounded_prices prices(system, magnitude(p));
    candidate_prices lifted;
    lifted.of_targets.shift = prices.shift;
    price_targets(p, core, prices, lifted);
    score_candidates(p, lifted, work);
    // Edges are known only among the core, so only the core pays for them.
    for (group_id g = 0; g < system.groups.size(); ++g)
        if (p.targets_are_edges() || system.groups[g].type == group::kind::conflict) {
            lifted.constant += prices.surplus(system, g);
            for (const item_id i : system.members[g])
                lifted.scores[system.vertex[i]] -= prices.values[g];
        }
    return lifted;
}

} // namespace boost_tww::detail
