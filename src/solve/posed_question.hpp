#ifndef BOOST_TWW_SOLVE_POSED_QUESTION_HPP
#define BOOST_TWW_SOLVE_POSED_QUESTION_HPP

#include "problem/resolved_question.hpp"
#include "solve/solver_call.hpp"

#include <optional>

namespace boost_tww::detail {

/// A question as the methods see it, and their answers as the caller sees them. The methods know
/// nothing of the fixed vertices and what they reach, and count costs in their greatest common
/// divisor.
class posed_question {
public:
    /// Both must outlive it.
    posed_question(const resolved_question& q, solver_call& call);
    posed_question(const posed_question&) = delete;
    posed_question& operator=(const posed_question&) = delete;
    ~posed_question() { call_.restore = std::move(outer_restore_); }

    /// False if a limit has come first. Nothing else may be called then.
    explicit operator bool() const { return problem_.has_value(); }

    /// The problem must not outlive this.
    coverage_problem take_problem() { return std::move(*problem_); }

    spend_type allowance_for(spend_type amount) const {
        return amount / static_cast<spend_type>(cost_unit_);
    }
    std::optional<value_type> at_least() const;

    answer<vertex_id> restored(answer<vertex_id> result) const;

private:
    const resolved_question& q_;
    solver_call& call_;
    std::function<void(answer<vertex_id>&)> outer_restore_;
    std::optional<coverage_problem> problem_;
    value_type fixed_value_ = 0;
    value_type cost_unit_ = 1;
};

/// The answer of a search that was stopped before it began.
answer<vertex_id> not_begun(const resolved_question& q, const solver_call& call);

} // namespace boost_tww::detail

#endif
