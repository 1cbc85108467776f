#include "graph/objective.hpp"
#include "graph/power.hpp"
#include "search/connected_search.hpp"
#include "search/system_search.hpp"
#include "solve/selection_table.hpp"
#include "solve/tree_source.hpp"

#include <boost_tww/detail/selection_engine.hpp>

#include <algorithm>

namespace boost_tww::detail {
namespace {

/// The most that any choice can be worth. Throws if the bounds on k vertices could overflow.
value_type ceiling(const instance& input, problem kind, std::size_t k) {
    if (kind == problem::vertex_cover)
        return static_cast<value_type>(input.graph->edge_count());
    const value_type most =
        (value_limit - 1) /
        static_cast<value_type>(std::min<std::size_t>(k, input.graph->order()) + 1);
    const std::optional<value_type> total = input.total_weight(most);
    if (!total)
        throw overflow_error("overflow: the total weight times k + 1 must stay below 2^60");
    return *total;
}

void check_question(const instance& input, problem kind, std::size_t radius) {
    if (radius == 0)
        throw invalid_input("the radius is 0, and must be 1 or more");
    if (kind == problem::vertex_cover && radius != 1)
        throw invalid_input("vertex cover has no radius");
    if (kind == problem::vertex_cover && !input.weights.empty())
        throw invalid_input("vertex cover counts edges, so it takes no vertex weights");
}

void search(selection_problem& p, const std::vector<vertex_pair>* sequence,
            const solve_options& options, ledger& known, budget& limits) {
    meter work(limits);
    memory_lease lease(limits);
    if (options.radius > 1)
        p.reach =
            std::make_shared<const compact_graph>(power(*p.graph, options.radius, work, lease));
    const presolved left = presolve(p, options.pruning, known, work);
    if (left.alive.empty() || (left.alive.size() < p.k && !p.is_monotone()))
        known.exhausted();
    if (known.settled())
        return;

    // The system of a twin model can be as large as its edge list.
    const bool implicit = as_tree(*p.reach) != nullptr && !left.system;
    const bool automatic = options.method == method::automatic;
    search_plan plan;
    if (options.method == method::branch_and_bound || (automatic && !implicit))
        plan.branching = p.is_connected()
                             ? connected_search(p, left, options.pruning, known, limits)
                             : system_search(p, left, options.pruning, known, limits);
    const vertex_id most_width = automatic ? automatic_width : no_vertex;
    if (options.method != method::branch_and_bound)
        plan.table = [&] {
            return make_selection_table(p, left, sequence, options.pruning, most_width, known,
                                        limits);
        };
    plan.head_start = 200 * p.reach->footprint();
    known.credit(plan.branching ? method::branch_and_bound : method::twin_width);
    run_plan(plan, options.threads, known, limits);
}

/// A search that is stopped at once still answers, where any k vertices will do.
void offer_any(const selection_problem& p, std::size_t radius, ledger& known) {
    std::vector<vertex_id> chosen;
    for (vertex_id v = 0; v < p.order(); ++v)
        if (p.candidates[v] != 0)
            chosen.push_back(v);
    std::nth_element(
        chosen.begin(), chosen.begin() + (p.k - 1), chosen.end(),
        [&](vertex_id a, vertex_id b) { return p.graph->degree(a) > p.graph->degree(b); });
    chosen.resize(p.k);
    if (const auto value = objective(*p.graph, p.weights, p.kind, chosen, radius))
        known.offer(*value, chosen);
}

} // namespace

std::optional<value_type> evaluate_selection(const instance& input, problem kind,
                                             std::vector<vertex_id> chosen, std::size_t radius) {
    check_question(input, kind, radius);
    ceiling(input, kind, 0);
    std::sort(chosen.begin(), chosen.end());
    if (std::adjacent_find(chosen.begin(), chosen.end()) != chosen.end() ||
        !input.are_candidates(chosen))
        return std::nullopt;
    return objective(*input.graph, input.weights, kind, chosen, radius);
}

solve_result<vertex_id> solve_selection(const instance& input,
                                        const std::vector<vertex_pair>* sequence, problem kind,
                                        std::size_t k, const solve_options& options) {
    check_question(input, kind, options.radius);
    ledger known(0, ceiling(input, kind, k), options.at_least);
    const vertex_id order = input.graph->order();
    selection_problem p{kind,          static_cast<std::uint32_t>(k),
                        input.graph,   input.graph,
                        input.weights, input.candidates};
    p.weights.resize(order, 1);
    p.candidates.resize(order, 1);
    const bool on_tree = options.method == method::twin_width ||
                         (options.method == method::automatic && as_tree(*input.graph) != nullptr);
    known.credit(on_tree ? method::twin_width : method::branch_and_bound);

    run_limited(options, known, [&](budget& limits) {
        if (k == 0)
            known.offer(0, {});
        if (k == 0 ||
            k > static_cast<std::size_t>(std::count(p.candidates.begin(), p.candidates.end(), 1)))
            return known.exhausted();
        search(p, sequence, options, known, limits);
    });
    if (!known.settled() && !known.has_solution())
        offer_any(p, options.radius, known);
    solve_result<vertex_id> result = known.result();
    std::sort(result.vertices.begin(), result.vertices.end());
    return result;
}

} // namespace boost_tww::detail
