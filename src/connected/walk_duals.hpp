#ifndef BOOST_TWW_SRC_CONNECTED_WALK_DUALS_HPP
#define BOOST_TWW_SRC_CONNECTED_WALK_DUALS_HPP

#include "connected/walk_bounds.hpp"

#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// Moves the duals of `walk_bounds` by subgradient steps: up for a target that the best forest
/// counts twice, and down for one that it misses.
///
/// That takes hundreds of steps, whose forests stay among few items. So the steps are taken on the
/// walks through the active items: those of the best forests of the whole. Only the whole
/// proves anything, and while it does not, its best forest becomes active too.
class walk_duals {
public:
    using dual_list = walk_bounds::dual_list;

    /// The arguments must outlive it.
    walk_duals(const connected_instance& in, walk_bounds& whole, meter& work);

    /// For a search that goes on in another part of the graph.
    void forget_active_items();

    /// Tries to bring the bound below `goal`, and returns whether it has. Otherwise the whole is
    /// left laid out, and weighed at the best duals that were found.
    bool refutes(const walk_scope& scope, value_type goal, dual_list& duals);

private:
    value_type evaluate(walk_bounds& walks, const dual_list& duals);
    double descend(double needed, dual_list& duals);
    bool step(double fall, dual_list& duals);

    walk_bounds& whole_;
    walk_bounds active_;
    meter& work_;
    std::vector<char> is_active_;

    // Of the last forest.
    std::vector<item_id> items_;
    std::vector<std::int32_t> visits_; // by target

    std::vector<double> direction_; // by target
};

} // namespace boost_tww::detail

#endif
