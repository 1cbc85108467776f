#include "solve/cover_solver.hpp"
#include "solve/least_search.hpp"
#include "solve/posed_question.hpp"
#include "support/verify.hpp"

#include <boost_tww/detail/selection_engine.hpp>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// With demands, even to see what can be reached takes a search from each candidate, so the reaches
/// are listed first. False if a limit stops that.
bool prepare(const coverage_problem& p, solver_call& call) {
    bool is_done = false;
    call.run(ledger(0, p.total_weight(), {}), [&] {
        meter work(call.limits);
        p.prepare(work);
        is_done = true;
    });
    return is_done;
}

least_result<vertex_id> not_begun(const coverage_problem& p, const solve_options& options) {
    least_result<vertex_id> result;
    result.status = status::stopped;
    result.target = options.at_least.value_or(p.total_weight());
    result.method = usual_method(options.method);
    return result;
}

/// To reach all that can be reached is set cover. Nothing if a limit stops its listing.
std::optional<least_result<vertex_id>> solve_as_cover(const coverage_problem& p, value_type target,
                                                      std::optional<value_type> enough,
                                                      solver_call& call) {
    std::optional<cover_system> system;
    const ledger nothing_yet(0, target, {});
    call.run(nothing_yet, [&] {
        meter work(call.limits);
        p.prepare(work);
        system =
            as_cover(core_system(p, p.candidate_list(), {}, work, edge_groups::pairs).system, work);
    });
    if (!system)
        return std::nullopt;
    solve_progress showing;
    showing.value = showing.upper_bound = target;
    least_result<vertex_id> result = solve_cover(*system, call, showing, enough);
    std::sort(result.vertices.begin(), result.vertices.end());
    result.target = result.value = target;
    verify_witness(p, result.vertices, target);
    verify(p.spent_by(result.vertices) == static_cast<spend_type>(std::exchange(result.cost, 0)),
           "a cover does not cost what was claimed");
    return result;
}

} // namespace

least_result<vertex_id> solve_least_selection(const instance& input,
                                              const std::vector<vertex_pair>* sequence,
                                              problem kind, const solve_options& options,
                                              std::optional<value_type> enough) {
    posed_question question(
        input, kind,
        input.costs ? posed_question::spending::costs : posed_question::spending::number, options);
    solver_call& call = question.call();
    if (enough)
        enough = static_cast<value_type>(question.allowance_for(*enough));
    coverage_problem p = question.take_problem();
    if (!p.demands.empty() && !prepare(p, call))
        return question.restored(not_begun(p, call.options));
    least_search search(std::move(p), call.options.at_least, sequence, call);
    // A twin model, or a sequence that the caller wants used, is of the whole graph.
    const bool whole = (as_tree(*input.graph) != nullptr && !input.arcs && input.demands.empty()) ||
                       (sequence != nullptr && options.method == method::twin_width);
    if (search.asks_for_everything() && !whole)
        if (auto found = solve_as_cover(search.problem(), search.record().target, enough, call))
            return question.restored(std::move(*found));
    call.least = &search.record();
    return question.restored(search.run());
}

} // namespace boost_tww::detail
