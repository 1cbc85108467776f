#ifndef BOOST_TWW_SRC_SOLVE_POSED_QUESTION_HPP
#define BOOST_TWW_SRC_SOLVE_POSED_QUESTION_HPP

#include "problem/coverage_problem.hpp"
#include "solve/solver_call.hpp"

#include <boost_tww/problem.hpp>

namespace boost_tww::detail {

/// A caller's question as the methods see it, and their answers as the caller sees them. The
/// methods know nothing of the fixed vertices and what they reach, and count costs in their
/// greatest common divisor.
class posed_question {
public:
    enum class spending { number, costs };

    /// `input` and `given` must outlive it. The clock starts here.
    posed_question(const instance& input, problem kind, spending counts,
                   const solve_options& given);
    posed_question(const posed_question&) = delete;
    posed_question& operator=(const posed_question&) = delete;

    solver_call& call() { return call_; }

    /// The problem must not outlive this.
    coverage_problem take_problem() { return std::move(problem_); }

    spend_type allowance_for(value_type budget) const {
        return static_cast<spend_type>(budget / cost_unit_);
    }

    solve_result<vertex_id> restored(solve_result<vertex_id> result) const;
    least_result<vertex_id> restored(least_result<vertex_id> result) const;

private:
    template <class Result>
    void restore(Result& result) const;

    const instance& input_;
    const solve_options& given_;
    solve_options options_;
    solver_call call_;
    coverage_problem problem_;
    value_type fixed_value_;
    value_type cost_unit_;
};

} // namespace boost_tww::detail

#endif
