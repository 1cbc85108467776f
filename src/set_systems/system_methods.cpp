#include "set_systems/system_methods.hpp"

#include "set_systems/condition_rule.hpp"
#include "set_systems/system_search.hpp"
#include "set_systems/window_search.hpp"

namespace boost_tww::detail {

namespace {

searcher_factory search_under_condition(const coverage_problem& p, presolved left,
                                        const search_context& c) {
    if (p.rule.own.is_hereditary && c.options.pruning) {
        meter work(c.limits);
        left.system = std::make_shared<const set_system>(with_learnt_conflicts(
            core_system(p, left.alive, {left.multipliers, {}}, work).system, p.rule.own, work));
    }
    return system_search(p, left, c.options.pruning, c.known, c.limits,
                         [&] { return std::make_unique<condition_rule>(p.rule.own); });
}

} // namespace

search_method system_branching_method() {
    const auto plan = [](const coverage_problem& p, const presolved& left,
                         const search_context& c) -> std::optional<search_plan> {
        if (p.rule.own.holds)
            return search_plan{search_under_condition(p, left, c), sharing::dividing};
        // The system of a twin model can be as large as its edge list, but its table serves no
        // budget.
        if (!c.alone() && !left.system && !p.rule.budget &&
            !(c.options.pruning && is_model_cover(p)) && !is_listable(p, left.alive))
            return std::nullopt;
        return search_plan{system_search(p, left, c.options.pruning, c.known, c.limits),
                           sharing::dividing};
    };
    return {method::branch_and_bound,
            {feature::costs, feature::independence, feature::edge_targets, feature::demands,
             feature::own_condition},
            plan};
}

search_method window_search_method() {
    const auto plan = [](const coverage_problem& p, const presolved& left,
                         const search_context& c) -> std::optional<search_plan> {
        if (!left.has_choice(p))
            return std::nullopt;
        const auto make = [&](unsigned thread) {
            return std::make_unique<window_search>(p, *left.core, thread, c.known, c.limits);
        };
        return search_plan{make, sharing::helping, role::improver};
    };
    return {
        method::automatic, {feature::costs, feature::independence, feature::edge_targets}, plan};
}

} // namespace boost_tww::detail
