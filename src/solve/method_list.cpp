#include "solve/method_list.hpp"

#include "bag_tables/bag_method.hpp"
#include "connected/connected_methods.hpp"
#include "counting/count_methods.hpp"
#include "covers/cover_branching.hpp"
#include "covers/cover_improver.hpp"
#include "covers/independent_search.hpp"
#include "covers/packing_search.hpp"
#include "dense/dense_method.hpp"
#include "profile_table/table_method.hpp"
#include "set_systems/system_methods.hpp"
#include "tuples/tuple_methods.hpp"

#include <algorithm>
#include <string>

namespace boost_tww::detail {

namespace {

/// Every method, in the order of their turns.
std::vector<search_method> all_methods() {
    return {count_table_method(),     demand_table_method(),     bag_method(),
            count_branching_method(), system_branching_method(), growing_method(),
            linking_method(),         tuple_branching_method(),  cover_branching_method(),
            independent_set_method(), packing_method(),          dense_method(),
            table_method(),           window_search_method(),    connected_annealing_method(),
            tuple_improving_method(), count_annealing_method(),  cover_weighting_method()};
}

const char* in_words(feature f) {
    switch (f) {
    case feature::costs: return "budgets or least costs";
    case feature::independence: return "independent dominating set";
    case feature::connectedness: return "connected dominating set";
    case feature::anchors: return "connected dominating set with fixed vertices";
    case feature::edge_targets: return "vertex cover";
    case feature::own_condition: return "a caller's own condition";
    case feature::demands: break;
    }
    return "targets that need several sites";
}

const char* in_words(method m) {
    switch (m) {
    case method::twin_width: return "twin-width";
    case method::branch_and_bound: return "branch-and-bound";
    case method::bag_tables: return "bag-tables";
    case method::automatic: break;
    }
    return "automatic";
}

} // namespace

method_list::method_list(method asked) : asked_(asked) {
    for (search_method& m : all_methods())
        if (asked == method::automatic || asked == m.name)
            methods_.push_back(std::move(m));
    if (methods_.empty())
        throw invalid_input("there is no such method");
}

void method_list::refuse(const char* what) const {
    throw invalid_input(std::string("the ") + in_words(asked_) + " method does not serve " + what +
                        ": use another method");
}

void method_list::require_served(const coverage_problem& p) const {
    std::optional<feature> lacking;
    for (const search_method& m : methods_)
        if (m.for_selection && m.name != method::automatic &&
            !(lacking = p.features().first_beyond(m.serves)))
            return;
    refuse(in_words(lacking.value()));
}

void method_list::require_served(const formula_problem&) const {
    if (std::none_of(methods_.begin(), methods_.end(),
                     [](const search_method& m) { return m.for_formula != nullptr; }))
        refuse("formulas");
}

void method_list::head_start(const coverage_problem& p, const search_context& context) const {
    for (const search_method& m : methods_)
        if (m.head_start && !p.features().first_beyond(m.serves) && !context.known.settled()) {
            m.head_start(p, context);
            context.known.credit(m.name);
        }
}

template <class Planner, class... Question>
std::unique_ptr<schedule> method_list::gather(Planner search_method::*kind, feature_set features,
                                              const search_context& context,
                                              Question&... question) const {
    std::vector<search_plan> plans;
    for (const search_method& m : methods_)
        if (m.*kind && !features.first_beyond(m.serves))
            if (std::optional<search_plan> plan = (m.*kind)(question..., context))
                plans.emplace_back(std::move(*plan)).name = m.name;
    for (search_plan& plan : plans)
        if (plan.name == context.lead)
            plan = {plan.make, plan.sharing, role::lead, 0, plan.name};
    const auto is_sooner = [](const search_plan& a, const search_plan& b) {
        return a.delay() < b.delay();
    };
    if (!plans.empty())
        context.known.expect(std::min_element(plans.begin(), plans.end(), is_sooner)->name);
    if (context.beside)
        plans.push_back(context.beside(context.known));
    context.known.credit(method::automatic); // for the first bounds
    return std::make_unique<schedule>(std::move(plans), context.options.threads, context.known,
                                      context.limits);
}

std::unique_ptr<schedule> method_list::schedule_for(const coverage_problem& p,
                                                    const presolved& left,
                                                    const search_context& context) const {
    return gather(&search_method::for_selection, p.features(), context, p, left);
}

std::unique_ptr<schedule> method_list::schedule_for(cover_question& question,
                                                    const search_context& context) const {
    return gather(&search_method::for_cover, question.system.features(), context, question);
}

std::unique_ptr<schedule> method_list::schedule_for(const formula_problem& p,
                                                    const search_context& context) const {
    return gather(&search_method::for_formula, {}, context, p);
}

std::unique_ptr<schedule>
method_list::schedule_for(const std::shared_ptr<const counting_model>& model,
                          const search_context& context) const {
    return gather(&search_method::for_counts, {}, context, model);
}

void add_effort(answer_summary& whole, const answer_summary& step) {
    whole.states += step.states;
    whole.method = step.method;
    if (step.proved_by != proof::none && step.proved_by != proof::first_bounds)
        whole.proved_by = step.proved_by;
}

method usual_method(method asked, const adjacency* graph) {
    if (asked != method::automatic)
        return asked;
    return graph != nullptr && as_tree(*graph) != nullptr ? method::twin_width
                                                          : method::branch_and_bound;
}

} // namespace boost_tww::detail
