#ifndef BOOST_TWW_SRC_SOLVE_METHOD_LIST_HPP
#define BOOST_TWW_SRC_SOLVE_METHOD_LIST_HPP

#include "schedule/scheduler.hpp"
#include "schedule/search_method.hpp"

#include <vector>

namespace boost_tww::detail {

/// The methods that a call may use: those of the name that it asks for, or all.
class method_list {
public:
    /// Throws `invalid_input` if there is no such method.
    explicit method_list(method asked);

    /// Both throw `invalid_input` if all the methods refuse the question.
    void require_served(const coverage_problem& p) const;
    void require_served(const formula_problem& p) const;

    void head_start(const coverage_problem& p, const search_context& context) const;

    /// The turns of the methods that serve a question and have a plan for it.
    std::unique_ptr<schedule> schedule_for(const coverage_problem& p, const presolved& left,
                                           const search_context& context) const;
    std::unique_ptr<schedule> schedule_for(cover_question& question,
                                           const search_context& context) const;
    std::unique_ptr<schedule> schedule_for(const formula_problem& p,
                                           const search_context& context) const;
    std::unique_ptr<schedule> schedule_for(const std::shared_ptr<const counting_model>& model,
                                           const search_context& context) const;

private:
    [[noreturn]] void refuse(const char* what) const;

    template <class Planner, class... Question>
    std::unique_ptr<schedule> gather(Planner search_method::*kind, feature_set features,
                                     const search_context& context, Question&... question) const;

    method asked_;
    std::vector<search_method> methods_;
};

/// Adds the states of a step to those of the whole, and takes over the last method that was needed.
void add_effort(answer_summary& whole, const answer_summary& step);

/// The method that a result names when none had to run.
method usual_method(method asked, const adjacency* graph = nullptr);

} // namespace boost_tww::detail

#endif
