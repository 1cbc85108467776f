#include "solve/solver_call.hpp"

#include <new>

namespace boost_tww::detail {

namespace {

bool has_better_solution(goal best, const answer_summary& a, const answer_summary& b) {
    switch (best) {
    case goal::least_cost: return a.cost < b.cost;
    case goal::least_radius: return a.radius < b.radius;
    case goal::least_distance: return a.objective < b.objective;
    case goal::most_value: break;
    }
    return a.value > b.value;
}

bool has_better_bound(goal best, const answer_summary& a, const answer_summary& b) {
    switch (best) {
    case goal::least_distance:
    case goal::least_cost: return a.lower_bound > b.lower_bound;
    case goal::least_radius: return a.radius_bound > b.radius_bound;
    case goal::most_value: break;
    }
    return a.upper_bound < b.upper_bound;
}

} // namespace

solver_call::solver_call(const search_request& given, goal best)
    : options(given), limits(limits_for(given, given.memory_limit, [this] { return progress(); })),
      given_(given), goal_(best), start_(given.start) {
    limits.deliver_by([this] { return deliver(); });
}

bool solver_call::run(const std::function<void()>& work) {
    bool is_done = false;
    try {
        work();
        is_done = true;
    } catch (const interrupted&) {
        // The ledger holds the answer so far.
    } catch (const std::bad_alloc&) {
        // The system's limit was lower than ours, which ends the same way.
        if (limits.has_callback_thrown())
            throw;
    }
    limits.resume();
    return is_done;
}

solve_progress solver_call::progress() {
    if (!views_.empty())
        last_shown = views_.front()(false);
    for (std::size_t inner = 1; inner < views_.size(); ++inner)
        last_shown.states += views_[inner](false).states;
    const answer_summary& now = last_shown;
    const auto if_solved = [&](auto amount) {
        return now.has_solution ? std::optional(amount) : std::nullopt;
    };
    solve_progress shown{if_solved(now.value), now.upper_bound, now.states};
    switch (goal_) {
    case goal::most_value: break;
    case goal::least_cost:
        shown.cost = if_solved(now.cost);
        shown.lower_bound = now.lower_bound;
        break;
    case goal::least_radius:
        shown.value.reset();
        shown.radius = if_solved(now.radius);
        shown.radius_bound = now.radius_bound;
        break;
    case goal::least_distance:
        shown.value.reset();
        shown.distance = if_solved(now.distance_units(now.objective));
        shown.distance_bound = now.distance_units(now.lower_bound);
        break;
    }
    return shown;
}

void solver_call::notice(answer<vertex_id> now) {
    if (now.status == status::infeasible)
        return;
    now.status = status::stopped;
    now.proved_by = proof::none;
    const std::lock_guard<std::mutex> lock(mutex_);
    if (now.has_solution && (!best_solution_ || has_better_solution(goal_, now, *best_solution_))) {
        best_solution_ = now;
        events_.emplace_back(search_event::better_solution, now);
    }
    if (!best_bound_ || has_better_bound(goal_, now, *best_bound_)) {
        best_bound_ = now;
        events_.emplace_back(search_event::better_bound, std::move(now));
    }
    limits.announce();
}

bool solver_call::deliver() {
    while (!has_visitor_stopped_) {
        std::unique_lock<std::mutex> lock(mutex_);
        if (events_.empty())
            return true;
        const auto [event, shown] = std::move(events_.front());
        events_.pop_front();
        lock.unlock();
        has_visitor_stopped_ = !given_.visit(event, shown);
    }
    return false;
}

void solver_call::finish(const answer<vertex_id>& last) {
    if (!given_.visit)
        return;
    notice(last);
    deliver();
}

search_view::search_view(solver_call& call, std::function<answer<vertex_id>(bool)> so_far)
    : call_(call) {
    if (!call.views_.empty()) {
        call.views_.push_back(std::move(so_far));
        return;
    }
    call.views_.emplace_back(
        [so_far = std::move(so_far), restore = call.restore](bool with_vertices) {
            answer<vertex_id> now = so_far(with_vertices);
            if (restore)
                restore(now);
            return now;
        });
    if (call.given_.visit)
        listener_ = [&call, own = call.views_.front()] { call.notice(own(true)); };
}

} // namespace boost_tww::detail
