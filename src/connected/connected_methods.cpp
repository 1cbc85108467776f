#include "connected/connected_methods.hpp"

#include "connected/connected_improver.hpp"
#include "connected/connected_search.hpp"
#include "connected/linking_search.hpp"

namespace boost_tww::detail {

namespace {

bool is_connected(const coverage_problem& p) {
    return p.rule.condition == side_condition::connected;
}

} // namespace

search_method growing_method() {
    const auto plan = [](const coverage_problem& p, const presolved& left,
                         const search_context& c) -> std::optional<search_plan> {
        // The system of a twin model can be as large as its edge list, but its table serves neither
        // budgets, anchors nor a caller's condition.
        if (!is_connected(p) ||
            (!c.alone() && !left.system && !p.rule.budget && p.rule.anchors.rows() == 0 &&
             !p.rule.own.holds && !is_listable(p, left.alive)))
            return std::nullopt;
        return search_plan{connected_search(p, left, c.options.pruning, c.known, c.limits),
                           sharing::dividing};
    };
    return {method::branch_and_bound,
            {feature::connectedness, feature::costs, feature::anchors, feature::own_condition},
            plan};
}

search_method linking_method() {
    const auto plan = [](const coverage_problem& p, const presolved& left,
                         const search_context& c) -> std::optional<search_plan> {
        if (!is_connected(p) || !left.system || is_implicit(p))
            return std::nullopt;
        return search_plan{set_up_once([&] { return linking_search(p, left, c.known, c.limits); }),
                           sharing::dividing, role::reserve};
    };
    return {method::branch_and_bound, {feature::connectedness}, plan};
}

search_method connected_annealing_method() {
    const auto plan = [](const coverage_problem& p, const presolved& left,
                         const search_context& c) -> std::optional<search_plan> {
        if (!is_connected(p) || !left.system || !left.has_choice(p))
            return std::nullopt;
        const auto make = [&](unsigned thread) {
            return std::make_unique<connected_improver>(p, left, thread, c.known, c.limits);
        };
        return search_plan{make, sharing::helping, role::improver};
    };
    return {method::automatic, {feature::connectedness, feature::costs, feature::anchors}, plan};
}

} // namespace boost_tww::detail
