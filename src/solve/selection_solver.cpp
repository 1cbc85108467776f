#include "solve/selection_solver.hpp"

#include "branching/connected_search.hpp"
#include "branching/system_search.hpp"
#include "graph/objective.hpp"
#include "graph/power.hpp"
#include "profile_table/selection_table.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace boost_tww::detail {

void check_question(const instance& input, problem kind, std::size_t radius) {
    if (radius == 0)
        throw invalid_input("the radius is 0, and must be 1 or more");
    if (kind == problem::vertex_cover && radius != 1)
        throw invalid_input("vertex cover has no radius");
    if (kind == problem::vertex_cover && !input.weights.empty())
        throw invalid_input("vertex cover counts edges, so it takes no vertex weights");
}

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

selection_solver::selection_solver(const instance& input, const std::vector<vertex_pair>* sequence,
                                   problem kind, const solve_options& options, call_clock& clock)
    : input_(input), options_(options),
      clock_(clock), p_{kind, 0, input.graph, input.graph, input.weights, input.candidates},
      sequence_{sequence, nullptr} {
    check_question(input, kind, options.radius);
    p_.weights.resize(p_.order(), 1);
    p_.candidates.resize(p_.order(), 1);
    candidates_ =
        static_cast<std::size_t>(std::count(p_.candidates.begin(), p_.candidates.end(), 1));
}

void selection_solver::search(depth how_far, ledger& known, budget& limits) {
    meter work(limits);
    memory_lease lease(limits);
    if (p_.reach != p_.graph)
        lease.grow(sizeof(vertex_id) * p_.reach->footprint());
    else if (options_.radius > 1)
        p_.reach =
            std::make_shared<const compact_graph>(power(*p_.graph, options_.radius, work, lease));
    const bool pruning = options_.pruning;
    const presolved left = presolve(p_, pruning, warm_, known, work);
    if (left.alive.empty() || (left.alive.size() < p_.k && !p_.is_monotone()))
        known.exhausted();
    if (known.settled() || how_far == depth::front_end)
        return;

    // The system of a twin model can be as large as its edge list.
    const bool implicit = as_tree(*p_.reach) != nullptr && !left.system;
    const bool automatic = options_.method == method::automatic;
    search_plan plan;
    if (options_.method == method::branch_and_bound || (automatic && !implicit))
        plan.branching = p_.is_connected() ? connected_search(p_, left, pruning, known, limits)
                                           : system_search(p_, left, pruning, known, limits);
    const vertex_id most_width = automatic ? automatic_width : no_vertex;
    if (options_.method != method::branch_and_bound)
        plan.table = [&] {
            return make_selection_table(p_, left, sequence_, pruning, most_width, known, limits);
        };
    plan.head_start = 200 * p_.reach->footprint();
    known.credit(plan.branching ? method::branch_and_bound : method::twin_width);
    run_plan(plan, options_.threads, known, limits);
}

/// A search that is stopped at once still answers, where any k vertices will do.
void selection_solver::offer_any(ledger& known) const {
    std::vector<vertex_id> chosen;
    for (vertex_id v = 0; v < p_.order(); ++v)
        if (p_.candidates[v] != 0)
            chosen.push_back(v);
    std::nth_element(
        chosen.begin(), chosen.begin() + (p_.k - 1), chosen.end(),
        [&](vertex_id a, vertex_id b) { return p_.graph->degree(a) > p_.graph->degree(b); });
    chosen.resize(p_.k);
    if (const auto value = objective(*p_.graph, p_.weights, p_.kind, chosen, options_.radius))
        known.offer(*value, chosen);
}

solve_result<vertex_id> selection_solver::solve(std::size_t k, std::optional<value_type> at_least,
                                                depth how_far) {
    ledger known(0, ceiling(input_, p_.kind, k), at_least);
    p_.k = static_cast<std::uint32_t>(k);
    const bool on_tree = options_.method == method::twin_width ||
                         (options_.method == method::automatic && as_tree(*p_.graph) != nullptr);
    known.credit(on_tree ? method::twin_width : method::branch_and_bound);
    run_limited(clock_.remaining(), known, [&](budget& limits) {
        if (k == 0)
            known.offer(0, {});
        if (k == 0 || k > candidates_)
            return known.exhausted();
        search(how_far, known, limits);
    });
    if (!known.settled() && !known.has_solution())
        offer_any(known);

    solve_result<vertex_id> result = known.result();
    std::sort(result.vertices.begin(), result.vertices.end());
    warm_.solution = result.vertices;
    return result;
}

} // namespace boost_tww::detail
