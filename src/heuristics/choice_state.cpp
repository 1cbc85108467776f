#include "heuristics/choice_state.hpp"

#include <boost/assert.hpp>

#include <utility>

namespace boost_tww::detail {

choice_state::choice_state(const set_system& system, meter& work)
    : choice(system.items(), system.groups.size()), members_(system.members),
      groups_of_(system.groups_of), cost_(system.cost), profit_(system.profit), base_(system.base),
      work_(work), gain_(system.profit), loss_(system.items()), blocked_(system.items()) {
    groups_.reserve(system.groups.size());
    for (const group g : system.groups)
        add_group(g);
}

choice_state::choice_state(const cover_system& system, const std::vector<value_type>& weights,
                           meter& work)
    : choice(system.sites(), system.targets()), members_(system.sites_of),
      groups_of_(system.targets_of), cost_(system.cost), target_weight_(system.weight), work_(work),
      gain_(system.sites()), loss_(system.sites()), blocked_(system.sites()) {
    groups_.reserve(system.targets());
    for (target_id t{0}; t < system.targets(); ++t) {
        add_group({group::kind::overlap, weights[t], system.demand[t]});
        add_to_gains(t, weights[t]);
    }
}

void choice_state::add_group(group g) {
    groups_.push_back({g, 0});
    if (g.type == group::kind::overlap)
        set_open(group_id(groups_.size() - 1), true);
    else if (g.type == group::kind::threshold) // no member meets it alone
        add_to_gains(group_id(groups_.size() - 1), -g.weight);
}

inline void choice_state::set_open(group_id g, bool is_open) {
    std::uint32_t& place = groups_[g].place;
    if (is_open) {
        place = static_cast<std::uint32_t>(open_.size());
        open_.push_back(g);
    } else {
        BOOST_ASSERT(open_[place] == g);
        groups_[open_[place] = open_.back()].place = place;
        open_.pop_back();
    }
    if (!target_weight_.empty())
        open_weight_ += is_open ? target_weight_[g] : -target_weight_[g];
}

inline void choice_state::add_to_gains(group_id g, value_type amount) {
    value_type* const gain = gain_.data();
    const span<item_id> members = members_[g];
    for (const item_id i : members)
        gain[i] += amount;
    unbilled_ += 8 + members.size();
}

inline void choice_state::add_to_losses(group_id g, value_type amount) {
    if (count(g) == 1) {
        loss_[only_member(g)] += amount;
    } else if (count(g) > 1) {
        for (const item_id i : members_[g])
            loss_[i] += is_chosen(i) ? amount : 0;
        unbilled_ += 2 * members_[g].size();
    }
}

/// A member joins (sign 1) or leaves (-1) so many others.
inline void choice_state::count_member(group_id g, std::uint32_t others, int sign) {
    const group_state& own = groups_[g];
    switch (own.type) {
    case group::kind::overlap:
        if (others + 1 == own.demand) { // it is the last member that the group pays for
            add_to_gains(g, -sign * own.weight);
            set_open(g, sign < 0);
        } else if (others == own.demand) { // it can stand in for any of the others
            add_to_losses(g, -sign * own.weight);
        }
        break;
    case group::kind::threshold:
        if (others + 2 == own.demand) { // any further member meets it
            add_to_gains(g, sign * own.weight);
        } else if (others + 1 == own.demand) { // it is met, and every member is needed
            add_to_gains(g, -sign * own.weight);
            add_to_losses(g, sign * own.weight);
        } else if (others == own.demand) {
            add_to_losses(g, -sign * own.weight);
        }
        break;
    case group::kind::clique: // it shares an edge with every member
        add_to_gains(g, -sign);
        add_to_losses(g, -sign);
        break;
    case group::kind::conflict:
        for (const item_id i : members_[g])
            blocked_[i] += sign;
        unbilled_ += 8 + members_[g].size();
        break;
    }
}

void choice_state::add(item_id i) {
    BOOST_ASSERT(is_free(i));
    work_.spend(std::exchange(unbilled_, 10 + 4 * groups_of_[i].size()));
    value_ += loss_[i] = gain_[i];
    spent_ += cost_of(i);
    ++blocked_[i];
    choice::add(i, groups_of_[i],
                [this](group_id g, std::uint32_t others) { count_member(g, others, 1); });
}

void choice_state::drop(item_id i) {
    work_.spend(std::exchange(unbilled_, 10 + 4 * groups_of_[i].size()));
    value_ -= loss_[i];
    spent_ -= cost_of(i);
    --blocked_[i];
    choice::drop(i, groups_of_[i],
                 [this](group_id g, std::uint32_t others) { count_member(g, others, -1); });
    BOOST_ASSERT_MSG(is_free(i) && gain_[i] == loss_[i], "it would gain what it has lost");
}

void choice_state::raise(group_id g, value_type amount) {
    BOOST_ASSERT(profit_.empty() && count(g) < groups_[g].demand);
    groups_[g].weight += amount;
    value_ += amount * count(g);
    add_to_gains(g, amount);
    add_to_losses(g, amount);
}

// An item's profit is all that it reaches. What a member of a group pays back depends on the number
// of the others: see `group::marginal`.
bool choice_state::is_consistent() const {
    std::vector<value_type> change(profit_.begin(), profit_.end()); // the gain, or else the loss
    change.resize(gain_.size());
    std::vector<int> blocked(gain_.size());
    value_type value = base_;
    value_type spent = 0;
    for (const item_id i : chosen()) {
        value += change[i];
        spent += cost_of(i);
        ++blocked[i];
    }

    std::size_t open = 0;
    value_type open_weight = 0;
    for (group_id g{0}; g < groups_.size(); ++g) {
        const group_state& own = groups_[g];
        const value_type profit = profit_.empty() ? own.weight : 0;
        std::uint32_t met = 0;
        for (const item_id i : members_[g]) {
            change[i] += profit - own.marginal(count(g) - (is_chosen(i) ? 1 : 0));
            blocked[i] += own.type == group::kind::conflict ? static_cast<int>(count(g)) : 0;
            if (is_chosen(i))
                value += profit - own.marginal(met++);
        }
        if (met != count(g) || (met == 1 && !is_chosen(only_member(g))))
            return false;
        if (own.type != group::kind::overlap || met >= own.demand)
            continue;
        if (own.place >= open_.size() || open_[own.place] != g)
            return false;
        ++open;
        open_weight += target_weight_.empty() ? 0 : target_weight_[g];
    }

    for (item_id i{0}; i < gain_.size(); ++i)
        if (change[i] != (is_chosen(i) ? loss_[i] : gain_[i]))
            return false;
    return blocked == blocked_ && value == value_ && spent == spent_ && open == open_.size() &&
           open_weight == open_weight_;
}

} // namespace boost_tww::detail
