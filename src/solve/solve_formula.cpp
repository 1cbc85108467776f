#include "formula/evaluate.hpp"
#include "solve/method_list.hpp"
#include "solve/solver_call.hpp"
#include "support/verify.hpp"
#include "tuples/tuple_improver.hpp"

#include <boost_tww/detail/amounts.hpp>
#include <boost_tww/detail/formula_engine.hpp>
#include <boost_tww/detail/rounding.hpp>

#include <cmath>
#include <optional>
#include <vector>

namespace boost_tww::detail {

namespace {

/// A first tuple for every method to start from, and to show if it is stopped.
void find_first_tuple(const formula_problem& p, bool pruning, ledger& known, call_limits& limits) {
    // In the dive each variable lists the later ones, at worst in some passes over the graph for
    // each.
    constexpr std::uint64_t passes_per_pair = 20;
    tuple_improver search(p, 0, known, limits);
    if (pruning)
        known.bound(search.first_bound());
    const std::uint64_t until = search.work_spent() + passes_per_pair * p.graph->footprint() *
                                                          p.variables() * p.variables();
    while (!known.settled() && !known.has_solution() && search.work_spent() < until &&
           search.step()) {
    }
}

/// A graph without a contraction to split has one tuple or none.
void try_only_tuple(const instance& input, const formula& f, ledger& known) {
    const std::vector<vertex_id> tuple(f.variables().size(), 0);
    if (input.graph->order() == 1)
        if (const std::optional<value_type> value = evaluate_formula(input, f, tuple))
            known.offer(*value, tuple);
    known.exhausted();
}

} // namespace

solve_result<vertex_id> solve_formula(const instance& input,
                                      const std::vector<vertex_pair>* sequence, const formula& f,
                                      const solve_options& options) {
    refuse_in_formula(input);
    if (options.radius != 1)
        throw invalid_input("a formula has no radius: check it on graph_power(g, radius)");
    if (options.at_least_share)
        throw invalid_input("a formula has no total weight to take a share of: use at_least");
    std::optional<value_type> threshold = f.threshold();
    double multiple = 0;
    for (const count_sum::term& term : f.sum().terms)
        multiple += std::abs(static_cast<double>(term.factor));
    if (threshold)
        threshold = threshold_in_units(*threshold, input, multiple);
    if (options.at_least && threshold && options.at_least != threshold)
        throw invalid_input("the formula and the options have different thresholds");
    const value_range range = sum_range(input, f);
    const formula_problem p(input, f);
    solver_call call(options);
    const method_list methods(options.method);
    methods.require_served(p);
    ledger known(range.least, range.most, options.at_least ? options.at_least : threshold);
    known.expect(usual_method(options.method));
    call.run(known, [&] {
        if (p.order() <= 1)
            return try_only_tuple(input, f, known);
        find_first_tuple(p, options.pruning, known, call.limits);
        if (known.settled())
            return;
        given_sequence given{sequence, nullptr, {}};
        const search_context context{options, given, known, call.limits};
        methods.schedule_for(p, context)->run();
    });
    solve_result<vertex_id> result = known.result();
    verify(!result.has_solution || evaluate_formula(input, f, result.vertices) == result.value,
           "a tuple is not worth what was claimed");
    result.value_units = input.value_units;
    return result;
}

} // namespace boost_tww::detail
