#ifndef BOOST_TWW_SRC_HEURISTICS_LOCAL_SEARCH_HPP
#define BOOST_TWW_SRC_HEURISTICS_LOCAL_SEARCH_HPP

#include "problem/knapsack.hpp"
#include "problem/set_system.hpp"
#include "support/random.hpp"
#include "support/values.hpp"

namespace boost_tww::detail {

/// A choice of items that knows what adding any other item would gain.
class local_search {
public:
    local_search(const set_system& system, meter& work);

    /// Starts from items without conflicts. While they exceed the allowance, those that add the
    /// least for their cost are dropped.
    void adopt(const std::vector<item_id>& items);

    /// Fills the choice up to the allowance by lazy greedy, with items that gain `least_gain` or
    /// more. A gain only falls as the choice grows, so a queued one is a bound. Conflicts may leave
    /// it short. A budget is not spent on what gains nothing.
    void fill_greedily(value_type least_gain = any_value);

    /// Fills the choice with the items that the relaxation favours most, then greedily.
    void round_shares();

    /// Swaps items while that gains.
    void descend();

    /// Swaps items at random, accepting small losses, and ends at the best choice it met.
    /// Stops early at the value `enough`.
    void anneal(std::size_t swaps, value_type enough, random_source& random);

    /// Drops the items that add nothing.
    void drop_idle();

    /// Whether the choice is a solution.
    bool complete() const { return system_.budget || is_full(); }
    value_type value() const { return value_; }
    const std::vector<item_id>& chosen() const { return chosen_; }
    std::vector<vertex_id> solution() const { return system_.solution(chosen_); }

private:
    bool is_full() const { return chosen_.size() == system_.k; }
    bool is_free(item_id i) const { return blocked_[i] == 0; }
    bool fits(item_id i) const {
        return is_free(i) && (!system_.budget || spent_ + system_.cost[i] <= *system_.budget);
    }
    double merit_of(value_type gain, item_id i) const {
        return system_.budget ? merit(static_cast<double>(gain), system_.cost[i])
                              : static_cast<double>(gain);
    }
    void become(const std::vector<item_id>& items);

    // Under a budget one item may take the place of several, or several of one. See trades.cpp.
    void anneal_by_trades(std::size_t trades, value_type enough, random_source& random);
    void trade(random_source& random);
    item_id make_room_and_pick(random_source& random);
    void flip(item_id i);

    void add(item_id i);
    void remove(item_id i);
    void spread(group_id g, value_type gain, int block);
    value_type loss_of(item_id i) const;
    item_id best_free();
    bool may_scan() const;
    item_id best_replacement(item_id removed, item_id fallback, random_source* random) const;

    const set_system& system_;
    meter& work_;
    std::vector<item_id> chosen_;
    std::vector<std::uint32_t> count_; // of chosen items, by group
    std::vector<value_type> gain_;     // of adding an item that is not chosen
    std::vector<int> blocked_;         // conflicts with chosen items, and 1 for being chosen
    value_type value_;
    value_type spent_ = 0;
    std::vector<item_id> flipped_; // by the last trade
    std::uint64_t last_scan_ = 0;  // the meter after `best_free`
};

} // namespace boost_tww::detail

#endif
