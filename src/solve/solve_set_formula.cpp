#include "counting/count_annealer.hpp"
#include "counting/plain_forms.hpp"
#include "formula/evaluate.hpp"
#include "formula/rewriting.hpp"
#include "formula/set_formula.hpp"
#include "solve/cover_solver.hpp"
#include "solve/method_list.hpp"
#include "solve/solvers.hpp"

#include <boost_tww/detail/contraction_tree.hpp>

#include <algorithm>
#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// Has another solver answer, and puts all that it shows into the formula's terms.
template <class Restore, class Solve>
answer<vertex_id> in_other_terms(const resolved_question& q, solver_call& call,
                                 const Restore& restore, const Solve& solve) {
    // A formula is never a step of another question.
    call.restore = [&](answer<vertex_id>& now) {
        restore(now);
        std::sort(now.vertices.begin(), now.vertices.end());
        now.cost = now.lower_bound = now.target = 0;
        now.value_units = q.input->value_units;
    };
    answer<vertex_id> found = solve();
    std::exchange(call.restore, nullptr)(found);
    return found;
}

answer<vertex_id> solve_as_cover(const resolved_question& q, const plain_cover& plain,
                                 solver_call& call) {
    cover_request request{0, {}, call.take_start()};
    if (q.at_least)
        request.enough = plain.base - std::clamp(*q.at_least, -value_limit, value_limit);
    const auto restore = [&](answer<vertex_id>& now) {
        now.value = plain.base - now.cost;
        now.upper_bound = plain.base - now.lower_bound;
        if (q.at_least && (now.value >= *q.at_least || now.upper_bound < *q.at_least))
            now.holds = now.value >= *q.at_least;
        if (now.holds && now.status == status::stopped) {
            now.status = status::decided;
            now.proved_by = proof::first_bounds;
        }
    };
    return in_other_terms(q, call, restore,
                          [&] { return solve_cover(plain.system, call, request); });
}

answer<vertex_id> solve_as_coverage(const resolved_question& q, plain_coverage& plain, vertex_id k,
                                    solver_call& call) {
    const auto restore = [&](answer<vertex_id>& now) {
        now.value += now.has_solution ? plain.base : 0;
        now.upper_bound += plain.base;
    };
    return in_other_terms(q, call, restore, [&] {
        std::optional<std::vector<vertex_id>> start = call.take_start();
        vertex_mask is_spare = plain.problem.candidates;
        for (std::size_t i = 0; start && i < start->size(); ++i)
            is_spare[(*start)[i]] = 0;
        for (vertex_id v = 0; start && start->size() < k; ++v)
            if (is_spare[v] != 0)
                start->push_back(v);
        selection_solver solver(std::move(plain.problem), nullptr, call);
        if (start)
            solver.start_from(std::move(*start));
        std::optional<value_type> at_least;
        if (q.at_least)
            at_least = std::clamp(*q.at_least, -value_limit, value_limit) - plain.base;
        return solver.solve(k, at_least);
    });
}

answer<vertex_id> solve_by_counts(const resolved_question& q,
                                  const std::shared_ptr<const counting_model>& model,
                                  solver_call& call) {
    const formula& f = q.formula.value();
    const value_range range = sum_range(*q.input, f);
    const method_list methods(call.options.method);
    ledger known(range.least, range.most, q.at_least);
    return search_formula(*q.input, f, known, call, [&] {
        // Its first step finds a set for every method to start from, and to show if it is stopped.
        make_count_annealer(model, 0, known, call.limits)->advance(1);
        given_sequence no_sequence;
        const search_context context{call.options, no_sequence, known, call.limits};
        methods.schedule_for(model, context)->run();
    });
}

/// Compiles the formula, and gives it to the solver that suits its model.
answer<vertex_id> solve_as_model(const resolved_question& q, solver_call& call) {
    const formula& f = q.formula.value();
    const method asked = call.options.method;
    std::shared_ptr<const counting_model> model;
    std::optional<plain_cover> cover;
    std::optional<plain_coverage> coverage;
    const bool is_posed = call.run([&] {
        meter work(call.limits, grace_work);
        model = std::make_shared<const counting_model>(compile_set_formula(*q.input, f, work));
        if (asked == method::automatic && !(cover = as_plain_cover(*model, work)))
            coverage = as_plain_coverage(*model, work);
    });
    if (!is_posed)
        return formula_not_begun(q, call);
    if (cover)
        return solve_as_cover(q, *cover, call);
    if (coverage)
        return solve_as_coverage(q, *coverage, model->most, call);
    return solve_by_counts(q, model, call);
}

/// The second of two tries, with whatever the first had that is better.
answer<vertex_id> with_best_of(const answer<vertex_id>& first, answer<vertex_id> second) {
    second.states += first.states;
    if (second.status != status::stopped)
        return second;
    second.upper_bound = std::min(second.upper_bound, first.upper_bound);
    if (first.has_solution && (!second.has_solution || first.value > second.value)) {
        second.has_solution = true;
        second.value = first.value;
        second.vertices = first.vertices;
    }
    return second;
}

} // namespace

answer<vertex_id> solve_set_formula(const resolved_question& q, solver_call& call) {
    const formula& f = q.formula.value();
    bound_labels(*q.input, f);
    call.last_shown = formula_not_begun(q, call);
    const method asked = call.options.method;
    resolved_question over_tuple = q;
    over_tuple.formula.reset();
    if (asked == method::twin_width ||
        (asked == method::automatic && as_tree(*q.input->graph) != nullptr))
        over_tuple.formula = as_tuple_formula(*q.input, f);
    if (!over_tuple.formula && asked == method::twin_width)
        throw invalid_input("the twin-width method serves a set only if the where clause fixes its "
                            "size at 12 or less, and quantifiers run over the set alone: use "
                            "another method");
    if (!over_tuple.formula)
        return solve_as_model(q, call);
    answer<vertex_id> found = in_other_terms(
        q, call, [](answer<vertex_id>&) {}, [&] { return solve_formula(over_tuple, call); });
    // A tuple can stop for want of memory, or at a decision diagram that is too large.
    if (found.status != status::stopped || asked == method::twin_width || call.is_over())
        return found;
    return with_best_of(found, solve_as_model(q, call));
}

} // namespace boost_tww::detail
