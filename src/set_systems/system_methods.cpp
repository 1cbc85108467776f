#include "set_systems/system_methods.hpp"

#include "set_systems/system_search.hpp"
#include "set_systems/window_search.hpp"

namespace boost_tww::detail {

search_method system_branching_method() {
    const auto plan = [](const coverage_problem& p, const presolved& left,
                         const search_context& c) -> std::optional<search_plan> {
        // The system of a twin model can be as large as its edge list, but its table serves no
        // budget.
        if (!c.alone() && !left.system && !p.rule.budget &&
            !(c.options.pruning && is_model_cover(p)) && !is_listable(p, left.alive))
            return std::nullopt;
        return search_plan{system_search(p, left, c.options.pruning, c.known, c.limits),
                           sharing::dividing};
    };
    return {method::branch_and_bound,
            {feature::costs, feature::independence, feature::edge_targets, feature::demands},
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
