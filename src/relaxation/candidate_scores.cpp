#include "relaxation/candidate_scores.hpp"

#include "relaxation/certificate.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

namespace {

/// At least the sum of any k + 1 scores.
double magnitude(const coverage_problem& p) {
    const value_type best_score = p.targets_are_edges() ? p.order() : p.total_weight();
    return static_cast<double>(best_score) * (p.rule.k + 1.0);
}

/// Fills in the scores that follow from the multipliers.
void score_candidates(const coverage_problem& p, candidate_scores& scored, meter& work) {
    work.spend(2 * p.footprint());
    if (!p.targets_are_edges()) {
        scored.scores = p.reach->sums(scored.multipliers.values);
        return;
    }
    scored.scores.resize(p.order());
    for (vertex_id v = 0; v < p.order(); ++v)
        scored.scores[v] = value_type{p.graph->degree(v)} << scored.multipliers.shift;
}

/// Shares the dual of each group among its targets, by their weights. However that is rounded,
/// each dual lies between 0 and its target's weight, which is all that the bound needs.
void set_multipliers(const coverage_problem& p, const core_system& core, const rounded_duals& duals,
                     candidate_scores& lifted) {
    std::vector<double> rates;
    rates.reserve(core.segments.size());
    for (const core_system::segment& s : core.segments)
        rates.push_back(s.group == no_group
                            ? 0
                            : static_cast<double>(duals.values[s.group]) /
                                  static_cast<double>(core.system.groups[s.group].weight));
    std::vector<value_type>& values = lifted.multipliers.values;
    values = large_vector<value_type>(p.weights.size());
    lifted.constant += with_fast_counting([&] {
        value_type sum = 0;
        for (vertex_id target = 0; target < values.size(); ++target) {
            const double rate = rates[core.index.segment_of(p.reach->position(target))];
            const value_type whole = p.weights[target] << duals.shift;
            const value_type dual = std::min(
                whole, static_cast<value_type>(rate * static_cast<double>(p.weights[target])));
            BOOST_ASSERT(dual >= 0 && whole >> duals.shift == p.weights[target]);
            values[target] = whole - dual;
            sum += dual;
        }
        return sum;
    });
}

} // namespace

candidate_scores plain_scores(const coverage_problem& p, meter& work) {
    candidate_scores scored;
    scored.multipliers.values = p.weights;
    score_candidates(p, scored, work);
    return scored;
}

candidate_scores lift_duals(const coverage_problem& p, const core_system& core, meter& work) {
    const set_system& system = core.system;
    const rounded_duals duals(system, magnitude(p));
    candidate_scores lifted;
    lifted.multipliers.shift = duals.shift;
    set_multipliers(p, core, duals, lifted);
    score_candidates(p, lifted, work);
    // Edges are known only among the core, so only the core pays for them.
    for (group_id g{0}; g < system.groups.size(); ++g)
        if (p.targets_are_edges() || system.groups[g].type == group::kind::conflict) {
            lifted.constant += duals.surplus(system, g);
            for (const item_id i : system.members[g])
                lifted.scores[system.vertex[i]] -= duals.values[g];
        }
    return lifted;
}

} // namespace boost_tww::detail
