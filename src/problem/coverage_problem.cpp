#include "problem/coverage_problem.hpp"

#include "graph/vertex_sets.hpp"
#include "problem/ledger.hpp"

#include <boost_tww/detail/contraction_tree.hpp>

#include <boost/assert.hpp>

#include <numeric>

namespace boost_tww::detail {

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
    for (const vertex_id target : reach->reached(chosen))
        sum += weights[target];
    return sum;
}

std::optional<value_type> coverage_problem::value(const std::vector<vertex_id>& chosen) const {
    if ((rule.condition == side_condition::independent && inner_edges(*graph, chosen) > 0) ||
        (rule.condition == side_condition::connected && !induces_connected(*graph, chosen)))
        return std::nullopt;
    return reached_weight(chosen);
}

void coverage_problem::prepare(meter& work) const {
    if (reach)
        reach->prepare(work);
}

bool is_implicit(const coverage_problem& p) {
    return p.target_graph() != nullptr && as_tree(*p.target_graph()) != nullptr;
}

void offer_filled(const coverage_problem& p, std::vector<vertex_id> vertices, value_type value,
                  ledger& known) {
    BOOST_ASSERT(p.value(vertices) == value);
    BOOST_ASSERT(vertices.size() == p.rule.k || (vertices.size() < p.rule.k && p.is_monotone()));
    if (vertices.size() < p.rule.k) {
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
