#include "connected/root_order.hpp"

#include "connected/tuning.hpp"
#include "connected/walk_bounds.hpp"
#include "support/values.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <numeric>

namespace boost_tww::detail {

namespace {

/// Where neighbours reach each other, a vertex that joins is dominated already, and so is the one
/// that it hangs from.
std::vector<value_type> joining_gains(const coverage_problem& p, const connected_instance& in) {
    std::vector<value_type> gains = in.system.profit;
    for (item_id i{0}; i < gains.size() && p.target_graph() != nullptr && in.anchors.rows() == 0;
         ++i) {
        value_type lightest = in.graph.degree(i) == 0 ? 0 : value_limit;
        for (const item_id j : in.graph.neighbours(i))
            lightest = std::min(lightest, p.weights[in.vertex[j]]);
        gains[i] -= p.weights[in.vertex[i]] + lightest;
    }
    return gains;
}

} // namespace

root_order::root_order(const coverage_problem& p, const connected_instance& in, bool pruning,
                       const ledger& known, meter& work)
    : has_walks(pruning && walk_bounds::pay_on(in, work.limits())), ceiling(in.system.profit),
      roots(in.system.items()), rank(roots.size()), joining(joining_gains(p, in)) {
    const set_system& system = in.system;
    std::iota(roots.begin(), roots.end(), item_id{0});
    if (has_walks) {
        walk_bounds walks(in, work);
        const choice_state nothing(system, work);
        walks.lay_out({roots, [](item_id) { return true; }, nothing, system.k});
        walks.weigh(walks.no_duals());
        for (const item_id i : roots)
            ceiling[i] = walks.bound(walks.tree(i, system.k));
    }
    std::stable_sort(roots.begin(), roots.end(),
                     [&](item_id a, item_id b) { return ceiling[a] > ceiling[b]; });
    value_type next_profits = 0; // of the k roots from one on
    for (auto r = static_cast<std::uint32_t>(roots.size()); r-- > 0;) {
        rank[roots[r]] = r;
        next_profits += system.profit[roots[r]];
        next_profits -=
            std::size_t{r} + system.k < roots.size() ? system.profit[roots[r + system.k]] : 0;
        if (!has_walks)
            ceiling[roots[r]] = pruning ? next_profits : value_limit;
    }

    BOOST_ASSERT_MSG(std::is_sorted(roots.begin(), roots.end(),
                                    [&](item_id a, item_id b) { return ceiling[a] > ceiling[b]; }),
                     "the ceiling of a root holds for all later ones");
    const value_type need = known.need();
    const auto gap = static_cast<double>(std::min(ceiling[roots[0]], known.upper_bound()) - need);
    for (const double share : connected_tuning::pass_goals)
        if (const value_type goal = need + static_cast<value_type>(share * gap);
            has_walks && goal > need && (goals.empty() || goal < goals.back()))
            goals.push_back(goal);
    goals.push_back(any_value);
}

value_type root_order::bound_from(std::size_t subtree) const {
    const std::size_t pass = subtree / roots.size();
    const value_type in_pass = std::max(ceiling[roots[subtree % roots.size()]], goals[pass] - 1);
    return pass == 0 ? in_pass : std::min(in_pass, goals[pass - 1] - 1);
}

} // namespace boost_tww::detail
