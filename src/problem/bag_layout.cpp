#include "problem/bag_layout.hpp"

#include "support/verify.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace boost_tww::detail {

namespace {

/// Fills in the order of the items and the regions.
void grow_regions(const set_system& system, std::size_t region_items, bag_layout& layout) {
    layout.bag_of.assign(system.items(), no_bag);
    layout.region_starts.assign(1, bag_id(0));
    std::vector<char> is_seen(system.groups.size());
    std::vector<item_id> seeds; // where earlier regions ended
    const auto take = [&](item_id i) {
        if (layout.bag_of[i] != no_bag)
            return;
        if (layout.bags() - layout.region_starts.back() >= region_items)
            return seeds.push_back(i);
        layout.bag_of[i] = bag_id(layout.bags());
        layout.item.push_back(i);
    };
    item_id unseen{0};
    for (std::size_t next = 0, next_seed = 0; next < system.items(); ++next) {
        if (next - layout.region_starts.back() >= region_items)
            layout.region_starts.emplace_back(layout.bags());
        while (next == layout.bags())
            take(next_seed < seeds.size() ? seeds[next_seed++] : unseen++);
        for (const group_id g : system.groups_of[layout.item[next]])
            if (std::exchange(is_seen[g], 1) == 0)
                std::for_each(system.members[g].begin(), system.members[g].end(), take);
    }
    layout.region_starts.emplace_back(layout.bags());
}

/// A clique is a target for each of its edges.
void add_columns(const set_system& system, group_id g, bag_layout& layout) {
    const span<item_id> items = system.members[g];
    switch (const group& own = system.groups[g]; own.type) {
    case group::kind::overlap:
    case group::kind::conflict:
        for (const item_id i : items)
            layout.members.entries.push_back(layout.bag_of[i]);
        layout.members.end_row();
        layout.columns.push_back({own.weight, 0, own.type == group::kind::conflict});
        return;
    case group::kind::threshold: verify(false, "a threshold is no column"); return;
    case group::kind::clique: break;
    }
    for (std::size_t i = 0; i < items.size(); ++i)
        for (std::size_t j = 0; j < i; ++j) {
            layout.members.entries.insert(layout.members.entries.end(),
                                          {layout.bag_of[items[j]], layout.bag_of[items[i]]});
            layout.members.end_row();
            layout.columns.push_back({1, 0, false});
        }
}

} // namespace

bag_layout::bag_layout(const set_system& system, std::size_t region_items, meter& work)
    : base(system.base), monotone(system.monotone), allows_fewer(system.allows_fewer()),
      total_count(system.full_allowance()), lease(work.limits()) {
    if (total_count > system.items())
        mean_cost = static_cast<value_type>((total_count - 1) / system.items() + 1);
    work.spend(10 * system.size());
    grow_regions(system, region_items, *this);
    std::vector<char> is_added(system.groups.size());
    for (const item_id i : item) {
        work.spend(10 * system.groups_of[i].size());
        for (const group_id g : system.groups_of[i])
            if (std::exchange(is_added[g], 1) == 0) {
                add_columns(system, g, *this);
                group_of.resize(columns.size(), g);
            }
        own_profit.push_back(system.profit[i]);
        cost.push_back(system.cost_of(i));
        const double scaled = static_cast<double>(system.profit[i]) *
                              static_cast<double>(mean_cost) /
                              static_cast<double>(std::max<value_type>(cost.back(), 1));
        best_profit = std::max(
            best_profit, system.budget ? static_cast<value_type>(std::min(
                                             std::ceil(scaled), static_cast<double>(value_limit)))
                                       : system.profit[i]);
        summed_profit += static_cast<double>(system.profit[i]);
    }
    lease.grow(2 * members.bytes() + (columns.size() + item.size()) * sizeof(column));
    columns_of = members.transposed<column_id>(bags());

    is_border.resize(bags());
    for (column_id c{0}; c < columns.size(); ++c) {
        const auto [first, last] = std::minmax_element(members[c].begin(), members[c].end());
        const bool crosses =
            *std::upper_bound(region_starts.begin(), region_starts.end(), *first) <= *last;
        for (const bag_id bag : members[c]) {
            own_profit[bag] -= columns[c].weight;
            is_border[bag] = crosses ? char{1} : is_border[bag];
        }
        total += columns[c].weight;
    }
    for (const value_type own : own_profit)
        total += own;
}

// A multiplier is the weight less the dual. A member of a clique pays its dual over all its
// edges.
void bag_layout::take_multipliers(const set_system& system) {
    multipliers.clear();
    for (column_id c{0}; c < columns.size(); ++c) {
        const group_id g = group_of[c];
        const std::size_t payments =
            system.groups[g].type == group::kind::clique ? system.members[g].size() - 1 : 1;
        multipliers.push_back(static_cast<double>(columns[c].weight) -
                              system.dual[g] / static_cast<double>(payments));
    }
}

spend_type bag_layout::count_of(const std::vector<item_id>& items) const {
    value_type count = 0;
    for (const item_id i : items)
        count += cost[bag_of[i]];
    return static_cast<spend_type>(count);
}

value_type bag_layout::value_of(const std::vector<item_id>& items) const {
    std::vector<char> is_reached(columns.size());
    value_type value = base;
    for (const item_id i : items) {
        value += own_profit[bag_of[i]];
        for (const column_id c : columns_of[bag_of[i]])
            value += std::exchange(is_reached[c], 1) == 0 ? columns[c].weight : 0;
    }
    return value;
}

} // namespace boost_tww::detail
