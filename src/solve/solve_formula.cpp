#include "formula/evaluate.hpp"
#include "formula/rewriting.hpp"
#include "solve/method_list.hpp"
#include "solve/solvers.hpp"
#include "tuples/tuple_improver.hpp"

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

answer<vertex_id> formula_not_begun(const resolved_question& q, const solver_call& call) {
    const value_range range = sum_range(*q.input, q.formula.value());
    ledger nothing(range.least, range.most, q.at_least);
    nothing.expect(usual_method(call.options.method));
    answer<vertex_id> result = nothing.result();
    result.status = status::stopped;
    result.proved_by = proof::none;
    result.value_units = q.input->value_units;
    return result;
}

answer<vertex_id> search_formula(const instance& input, const formula& f, ledger& known,
                                 solver_call& call, const std::function<void()>& search) {
    known.expect(usual_method(call.options.method));
    const auto so_far = [&](bool) {
        answer<vertex_id> now = known.result();
        now.value_units = input.value_units;
        return now;
    };
    const search_view view(call, so_far);
    known.on_change = view.listener();
    if (const auto start = call.take_start())
        known.offer(evaluate_formula(input, f, *start).value(), *start);
    call.run(search);
    return so_far(true);
}

answer<vertex_id> solve_formula(const resolved_question& q, solver_call& call) {
    std::optional<labelled_formula> plain;
    if (has_quantifiers(q.formula.value()) && !call.run([&] {
            meter work(call.limits, grace_work);
            plain = without_quantifiers(*q.input, *q.formula, work);
        }))
        return formula_not_begun(q, call);
    const instance& input = plain ? plain->input : *q.input;
    const formula& f = plain ? plain->rewritten : *q.formula;
    const search_settings& options = call.options;
    const value_range range = sum_range(input, f);
    const formula_problem p(input, f);
    const method_list methods(options.method);
    methods.require_served(p);
    ledger known(range.least, range.most, q.at_least);
    return search_formula(input, f, known, call, [&] {
        if (p.order() <= 1)
            return try_only_tuple(input, f, known);
        find_first_tuple(p, options.pruning, known, call.limits);
        if (known.settled())
            return;
        given_sequence given{call.sequence(), nullptr, {}};
        const search_context context{options, given, known, call.limits};
        methods.schedule_for(p, context)->run();
    });
}

} // namespace boost_tww::detail
