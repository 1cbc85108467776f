#include "solve/posed_question.hpp"

#include "problem/translate.hpp"

#include <algorithm>

namespace boost_tww::detail {

posed_question::posed_question(const instance& input, problem kind, spending counts,
                               const solve_options& given)
    : input_(input), given_(given), options_(given), call_(options_),
      problem_(translate(input, kind, given.radius)), fixed_value_(problem_.fixed_value),
      cost_unit_(counts == spending::costs ? add_costs(problem_, input) : 1) {
    if (given.at_least || given.at_least_share)
        options_.at_least =
            std::max(threshold_of(given, problem_.total_weight() + fixed_value_, input).value(),
                     -value_limit) -
            fixed_value_;
    if (given.progress)
        options_.progress = [this](solve_progress now) {
            if (now.value)
                *now.value += fixed_value_;
            now.upper_bound += fixed_value_;
            if (now.cost)
                *now.cost *= cost_unit_;
            now.lower_bound *= cost_unit_;
            return given_.progress(now);
        };
}

template <class Result>
void posed_question::restore(Result& result) const {
    result.value += result.has_solution ? fixed_value_ : 0;
    for (const vertex_id v : result.vertices)
        result.cost += input_.cost(v);
    result.value_units = input_.value_units;
    result.cost_units = input_.cost_units;
}

solve_result<vertex_id> posed_question::restored(solve_result<vertex_id> result) const {
    restore(result);
    result.upper_bound += result.status != status::infeasible ? fixed_value_ : 0;
    return result;
}

least_result<vertex_id> posed_question::restored(least_result<vertex_id> result) const {
    restore(result);
    result.target = given_.at_least ? *given_.at_least : result.target + fixed_value_;
    result.lower_bound *= static_cast<spend_type>(cost_unit_);
    return result;
}

} // namespace boost_tww::detail
