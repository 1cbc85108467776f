#include "solve/selection_solver.hpp"

#include "graph/deferred_graph.hpp"
#include "heuristics/local_search.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace boost_tww::detail {

selection_solver::selection_solver(coverage_problem p, const std::vector<vertex_pair>* sequence,
                                   solver_call& call)
    : call_(call), p_(std::move(p)),
      candidates_(
          static_cast<std::size_t>(std::count(p_.candidates.begin(), p_.candidates.end(), 1))),
      total_weight_(p_.total_weight()), sequence_{sequence, nullptr, {}},
      methods_(call.options.method) {
    methods_.require_served(p_);
}

void selection_solver::search(depth how_far, ledger& known) {
    meter work(call_.limits);
    p_.prepare(work);
    const search_context context{call_.options, sequence_, known,   call_.limits,
                                 in_series_,    least_,    beside_, lead_};
    methods_.head_start(p_, context);
    if (known.settled() || how_far == depth::head_start)
        return;
    const presolved left = presolve(p_, call_.options.pruning, warm_, known, work);
    if (left.alive.empty() || (left.alive.size() < p_.rule.k && !p_.allows_fewer()))
        known.exhausted();
    if (!known.settled() && how_far == depth::search)
        methods_.schedule_for(p_, left, context)->run();
}

/// Money should not go to a vertex that adds nothing. A connected set may need one as a link, and
/// so may a caller's condition.
void selection_solver::drop_idle(ledger& known) {
    const answer<vertex_id> found = known.result();
    if (found.vertices.empty() || p_.rule.condition == side_condition::connected ||
        !p_.is_hereditary())
        return;
    meter work(call_.limits);
    const core_system own(p_, found.vertices, {}, work);
    auto all = first_numbers<item_id>(own.system.items());
    local_search search(own.system, work);
    search.adopt(all);
    search.drop_idle();
    offer_filled(p_, search.solution(), search.value(), known);
}

/// A search that is stopped at once still answers, where any k candidates will do.
void selection_solver::offer_any(ledger& known) const {
    constexpr std::uint32_t few_passes = 8; // to count the sites of a target takes one for each
    if (p_.greatest_demand() > few_passes)
        return;
    std::vector<vertex_id> chosen = p_.candidate_list();
    if (p_.graph && as_deferred(*p_.graph) == nullptr)
        std::nth_element(
            chosen.begin(), chosen.begin() + (p_.rule.k - 1), chosen.end(),
            [&](vertex_id a, vertex_id b) { return p_.graph->degree(a) > p_.graph->degree(b); });
    chosen.resize(p_.rule.k);
    if (const auto value = p_.value(chosen))
        known.offer(*value, chosen);
}

answer<vertex_id> selection_solver::solve(spend_type allowance, std::optional<value_type> at_least,
                                          depth how_far) {
    p_.allow(allowance);
    const std::uint32_t k = p_.rule.k;
    const value_type terms = std::min(k, p_.order()) + 1;
    if (!p_.targets_are_edges() && total_weight_ > (value_limit - 1) / terms)
        throw overflow_error("overflow: the total weight times k + 1 must stay below 2^60");
    ledger known(0, total_weight_, at_least);
    known.expect(usual_method(call_.options.method, p_.graph.get()));
    const search_view view(call_, [&](bool with_vertices) {
        return with_vertices ? known.result() : answer<vertex_id>{known.summary(), {}};
    });
    known.on_change = view.listener();
    if (const auto start = std::exchange(start_, std::nullopt))
        known.offer(p_.reached_weight(*start), *start);
    call_.run([&] {
        if ((k == 0 || p_.rule.budget) && p_.rule.admits({}))
            known.offer(0, {});
        if (k == 0 || k > candidates_ || p_.rule.is_void)
            return known.exhausted();
        search(how_far, known);
    });
    if (p_.rule.budget)
        call_.run([&] { drop_idle(known); });
    else if (!known.settled() && !known.has_solution())
        offer_any(known);

    answer<vertex_id> result = known.result();
    std::sort(result.vertices.begin(), result.vertices.end());
    BOOST_ASSERT(!result.has_solution || p_.value(result.vertices) == result.value);
    BOOST_ASSERT(p_.spent_by(result.vertices) <= allowance);
    warm_.solution = result.vertices;
    return result;
}

} // namespace boost_tww::detail
