#ifndef BOOST_TWW_SRC_SOLVE_METHOD_LIST_HPP
#define BOOST_TWW_SRC_SOLVE_METHOD_LIST_HPP

#include "schedule/exact_method.hpp"

#include <memory>
#include <vector>

namespace boost_tww::detail {

/// The methods that a call may use: the one that it names, or all.
class method_list {
public:
    explicit method_list(method asked);

    /// Runs the methods that have a plan for the question, until one of them settles it.
    template <class... Question>
    void search(const search_context& context, const Question&... question) {
        std::vector<search_plan> plans;
        for (const std::unique_ptr<exact_method>& m : methods_)
            if (std::optional<search_plan> plan = m->plan(question..., context))
                plans.push_back(std::move(*plan));
        context.known.expect(plans.at(0).name);
        run_plans(plans, context.options.threads, context.known, context.limits);
    }

private:
    std::vector<std::unique_ptr<exact_method>> methods_;
};

/// The method that a result names when none had to run.
method usual_method(method asked, const adjacency* graph = nullptr);

} // namespace boost_tww::detail

#endif
