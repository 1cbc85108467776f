#include "solve/posed_question.hpp"

#include "problem/translate.hpp"
#include "solve/method_list.hpp"

#include <algorithm>

namespace boost_tww::detail {

posed_question::posed_question(const resolved_question& q, solver_call& call)
    : q_(q), call_(call), outer_restore_(call.restore) {
    call.run([&] {
        meter work(call.limits, grace_work);
        problem_ = translate(q, work, call.options.threads);
    });
    if (!problem_)
        return;
    fixed_value_ = problem_->fixed_value;
    if (q.allowed ? q.allowed->is_budget : q.input->costs.has_value())
        cost_unit_ = add_costs(*problem_, *q.input);
    call.restore = [this](answer<vertex_id>& now) { now = restored(std::move(now)); };
}

std::optional<value_type> posed_question::at_least() const {
    return q_.at_least ? std::optional(std::max(*q_.at_least, -value_limit) - fixed_value_)
                       : std::nullopt;
}

answer<vertex_id> posed_question::restored(answer<vertex_id> result) const {
    std::sort(result.vertices.begin(), result.vertices.end());
    result.value += result.has_solution ? fixed_value_ : 0;
    result.upper_bound += result.status != status::infeasible ? fixed_value_ : 0;
    result.value_units = q_.input->value_units;
    result.cost_units = q_.input->cost_units;
    if (q_.goal == goal::least_cost) {
        result.cost *= cost_unit_;
        result.lower_bound *= cost_unit_;
        result.target = q_.at_least.value_or(result.target + fixed_value_);
    } else {
        for (const vertex_id v : result.vertices)
            result.cost += q_.input->cost(v);
    }
    return result;
}

answer<vertex_id> not_begun(const resolved_question& q, const solver_call& call) {
    answer<vertex_id> result;
    result.status = status::stopped;
    result.upper_bound = q.total();
    result.target = q.goal == goal::most_value || q.scale ? 0 : q.target();
    result.method = usual_method(call.options.method);
    result.value_units = q.input->value_units;
    result.cost_units = q.input->cost_units;
    if (q.scale)
        result.distance_units = q.scale->counts_in();
    return result;
}

} // namespace boost_tww::detail
