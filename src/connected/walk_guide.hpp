#ifndef BOOST_TWW_SRC_CONNECTED_WALK_GUIDE_HPP
#define BOOST_TWW_SRC_CONNECTED_WALK_GUIDE_HPP

#include "connected/walk_duals.hpp"

#include <vector>

namespace boost_tww::detail {

/// What the walks say to one thread that grows connected sets. It keeps the duals of each set on
/// the path of the search, as the start for the next.
class walk_guide {
public:
    /// On the ways to extend one set.
    struct advice {
        std::vector<item_id>
            order; ///< The starts, the most promising first. None if all fall short.
        std::vector<value_type>
            with_item;                ///< Beside it: the most gain with that item and none before.
        std::vector<item_id> useless; ///< Items in no extension that meets the goal.
    };

    /// The arguments must outlive it.
    walk_guide(const connected_instance& in, meter& work);

    /// Lowers the `ceiling` of each start to what a set is worth that grows from it alone.
    void lower_ceilings(const walk_scope& scope, std::vector<value_type>& ceiling);

    /// For a set of `size` items, which must gain `goal` more. Its parent was the last set of one
    /// item fewer that was asked about.
    advice advise(const walk_scope& scope, std::size_t size, value_type goal);

private:
    std::vector<std::size_t> rank_starts(const walk_scope& scope, value_type goal) const;

    meter& work_;
    walk_bounds walks_;
    walk_duals dual_steps_;
    std::vector<walk_bounds::dual_list> duals_; // by size; the first are all 0
};

} // namespace boost_tww::detail

#endif
