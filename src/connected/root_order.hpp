#ifndef BOOST_TWW_SRC_CONNECTED_ROOT_ORDER_HPP
#define BOOST_TWW_SRC_CONNECTED_ROOT_ORDER_HPP

#include "connected/connected_instance.hpp"
#include "problem/ledger.hpp"

#include <vector>

namespace boost_tww::detail {

/// The order in which connected sets are grown. A set is grown from the first of its items, its
/// root.
///
/// A search through all roots lowers the bound only at its end. So where there are `walk_bounds`,
/// it is made in passes, which ask for ever less: each that finds nothing lowers the bound to its
/// goal, and costs a fraction of the next.
struct root_order {
    root_order(const coverage_problem& p, const connected_instance& in, bool pruning,
               const ledger& known, meter& work);

    /// The subtrees of the search are numbered pass by pass, and then by the rank of their root.
    std::size_t subtrees() const { return goals.size() * roots.size(); }

    /// The bound on the whole once all before a subtree are done.
    value_type bound_from(std::size_t subtree) const;

    bool has_walks;
    std::vector<value_type>
        ceiling; ///< By item, on the sets of which it is the root. With walks, on all that have it.
    std::vector<item_id> roots; ///< By falling ceiling.
    std::vector<std::uint32_t> rank;
    std::vector<value_type> goals;   ///< Of the passes. The last is `any_value`.
    std::vector<value_type> joining; ///< The most that an item gains if it is not the first.
};

} // namespace boost_tww::detail

#endif
