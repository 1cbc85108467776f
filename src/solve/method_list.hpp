#ifndef BOOST_TWW_SRC_SOLVE_METHOD_LIST_HPP
#define BOOST_TWW_SRC_SOLVE_METHOD_LIST_HPP

#include "schedule/exact_method.hpp"

#include <algorithm>
#include <memory>
#include <vector>

namespace boost_tww::detail {

/// The methods that a call may use: the one that it names, or all.
class method_list {
public:
    /// Throws `invalid_input` if the named method refuses the question.
    template <class Question>
    method_list(method asked, const Question& question) {
        for (std::unique_ptr<exact_method>& m : named(asked)) {
            const char* const refusal = m->refusal(question);
            if (refusal == nullptr)
                methods_.push_back(std::move(m));
            else if (asked != method::automatic)
                throw invalid_input(refusal);
        }
    }

    void head_start(const coverage_problem& p, const search_context& context);

    void try_early(const coverage_problem& p, const presolved& left, const search_context& context,
                   std::uint64_t work);

    /// The turns of the methods that have a plan for the question.
    template <class... Question>
    std::unique_ptr<schedule> schedule_for(const search_context& context, Question&... question) {
        std::vector<search_plan> plans;
        for (const std::unique_ptr<exact_method>& m : methods_)
            if (std::optional<search_plan> plan = m->plan(question..., context))
                plans.push_back(std::move(*plan));
        const auto is_sooner = [](const search_plan& a, const search_plan& b) {
            return a.delay < b.delay;
        };
        if (!plans.empty())
            context.known.expect(std::min_element(plans.begin(), plans.end(), is_sooner)->name);
        if (context.beside)
            plans.push_back(context.beside(context.known));
        context.known.credit(method::automatic); // for the first bounds
        return std::make_unique<schedule>(std::move(plans), context.options.threads, context.known,
                                          context.limits);
    }

private:
    static std::vector<std::unique_ptr<exact_method>> named(method asked);

    template <class Attempt>
    void let_each_try(ledger& known, const Attempt& attempt);

    std::vector<std::unique_ptr<exact_method>> methods_;
};

/// The method that a result names when none had to run.
method usual_method(method asked, const adjacency* graph = nullptr);

} // namespace boost_tww::detail

#endif
