#include "reductions/dominance.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <tuple>

namespace boost_tww::detail {

// Let j be no dearer than i, and reach all that i does. A solution with i can swap it for j, or
// drop it if it has j too, and loses nothing. The system is monotone, so a freed place can be
// filled. Each such step moves to an item that is later in a fixed order, so the steps end, at a
// solution without contained items.
std::vector<item_id> contained_items(const set_system& system, meter& work) {
    BOOST_ASSERT(system.monotone);
    std::vector<item_id> contained;
    for (item_id i{0}; i < system.items(); ++i) {
        const span<group_id> groups = system.groups_of[i];
        work.spend(5 + groups.size());
        // A clique has a weight of 1 but holds more of the item's edges, so it rules the item out
        // too.
        if (groups.empty() || system.own_profit(i) > 0)
            continue;
        BOOST_ASSERT_MSG(std::is_sorted(groups.begin(), groups.end()),
                         "rows are searched by halving");
        const group_id smallest =
            *std::min_element(groups.begin(), groups.end(), [&](auto a, auto b) {
                return system.members[a].size() < system.members[b].size();
            });
        // The order by profit, then cheapness, then number, keeps containment free of cycles.
        const auto is_later = [&](item_id j) {
            return system.cost_of(j) <= system.cost_of(i) &&
                   std::tuple(system.profit[j], -system.cost_of(j), j) >
                       std::tuple(system.profit[i], -system.cost_of(i), i);
        };
        for_each_superset(groups, system.members[smallest], system.groups_of, work, is_later,
                          [&](item_id) {
                              contained.push_back(i);
                              return false;
                          });
    }
    return contained;
}

// Let a solution be i and a rest without `better`. Beside that rest, both pay the same to the
// groups that they share. To its other groups i pays 0 or more, and `better` at most `worst`, the
// highest penalty beside up to k - 1 members. So the swap changes the value by at least
//
//     profit(better) - (sum of worst over its groups that lack i) - profit(i)
//         = assured + spared(i) - profit(i).
//
// It stays a solution if `better` is no dearer, and all its conflicts have i, and so none of the
// rest.
std::vector<item_id> replaceable_items(const set_system& system, item_id better) {
    BOOST_ASSERT(system.k > 0);
    value_type assured = system.profit[better];
    std::uint32_t conflicts = 0;
    std::vector<value_type> spared(system.items());
    std::vector<std::uint32_t> shared_conflicts(system.items());
    for (const group_id g : system.groups_of[better]) {
        const auto others = static_cast<std::uint32_t>(system.members[g].size() - 1);
        const value_type worst = system.groups[g].worst_marginal(std::min(others, system.k - 1));
        const std::uint32_t conflict = system.groups[g].type == group::kind::conflict ? 1 : 0;
        BOOST_ASSERT(worst >= 0);
        assured -= worst;
        conflicts += conflict;
        for (const item_id i : system.members[g]) {
            spared[i] += worst;
            shared_conflicts[i] += conflict;
        }
    }
    std::vector<item_id> replaceable;
    for (item_id i{0}; i < system.items(); ++i)
        if (i != better && system.cost_of(better) <= system.cost_of(i) &&
            shared_conflicts[i] == conflicts && assured + spared[i] >= system.profit[i])
            replaceable.push_back(i);
    return replaceable;
}

} // namespace boost_tww::detail
