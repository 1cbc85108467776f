#ifndef BOOST_TWW_SRC_HEURISTICS_LOCAL_SEARCH_HPP
#define BOOST_TWW_SRC_HEURISTICS_LOCAL_SEARCH_HPP

#include "heuristics/choice_state.hpp"
#include "problem/knapsack.hpp"
#include "support/values.hpp"

namespace boost_tww::detail {

/// The quick ways to make a solution of a set system: greedy, rounding and swaps.
class local_search {
public:
    local_search(const set_system& system, meter& work);

    /// Starts from items without conflicts. While they exceed the allowance, those that add the
    /// least for their cost are dropped.
    void adopt(const std::vector<item_id>& items);

    /// Fills the choice up to the allowance by lazy greedy. A gain only falls as the choice grows,
    /// so a queued one is a bound. Conflicts may leave it short. A budget is not spent on what
    /// gains nothing.
    void fill_greedily();

    /// Fills the choice with the items that the relaxation favours most, then greedily.
    void round_shares();

    /// Swaps items while that gains.
    void descend();

    /// Drops the items that add nothing.
    void drop_idle();

    /// Whether the choice is a solution.
    bool complete() const { return system_.budget || is_full(); }
    value_type value() const { return state_.value(); }
    const choice_state& state() const { return state_; }
    std::vector<vertex_id> solution() const { return system_.solution(state_.chosen()); }

private:
    bool is_full() const { return state_.chosen().size() == system_.k; }
    bool fits(item_id i) const {
        return state_.is_free(i) &&
               (!system_.budget || state_.spent() + system_.cost[i] <= *system_.budget);
    }
    double merit_of(value_type gain, item_id i) const {
        return system_.budget ? merit(static_cast<double>(gain), system_.cost[i])
                              : static_cast<double>(gain);
    }
    std::optional<item_id> best_free();
    item_id best_replacement(item_id dropped, std::optional<item_id> outsider) const;

    const set_system& system_;
    meter& work_;
    choice_state state_;
};

} // namespace boost_tww::detail

#endif
