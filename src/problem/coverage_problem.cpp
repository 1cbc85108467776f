#include "problem/coverage_problem.hpp"

#include "graph/vertex_sets.hpp"
#include "problem/knapsack.hpp"
#include "problem/ledger.hpp"

#include <boost_tww/detail/contraction_tree.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <functional>
#include <numeric>

namespace boost_tww::detail {

void choice_rule::impose(const set_condition<vertex_id>& given,
                         const std::vector<vertex_id>& fixed) {
    own = given;
    if (!fixed.empty())
        own.holds = [holds = given.holds, fixed](std::vector<vertex_id> open) {
            open.insert(open.end(), fixed.begin(), fixed.end());
            return holds(open);
        };
    is_void = is_void || (own.is_hereditary && !own.holds({}));
}

bool choice_rule::admits(const std::vector<vertex_id>& chosen) const {
    if (is_void || (own.holds && !own.holds(chosen)))
        return false;
    if (chosen.empty())
        return anchors.rows() <= 1;
    for (std::size_t row = 0; row < anchors.rows(); ++row)
        if (std::none_of(chosen.begin(), chosen.end(), [&](vertex_id v) {
                return std::binary_search(anchors[row].begin(), anchors[row].end(), v);
            }))
            return false;
    return true;
}

feature_set coverage_problem::features() const {
    feature_set has;
    switch (rule.condition) {
    case side_condition::none: break;
    case side_condition::independent: has = {feature::independence}; break;
    case side_condition::connected: has = {feature::connectedness}; break;
    }
    has.add_if(rule.budget.has_value(), feature::costs);
    has.add_if(rule.anchors.rows() > 0, feature::anchors);
    has.add_if(targets_are_edges(), feature::edge_targets);
    has.add_if(!demands.empty(), feature::demands);
    has.add_if(static_cast<bool>(rule.own.holds), feature::own_condition);
    return has;
}

void coverage_problem::allow(spend_type amount) {
    if (!rule.budget) {
        rule.k = static_cast<std::uint32_t>(std::min(amount, spend_type{order()} + 1));
        return;
    }
    const std::vector<vertex_id> all = candidate_list();
    std::vector<value_type> offered;
    offered.reserve(all.size());
    for (const vertex_id v : all)
        offered.push_back(costs[v]);
    rule.budget = static_cast<value_type>(std::min(amount, spent_by(all)));
    rule.k = most_that_fit(std::move(offered), *rule.budget);
}

spend_type coverage_problem::spent_by(const std::vector<vertex_id>& chosen) const {
    value_type sum = 0;
    for (const vertex_id v : chosen)
        sum += cost_of(v);
    return static_cast<spend_type>(sum);
}

std::vector<vertex_id> coverage_problem::candidate_list() const {
    std::vector<vertex_id> all;
    for (vertex_id v = 0; v < order(); ++v)
        if (candidates[v] != 0)
            all.push_back(v);
    return all;
}

value_type coverage_problem::total_weight() const {
    return targets_are_edges() ? static_cast<value_type>(graph->edge_count())
                               : std::accumulate(weights.begin(), weights.end(), value_type{0});
}

value_type coverage_problem::reached_weight(const std::vector<vertex_id>& chosen) const {
    value_type sum = 0;
    if (targets_are_edges()) {
        for (const vertex_id v : chosen)
            sum += graph->degree(v);
        return sum - inner_edges(*graph, chosen);
    }
    if (demands.empty()) {
        for (const vertex_id target : reach->reached(chosen))
            sum += weights[target];
        return sum;
    }
    std::vector<std::uint32_t> counts(weights.size());
    call_limits none;
    meter work(none);
    reach->count_reaches(chosen, greatest_demand(), counts, work);
    for (std::size_t target = 0; target < counts.size(); ++target)
        sum += counts[target] >= demands[target] ? weights[target] : 0;
    return sum;
}

std::optional<value_type> coverage_problem::value(const std::vector<vertex_id>& chosen) const {
    bool is_met = rule.admits(chosen);
    switch (rule.condition) {
    case side_condition::none: break;
    case side_condition::independent: is_met = is_met && inner_edges(*graph, chosen) == 0; break;
    case side_condition::connected: is_met = is_met && induces_connected(*graph, chosen); break;
    }
    return is_met ? std::optional(reached_weight(chosen)) : std::nullopt;
}

void coverage_problem::prepare(meter& work) const {
    if (reach)
        reach->prepare(work);
}

bool is_implicit(const coverage_problem& p) {
    return p.target_graph() != nullptr && as_tree(*p.target_graph()) != nullptr;
}

bool is_model_cover(const coverage_problem& p) {
    return p.targets_are_edges() && is_implicit(p) && !p.rule.budget && p.is_monotone();
}

void offer_filled(const coverage_problem& p, std::vector<vertex_id> vertices, value_type value,
                  ledger& known) {
    BOOST_ASSERT(p.value(vertices) == value);
    BOOST_ASSERT(p.spent_by(vertices) <= p.allowance() &&
                 (vertices.size() == p.rule.k || p.allows_fewer()));
    if (vertices.size() < p.rule.k && !p.rule.budget) {
        vertex_mask free = p.candidates;
        for (const vertex_id v : vertices)
            free[v] = 0;
        for (vertex_id v = 0; vertices.size() < p.rule.k; ++v)
            if (free[v] != 0)
                vertices.push_back(v);
        value = p.reached_weight(vertices);
    }
    known.offer(value, vertices);
}

} // namespace boost_tww::detail
