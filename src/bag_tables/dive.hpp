#ifndef BOOST_TWW_SRC_BAG_TABLES_DIVE_HPP
#define BOOST_TWW_SRC_BAG_TABLES_DIVE_HPP

#include "bag_tables/bag_effort.hpp"
#include "bag_tables/bag_network.hpp"
#include "bag_tables/contraction_plan.hpp"

#include <vector>

namespace boost_tww::detail {

// Both functions contract a network along a plan, the smallest tables first. As bags merge the
// bound falls, and the multipliers are moved again whenever that costs less than the contractions
// do. Rows that cannot reach the need are dropped.

struct dive_goal {
    value_type need;       ///< Solutions that are worth less may be lost.
    std::size_t most_rows; ///< Of a table.
    double typical_value;  ///< The scale of the temperatures. 0 leaves the multipliers alone.
};

/// Makes every contraction whose table fits. One that does not is tried again once the bound has
/// fallen, since fewer rows then reach the need. Even if it throws, the network has lost no
/// solution that matters.
void contract_exactly(bag_network& net, const contraction_plan& plan, const dive_goal& goal,
                      const bag_effort& effort, meter& work);

struct dive_result {
    value_type value = no_solution; ///< Of the solution, if there is one.
    std::vector<item_id> items;

    /// Bounds the solutions that reach the need but were lost for lack of room.
    value_type lost_bound = no_solution;
};

/// Contracts everything. A table that is too large keeps its best rows, which makes this a beam
/// search. It is exact if `lost_bound` is below the need.
dive_result dive(bag_network& net, const contraction_plan& plan, const dive_goal& goal,
                 const bag_effort& effort, meter& work);

} // namespace boost_tww::detail

#endif
