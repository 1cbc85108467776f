#include "heuristics/local_search.hpp"
#include "problem/translate.hpp"
#include "reductions/full_cover.hpp"
#include "solve/least_search.hpp"
#include "solve/posed_question.hpp"

#include <boost_tww/detail/selection_engine.hpp>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// Items that reach everything in a system whose k is no limit.
local_search cover_greedily(const set_system& system, meter& work) {
    local_search search(system, work);
    search.fill_greedily(1);
    if (system.budget)
        search.drop_idle();
    return search;
}

/// To reach everything is set cover, which has stronger reductions and falls apart. Nothing if a
/// limit stops the reductions; `plain` then has a greedy start if there was time.
std::optional<least_result<vertex_id>> solve_by_parts(least_search& plain, solver_call& call) {
    const coverage_problem& p = plain.problem();
    cover_kernel kernel;
    std::deque<least_search> searches;
    bool ready = false;
    call.run(ledger(0, p.total_weight(), {}), [&] {
        meter work(call.limits);
        p.prepare(work);
        set_system system = core_system(p, p.candidate_list(), {}, work, edge_groups::pairs).system;
        system.allow(system.full_allowance());
        plain.start_from(cover_greedily(system, work).solution());
        kernel = reduce_full_cover(system, work);
        // The small parts come first, so that a hard one leaves the least undone.
        std::stable_sort(
            kernel.parts.begin(), kernel.parts.end(),
            [](const set_system& a, const set_system& b) { return a.items() < b.items(); });
        for (const set_system& part : kernel.parts)
            searches.emplace_back(translate_full_cover(part), std::nullopt, nullptr, call)
                .start_from(cover_greedily(part, work).chosen());
        ready = true;
    });
    if (!ready)
        return std::nullopt;
    for (least_search& part : searches)
        part.begin();
    for (least_search& part : searches)
        part.bracket();

    least_result<vertex_id> whole;
    whole.method = usual_method(call.options.method);
    whole.proved_by = proof::first_bounds;
    whole.vertices = kernel.taken;
    whole.lower_bound = p.spent_by(whole.vertices);
    for (const set_system& part : kernel.parts) {
        const least_result<vertex_id> found = searches.front().finish();
        for (const item_id item : found.vertices)
            whole.vertices.push_back(part.vertex[item]);
        whole.lower_bound += found.lower_bound;
        whole.states += found.states;
        whole.method = found.method;
        if (whole.proved_by != proof::none && found.proved_by != proof::first_bounds)
            whole.proved_by = found.proved_by;
        searches.pop_front(); // and with it its tables
    }
    std::sort(whole.vertices.begin(), whole.vertices.end());
    whole.has_solution = true;
    whole.target = whole.value = p.reached_weight(whole.vertices);
    whole.status =
        whole.lower_bound == p.spent_by(whole.vertices) ? status::optimal : status::stopped;
    return whole;
}

} // namespace

least_result<vertex_id> solve_least_selection(const instance& input,
                                              const std::vector<vertex_pair>* sequence,
                                              problem kind, const solve_options& options) {
    posed_question question(
        input, kind,
        input.costs ? posed_question::spending::costs : posed_question::spending::number, options);
    solver_call& call = question.call();
    least_search search(question.take_problem(), call.options.at_least, sequence, call);
    // A twin model, or a sequence that the caller wants used, is of the whole graph.
    const bool whole = as_tree(*input.graph) != nullptr ||
                       (sequence != nullptr && options.method == method::twin_width);
    if (search.asks_for_everything() && options.pruning && !whole)
        if (auto found = solve_by_parts(search, call))
            return question.restored(std::move(*found));
    search.begin();
    search.bracket();
    return question.restored(search.finish());
}

} // namespace boost_tww::detail
