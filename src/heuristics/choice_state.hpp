#ifndef BOOST_TWW_SRC_HEURISTICS_CHOICE_STATE_HPP
#define BOOST_TWW_SRC_HEURISTICS_CHOICE_STATE_HPP

#include "heuristics/choice.hpp"
#include "problem/cover_system.hpp"

namespace boost_tww::detail {

/// A choice that knows its value, and what adding or dropping any one item would change.
///
/// An overlap pays its weight for each chosen member up to its demand, which in a set system is 1.
/// It is *open* while it has fewer. The meter, which may throw, is told of a change only before the
/// next, so an interruption leaves the state whole.
class choice_state : private choice {
public:
    /// Both start empty. The system and the meter must outlive it.
    choice_state(const set_system& system, meter& work);

    /// The targets are overlaps with these weights.
    choice_state(const cover_system& system, const std::vector<value_type>& weights, meter& work);

    void add(item_id i);
    void drop(item_id i);

    /// Raises the weight of an open overlap.
    void raise(group_id g, value_type amount);

    using choice::chosen;
    using choice::count;
    using choice::is_chosen;
    using choice::only_member;

    /// Of an item that is not chosen, and of one that is.
    value_type gain(item_id i) const { return gain_[i]; }
    value_type loss(item_id i) const { return loss_[i]; }

    /// Whether an item is neither chosen nor in conflict with one that is.
    bool is_free(item_id i) const { return blocked_[i] == 0; }

    value_type value() const { return value_; }
    value_type spent() const { return spent_; }
    value_type weight(group_id g) const { return groups_[g].weight; }

    /// The open overlaps, and the weight that their cover system gives them.
    const std::vector<group_id>& open() const { return open_; }
    value_type open_weight() const { return open_weight_; }

    /// Whether all that it keeps agrees with the definitions.
    bool is_consistent() const;

private:
    struct group_state : group {
        std::uint32_t place; // in `open_`
    };

    void add_group(group g);
    void set_open(group_id g, bool is_open);
    void count_member(group_id g, std::uint32_t others, int sign);
    void add_to_gains(group_id g, value_type amount);
    void add_to_losses(group_id g, value_type amount);
    value_type cost_of(item_id i) const { return cost_.empty() ? 1 : cost_[i]; }

    // The system. What it does not have is empty.
    const ragged<item_id>& members_;
    const ragged<group_id>& groups_of_;
    span<value_type> cost_;
    span<value_type> profit_;
    span<value_type> target_weight_;
    value_type base_ = 0;

    meter& work_;
    std::size_t unbilled_ = 0;
    std::vector<group_state> groups_;
    std::vector<value_type> gain_;
    std::vector<value_type> loss_;
    std::vector<int> blocked_; // its conflicts that have a chosen member, and 1 if it is chosen
    std::vector<group_id> open_;
    value_type value_ = base_;
    value_type spent_ = 0;
    value_type open_weight_ = 0;
};

} // namespace boost_tww::detail

#endif
