#include "problem/set_system.hpp"

#include "problem/knapsack.hpp"
#include "support/machine.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <numeric>

namespace boost_tww::detail {
namespace {

/// What a group leaves to its other members, once so many are chosen and `picks` more can be.
struct remainder {
    value_type lost_profit; // of each
    std::optional<group> rest;
};

remainder remainder_of(group g, std::uint32_t chosen, std::uint32_t picks) {
    switch (g.type) {
    case group::kind::clique: return {chosen, g};
    case group::kind::threshold:
        if (chosen < g.demand && g.demand - chosen <= picks)
            return {0, group::target(g.weight, g.demand - chosen)};
        break;
    case group::kind::overlap:
    case group::kind::conflict:
        if (chosen == 0)
            return {0, g};
        break;
    }
    return {g.weight, std::nullopt};
}

/// Charges the taken items to `rest`, counts them by group, and drops their rivals.
/// Returns false if they are too many, too dear or in conflict.
bool apply_takes(const set_system& s, std::vector<decision>& decisions,
                 std::vector<std::uint32_t>& chosen, set_system& rest) {
    for (item_id i{0}; i < s.items(); ++i) {
        if (decisions[i] != decision::take)
            continue;
        if (rest.k-- == 0 || (rest.budget && (*rest.budget -= s.cost[i]) < 0))
            return false;
        rest.taken.push_back(s.vertex[i]);
        rest.base += s.profit[i];
        for (const group_id g : s.groups_of[i]) {
            rest.base -= s.groups[g].marginal(chosen[g]++);
            if (s.groups[g].type != group::kind::conflict)
                continue;
            if (chosen[g] > 1)
                return false;
            for (const item_id rival : s.members[g])
                if (decisions[rival] == decision::open)
                    decisions[rival] = decision::drop;
        }
    }
    return true;
}

} // namespace

spend_type set_system::full_allowance() const {
    return budget
               ? static_cast<spend_type>(std::accumulate(cost.begin(), cost.end(), value_type{0}))
               : items();
}

void set_system::allow(spend_type amount) {
    amount = std::min(amount, full_allowance());
    if (budget)
        budget = static_cast<value_type>(amount);
    k = budget ? most_that_fit(cost, *budget) : static_cast<std::uint32_t>(amount);
}

value_type set_system::own_profit(item_id i) const {
    value_type own = profit[i];
    for (const group_id g : groups_of[i])
        own -= groups[g].weight;
    BOOST_ASSERT(own >= 0);
    return own;
}

std::vector<vertex_id> set_system::solution(const std::vector<item_id>& chosen) const {
    std::vector<vertex_id> vertices = taken;
    for (const item_id i : chosen)
        vertices.push_back(vertex[i]);
    return vertices;
}

std::vector<item_id> set_system::items_among(std::vector<vertex_id> vertices) const {
    std::sort(vertices.begin(), vertices.end());
    std::vector<item_id> found;
    for (item_id i{0}; i < items(); ++i)
        if (std::binary_search(vertices.begin(), vertices.end(), vertex[i]))
            found.push_back(i);
    return found;
}

std::optional<set_system> set_system::restricted(std::vector<decision> decisions,
                                                 meter& work) const {
    work.spend(6 * size());
    set_system rest;
    rest.k = k;
    rest.budget = budget;
    rest.monotone = monotone;
    rest.base = base;
    rest.taken = taken;
    std::vector<std::uint32_t> chosen(groups.size());
    if (!apply_takes(*this, decisions, chosen, rest))
        return std::nullopt;

    std::vector<item_id> renamed(items(), no_item);
    for (item_id i{0}; i < items() && rest.k > 0; ++i)
        if (decisions[i] == decision::open && cost_of(i) <= rest.allowance()) {
            if (budget)
                rest.cost.push_back(cost[i]);
            renamed[i] = item_id(rest.items());
            rest.vertex.push_back(vertex[i]);
            rest.profit.push_back(profit[i]);
            rest.share.push_back(share[i]);
        }
    if (rest.items() < rest.k && !allows_fewer())
        return std::nullopt;
    rest.allow(static_cast<spend_type>(rest.allowance()));

    rest.members.entries.reserve(members.entries.size());
    group_merger merger(rest, groups.size());
    std::vector<item_id> left;
    for (group_id g{0}; g < groups.size(); ++g) {
        left.resize(members[g].size());
        std::size_t count = 0;
        for (const item_id i : members[g]) {
            left[count] = renamed[i];
            count += renamed[i] != no_item ? 1 : 0;
        }
        const auto [lost_profit, still] = remainder_of(groups[g], chosen[g], rest.k);
        for (std::size_t i = 0; lost_profit > 0 && i < count; ++i)
            rest.profit[left[i]] -= lost_profit;
        if (still)
            merger.add(*still, std::max(dual[g] - static_cast<double>(lost_profit), 0.0),
                       {left.data(), count});
    }
    merger.finish(work);
    return rest;
}

group_merger::group_merger(set_system& system, std::size_t most_groups)
    : system_(system), index_(most_groups) {
    system.groups.reserve(most_groups);
    system.dual.reserve(most_groups);
    system.members.start.reserve(most_groups + 1);
}

group_id group_merger::add(group g, double dual, span<item_id> members) {
    BOOST_ASSERT(std::is_sorted(members.begin(), members.end()));
    if (members.size() < g.demand)
        for (const item_id i : members)
            system_.profit[i] -= g.weight;
    if (members.size() < std::max(g.demand, 2U))
        return no_group;
    if (g.type == group::kind::clique && members.size() == 2)
        g.type = group::kind::overlap;
    std::uint64_t digest = 0;
    for (const item_id i : members)
        digest = (digest << 19 | digest >> 45) * 5 + i + 1;
    const auto hash = static_cast<std::uint32_t>(mix(digest));
    const std::uint32_t twin = index_.find(hash, [&](std::uint32_t other) {
        const span<item_id> theirs = system_.members[other];
        return g.type != group::kind::clique && system_.groups[other].type == g.type &&
               system_.groups[other].demand == g.demand &&
               std::equal(members.begin(), members.end(), theirs.begin(), theirs.end());
    });
    if (twin != hash_index::absent) {
        system_.groups[twin].weight += g.weight;
        system_.dual[twin] += dual;
        return group_id(twin);
    }
    const auto added = static_cast<group_id>(system_.groups.size());
    index_.insert(hash, added);
    system_.groups.push_back(g);
    system_.dual.push_back(dual);
    system_.members.entries.insert(system_.members.entries.end(), members.begin(), members.end());
    system_.members.end_row();
    return added;
}

void group_merger::finish(meter& work) {
    constexpr std::size_t per_item_or_group = 80; // with the relaxation's own arrays
    system_.lease = memory_lease(
        work.limits(), 2 * sizeof(item_id) * system_.members.entries.capacity() +
                           per_item_or_group * (system_.items() + system_.groups.capacity()));
    system_.groups_of = system_.members.transposed<group_id>(system_.items());
}

} // namespace boost_tww::detail
