#include "solve/evaluate.hpp"

#include "formula/evaluate.hpp"
#include "graph/vertex_sets.hpp"
#include "solve/service_table.hpp"

#include <boost_tww/evaluate.hpp>

#include <algorithm>
#include <cmath>

namespace boost_tww::detail {

namespace {

bool meets_conditions(const resolved_question& q, const std::vector<vertex_id>& open) {
    if (q.condition.holds && !q.condition.holds(open))
        return false;
    switch (q.adjacency) {
    case side_condition::independent: return inner_edges(*q.input->graph, open) == 0;
    case side_condition::connected: return induces_connected(*q.input->graph, open);
    case side_condition::none: break;
    }
    return true;
}

value_type covered_weight(const instance& input, const std::vector<vertex_id>& open) {
    value_type sum = 0;
    if (!input.weighted_edges) {
        for (const vertex_id v : open)
            sum += input.graph->degree(v);
        return sum - inner_edges(*input.graph, open);
    }
    vertex_mask is_open(input.graph->order());
    for (const vertex_id v : open)
        is_open[v] = 1;
    const auto& [edges, weights] = *input.weighted_edges;
    for (std::size_t e = 0; e < edges.size(); ++e)
        sum += is_open[edges[e].first] != 0 || is_open[edges[e].second] != 0 ? weights[e] : 0;
    return sum;
}

value_type dominated_weight(const resolved_question& q, const std::vector<vertex_id>& chosen,
                            const std::vector<vertex_id>& open) {
    const instance& input = *q.input;
    value_type sum = 0;
    if (!input.demands.empty()) {
        call_limits none;
        meter work(none);
        const service_list served = service_by(input, chosen, q.radius, work);
        for (vertex_id v = 0; v < served.size(); ++v)
            sum += std::isinf(served[v].distance)
                       ? 0
                       : input.weight(v) * input.share_at(served[v].distance);
    } else if (input.arcs) {
        const std::unique_ptr<ball_search> search = search_of(input, q.radius);
        for (const vertex_id v : search->run(open))
            sum += input.weight(v) * input.share_at(search->distance(v));
    } else {
        for (const vertex_id v : ball(*input.graph, open, q.radius))
            sum += input.weight(v);
    }
    return sum;
}

/// Nothing if a target goes unreached that must not.
std::optional<value_type> payment_of(const resolved_question& q,
                                     const std::vector<vertex_id>& chosen,
                                     const std::vector<vertex_id>& open) {
    const instance& input = *q.input;
    const std::unique_ptr<ball_search> search = search_of(input, 1);
    vertex_mask is_reached(input.graph->order());
    value_type sum = 0;
    for (const vertex_id v : search->run(open)) {
        is_reached[v] = 1;
        sum += q.scale->of_target(input.weight(v), search->distance(v));
    }
    for (vertex_id v = 0; v < is_reached.size(); ++v)
        if (is_reached[v] == 0 && input.weight(v) > 0) {
            const std::optional<value_type> own = q.scale->unreached(input.weight(v));
            if (!own)
                return std::nullopt;
            sum += *own;
        }
    for (const vertex_id v : chosen)
        sum += q.scale->of_site(input.cost(v));
    return sum;
}

} // namespace

void describe_distance(const resolved_question& q, answer<vertex_id>& found) {
    found.distance = found.objective;
    found.cost = 0;
    for (const vertex_id v : found.vertices) {
        found.distance -= q.scale->of_site(q.input->cost(v));
        found.cost += q.input->cost(v);
    }
    std::vector<vertex_id> open = found.vertices;
    open.insert(open.end(), q.input->fixed.begin(), q.input->fixed.end());
    found.value = q.scale->unreached(1) ? dominated_weight(q, found.vertices, open) : q.total();
}

std::optional<value_type> value_of(const resolved_question& q,
                                   const std::vector<vertex_id>& chosen) {
    const instance& input = *q.input;
    if (q.formula)
        return evaluate_formula(input, *q.formula, chosen);
    std::vector<vertex_id> open = chosen;
    open.insert(open.end(), input.fixed.begin(), input.fixed.end());
    if (!std::is_sorted(open.begin(), open.end()))
        std::sort(open.begin(), open.end());
    if (std::adjacent_find(open.begin(), open.end()) != open.end() ||
        !input.are_candidates(chosen) || !meets_conditions(q, open))
        return std::nullopt;
    if (q.scale)
        return payment_of(q, chosen, open);
    return q.targets_are_edges ? covered_weight(input, open) : dominated_weight(q, chosen, open);
}

resolved_question at_printed_radius(const resolved_question& q, double radius) {
    call_limits none;
    meter work(none);
    instance near = *q.input;
    near.arcs = std::make_shared<const arc_network>(
        measured_arcs(near, "the least radius", work)->within_printed(radius));
    near.set_rings({{std::min(radius, near.arcs->radius()), 1}});
    return q.on(std::move(near));
}

std::optional<value_type> evaluate_question(const instance& input, const question<vertex_id>& asked,
                                            const std::vector<vertex_id>& chosen) {
    return value_of(resolve(input, asked, purpose::judging), chosen);
}

} // namespace boost_tww::detail
