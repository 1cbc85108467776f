#ifndef BOOST_TWW_SRC_PROBLEM_BAG_LAYOUT_HPP
#define BOOST_TWW_SRC_PROBLEM_BAG_LAYOUT_HPP

#include "problem/set_system.hpp"
#include "support/values.hpp"

#include <vector>

namespace boost_tww::detail {

using bag_id = typed_index<struct bag_kind>;
using column_id = typed_index<struct column_kind>;
inline constexpr bag_id no_bag{no_vertex};
inline constexpr column_id no_column{no_vertex};

/// What bags can share: a target, or a conflict. A row has a bit for each column on its bag's
/// boundary, which says whether it has chosen a member.
struct column {
    value_type weight = 0; ///< Earned once if any member is chosen. 0 for a conflict.

    /// Of the bound in bag_network.hpp: from 0 to the weight, and at most 0 for a conflict.
    value_type multiplier = 0;

    bool is_conflict = false; ///< Whether only one member may be chosen.
};

/// A set system as bags of one item each, before any price. A choice is worth the base, the own
/// profits of its bags, and the weights of the columns that it reaches.
///
/// Bags are numbered region by region, and a region is grown breadth first. That keeps neighbours
/// close in memory, and lets threads contract regions apart.
struct bag_layout {
    bag_layout(const set_system& system, std::size_t region_items, meter& work);

    std::uint32_t bags() const { return static_cast<std::uint32_t>(item.size()); }

    /// What distinct items are worth.
    value_type value_of(const std::vector<item_id>& items) const;

    /// Their number, or under a budget their cost.
    spend_type count_of(const std::vector<item_id>& items) const;

    /// Sets `multipliers` from the duals of the system that it was made from.
    void take_multipliers(const set_system& system);

    value_type base;
    bool monotone;
    bool allows_fewer;
    std::vector<item_id> item;  ///< By bag.
    std::vector<bag_id> bag_of; ///< By item.
    std::vector<value_type> own_profit;
    std::vector<value_type> cost; ///< 1 without a budget.
    std::vector<column> columns;
    std::vector<group_id> group_of; ///< By column.
    ragged<column_id> columns_of;   ///< By bag, sorted.
    ragged<bag_id> members;         ///< By column.

    /// By column, where the multipliers of a search start. Empty if they start at 0.
    std::vector<double> multipliers;

    std::vector<bag_id> region_starts; ///< And the number of bags.
    std::vector<char> is_border;       ///< By bag: whether it shares a column with another region.

    value_type total = 0;       ///< The weight of everything, without the base.
    spend_type total_count;     ///< Of all items.
    value_type mean_cost = 1;   ///< Rounded up, and at least 1.
    value_type best_profit = 0; ///< Of one item, in proportion to the mean cost.
    double summed_profit = 0;   ///< Of all items.
    memory_lease lease;
};

} // namespace boost_tww::detail

#endif
