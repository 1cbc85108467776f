#ifndef BOOST_TWW_SRC_CONNECTED_CONNECTED_IMPROVER_HPP
#define BOOST_TWW_SRC_CONNECTED_CONNECTED_IMPROVER_HPP

#include "connected/connected_instance.hpp"
#include "heuristics/choice_state.hpp"
#include "heuristics/cut_finder.hpp"
#include "schedule/searcher.hpp"
#include "support/random.hpp"

#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// The improver for connected sets.
///
/// A move adds a neighbour of the set. While that is too large, an item leaves that holds nothing
/// together, with the odds exp(-loss / temperature). An episode cools such moves down, and starts
/// from the best set or from a single item elsewhere.
class connected_improver final : public improver {
public:
    /// The arguments must outlive it.
    connected_improver(const coverage_problem& p, const presolved& left, std::uint64_t seed,
                       ledger& known, call_limits& limits);

    /// One stage of an episode. It waits for a solution to take the temperature from.
    bool step() override;

    const choice_state& state() const { return state_; }

private:
    void begin_episode();
    void move();
    std::optional<item_id> pick_neighbour();
    std::optional<item_id> pick_leaver();
    bool holds_an_anchor(item_id i) const;

    random_source random_;
    connected_instance in_;
    const set_system& system_;
    ragged<item_id> anchors_of_;
    choice_state state_;
    cut_finder cuts_;
    value_type best_value_ = 0;
    double heat_ = 0;
    unsigned stages_left_ = 0;
};

} // namespace boost_tww::detail

#endif
