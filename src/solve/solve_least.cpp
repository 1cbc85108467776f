#include "solve/cover_solver.hpp"
#include "solve/least_search.hpp"
#include "solve/posed_question.hpp"
#include "solve/solvers.hpp"

#include <boost_tww/detail/contraction_tree.hpp>

namespace boost_tww::detail {

namespace {

/// To reach all that can be reached is set cover. Nothing if a limit stops its listing.
std::optional<cover_system> listed_as_cover(const coverage_problem& p, solver_call& call) {
    std::optional<cover_system> system;
    call.run([&] {
        meter work(call.limits);
        p.prepare(work);
        system =
            as_cover(core_system(p, p.candidate_list(), {}, work, edge_groups::pairs).system, work);
    });
    return system;
}

/// A twin model, or a sequence that the caller wants used, is of the whole graph and not its parts.
bool must_stay_whole(const instance& input, const solver_call& call) {
    return (as_tree(*input.graph) != nullptr && !input.arcs && input.demands.empty()) ||
           (call.sequence() != nullptr && call.options.method == method::twin_width);
}

} // namespace

answer<vertex_id> solve_least_cost(const resolved_question& q, solver_call& call,
                                   cover_request request) {
    posed_question posed(q, call);
    if (!posed)
        return not_begun(q, call);
    coverage_problem p = posed.take_problem();
    // With demands, even to see what can be reached takes a search from each candidate.
    const auto list_reaches = [&] {
        meter work(call.limits);
        p.prepare(work);
    };
    if (!p.demands.empty() && !call.run(list_reaches))
        return not_begun(q, call);

    least_search search(std::move(p), posed.at_least(), call.sequence(), call);
    request.value = search.record().target;
    request.start = call.take_start();
    if (request.enough)
        request.enough =
            static_cast<value_type>(posed.allowance_for(static_cast<spend_type>(*request.enough)));
    if (search.asks_for_everything() && !must_stay_whole(*q.input, call))
        if (const std::optional<cover_system> system = listed_as_cover(search.problem(), call))
            return posed.restored(solve_cover(*system, call, request));
    if (request.start)
        search.start_from(std::move(*request.start));
    return posed.restored(search.run());
}

} // namespace boost_tww::detail
