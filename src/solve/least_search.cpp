#include "solve/least_search.hpp"

#include "heuristics/grown_start.hpp"
#include "relaxation/least_bound.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_tww::detail {

least_search::least_search(coverage_problem p, std::optional<value_type> target,
                           const std::vector<vertex_pair>* sequence, solver_call& call)
    : call_(call),
      solver_(std::move(p), sequence, call), record_{problem(),
                                                     target.value_or(problem().total_weight())},
      most_(problem().reached_weight(problem().candidate_list())),
      full_allowance_(problem().spent_by(problem().candidate_list())),
      is_infeasible_(most_ < record_.target || problem().rule.is_void) {
    solver_.begin_series(&record_);
    effort_.method = usual_method(call.options.method);
    effort_.proved_by = proof::first_bounds;
    if (record_.target <= 0 && problem().rule.admits({}))
        record_.offer({});
    else if (!is_infeasible_ && problem().is_monotone())
        record_.offer(problem().candidate_list());
}

void least_search::start_from(std::vector<vertex_id> vertices) {
    BOOST_ASSERT(problem().value(vertices) >= record_.target);
    record_.offer(std::move(vertices));
    is_near_ = true;
}

bool least_search::is_open() const {
    return !is_infeasible_ && !record_.is_settled() && !call_.limits.is_over();
}

/// Where a larger allowance is never worse it works down from the solution at hand, and otherwise
/// up from the bound. See `ask`.
spend_type least_search::next_k() const {
    if (works_down())
        return record_.best_spends - 1;
    return problem().rule.budget ? full_allowance_ : record_.lower_bound;
}

void least_search::prepared(const std::function<void(meter&)>& job) {
    call_.run([&] {
        meter work(call_.limits);
        problem().prepare(work);
        job(work);
    });
}

// The record says that no allowance below `lower_bound` is enough. A "no" for k raises that to k +
// 1, which needs a "no" for all below k too. Either the problem allows fewer, so that a solution
// for less is one for k, or the record has ruled them out already.
//
// No allowance is enough if the full one is not. Nor is any if k has no solution at all and the
// problem is hereditary, since a larger solution would have a part with k candidates.
std::optional<bool> least_search::ask(spend_type k, depth how_far) {
    BOOST_ASSERT(problem().allows_fewer() || k <= record_.lower_bound);
    answer<vertex_id> found = solver_.solve(k, record_.target, how_far);
    add_effort(effort_, found);
    if (found.holds == true)
        record_.offer(std::move(found.vertices));
    else if (found.holds == false)
        record_.raise_bound(k + 1);
    is_infeasible_ = (found.status == status::infeasible && problem().is_hereditary()) ||
                     (found.holds == false && k >= full_allowance_);
    return found.holds;
}

/// A first solution under a side condition, and the head starts of the methods.
void least_search::begin() {
    const side_condition condition = problem().rule.condition;
    if (is_open() && problem().demands.empty() && !problem().rule.own.holds &&
        (condition == side_condition::connected || condition == side_condition::independent))
        prepared([&](meter& work) {
            if (auto grown = grow_to_target(problem(), record_.target, work))
                record_.offer(std::move(*grown));
            else
                is_infeasible_ = condition == side_condition::connected;
        });
    if (is_open() && !problem().rule.budget)
        record_.raise_bound(1);
    if (is_open())
        prepared([&](meter&) { improve(0); });
    if (is_open() && (is_near_ || !problem().is_monotone()))
        needs_estimates_ = ask(next_k(), depth::head_start) != true;
}

/// Lets the weighting search descend for up to so much work. It joins in when it is first asked.
void least_search::improve(std::uint64_t work) {
    if (call_.options.method != method::automatic || !is_open() ||
        problem().features().first_beyond(least_improver::serves) || !is_listable(problem()))
        return;
    if (!improver_) {
        improver_.emplace(record_, call_.limits);
        solver_.run_beside([this](ledger& known) { return improver_->plan_beside(known); });
    }
    improver_->descend(work);
}

/// The bound of the relaxation, and estimates by the front end unless the weighting search has
/// made them. A search that is stopped later then has a good answer.
void least_search::bracket() {
    if (is_open() && call_.options.pruning)
        prepared([&](meter& work) {
            if (is_listable(problem()) && full_allowance_ > 0) {
                set_system system =
                    core_system(problem(), problem().candidate_list(), {}, work).system;
                raise_least_bound(system, record_, work,
                                  [this](std::uint64_t spent) { improve(spent); });
            }
        });
    if (!works_down() || !needs_estimates_ || improver_)
        return;
    for (spend_type low = record_.lower_bound; is_open() && low < record_.best_spends;) {
        // A small k is cheap, so without a sense of the scale it doubles from below.
        const spend_type middle = low + (record_.best_spends - low) / 2;
        const spend_type k = is_near_ ? middle : std::min(2 * low, middle);
        if (ask(k, depth::front_end) != true)
            low = std::max(k + 1, record_.lower_bound);
    }
}

answer<vertex_id> least_search::so_far(bool with_vertices) const {
    answer<vertex_id> result{effort_, {}};
    result.upper_bound = most_;
    result.target = record_.target;
    result.status = is_infeasible_         ? status::infeasible
                    : record_.is_settled() ? status::optimal
                                           : status::stopped;
    if (result.status == status::stopped)
        result.proved_by = proof::none;
    result.lower_bound = is_infeasible_ ? 0 : static_cast<value_type>(record_.lower_bound);
    if (record_.best) {
        BOOST_ASSERT(!is_infeasible_);
        result.has_solution = true;
        result.cost = static_cast<value_type>(record_.best_spends);
        result.value = with_vertices ? problem().reached_weight(result.vertices = *record_.best)
                                     : record_.target;
    }
    return result;
}

answer<vertex_id> least_search::run() {
    const search_view view(call_, [this](bool with_vertices) { return so_far(with_vertices); });
    record_.on_change = view.listener();
    view.notice();
    begin();
    bracket();
    while (is_open() && ask(next_k(), depth::search).has_value()) {
    }
    record_.on_change = {};
    return so_far(true);
}

} // namespace boost_tww::detail
