#ifndef BOOST_TWW_SRC_IMPROVING_CONNECTED_IMPROVER_HPP
#define BOOST_TWW_SRC_IMPROVING_CONNECTED_IMPROVER_HPP

#include "branching/connected_instance.hpp"
#include "problem/ledger.hpp"
#include "support/random.hpp"

#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// A search for better connected sets that never ends, and proves nothing.
///
/// A move adds a neighbour of the set. While that is too large, an item leaves that holds nothing
/// together, with the odds exp(-loss / temperature). An episode cools such moves down, and starts
/// from the best set or from a single item elsewhere.
class connected_improver {
public:
    /// The arguments must outlive it.
    connected_improver(const coverage_problem& p, const presolved& left, std::uint64_t seed,
                       ledger& known, budget& limits);

    /// One stage of an episode. False if there is no solution to take the temperature from.
    bool step();

    std::uint64_t work_spent() const { return work_.spent(); }

    /// `work_spent` when it last beat the ledger's best.
    std::uint64_t work_at_last_gain() const { return last_gain_; }

private:
    void begin_episode();
    void move();
    void add(item_id i);
    void remove(item_id i);
    value_type stake_of(item_id i, std::uint32_t count);
    item_id pick_neighbour();
    item_id pick_leaver();
    void mark_cut_items();

    ledger& known_;
    meter work_;
    random_source random_;
    connected_instance in_;
    const set_system& system_;
    ragged<item_id> anchors_of_;
    std::vector<value_type> own_profit_;

    std::vector<item_id> chosen_;
    std::vector<item_id> place_;          // in `chosen_`, or `no_vertex`
    std::vector<std::uint32_t> count_;    // of chosen members, by group
    std::vector<std::uint32_t> anchored_; // the same by anchor
    std::vector<char> is_cut_;            // by place
    value_type value_ = 0;
    value_type spent_ = 0;

    value_type best_value_ = 0;
    double heat_ = 0;
    unsigned stages_left_ = 0;
    std::uint64_t last_gain_ = 0;
};

} // namespace boost_tww::detail

#endif
