#ifndef BOOST_TWW_SRC_HEURISTICS_SHIFT_TABLE_HPP
#define BOOST_TWW_SRC_HEURISTICS_SHIFT_TABLE_HPP

#include "heuristics/shift_kernels.hpp"
#include "problem/bag_layout.hpp"

#include <memory>
#include <vector>

namespace boost_tww::detail {

/// A *delta* is the change in value that a column adds to a move. Those of column c are numbered
/// 2c, for what a further member gains, and 2c + 1, for the same with one member fewer. One more
/// delta, after those, is always 0.
inline std::uint32_t delta_of(column_id c, bool leaves) {
    return 2 * c + (leaves ? 1 : 0);
}

/// A change that no gain makes up for. Any number of them still has a finite sum.
inline constexpr float barred = -1e28F;

/// The moves from one bag to those that are most like it, a lane for each.
struct shifts {
    std::array<bag_id, shift_lanes> to;
    lane_values profit;            ///< The change in own profit. `barred` in a lane without a move.
    lane_values cost;              ///< The change in cost.
    std::vector<shift_term> terms; ///< The columns in which the bags differ.
};

/// The shifts of each bag, made when they are first asked for.
class shift_table {
public:
    /// The arguments must outlive it.
    shift_table(const bag_layout& layout, meter& work);

    const shifts& from(bag_id bag) { return made_[bag] ? *made_[bag] : make(bag); }

private:
    const shifts& make(bag_id bag);
    std::vector<bag_id> similar_to(bag_id bag);

    const bag_layout& layout_;
    meter& work_;
    memory_lease lease_;
    std::vector<std::unique_ptr<const shifts>> made_;
    std::vector<std::uint32_t> shared_; // by bag, 0 between uses
    std::vector<lane_set> holders_;     // by column, 0 between uses
};

} // namespace boost_tww::detail

#endif
