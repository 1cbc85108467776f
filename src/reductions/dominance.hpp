#ifndef BOOST_TWW_SRC_REDUCTIONS_DOMINANCE_HPP
#define BOOST_TWW_SRC_REDUCTIONS_DOMINANCE_HPP

#include "problem/set_system.hpp"

#include <algorithm>

namespace boost_tww::detail {

/// The rule of dominance. An item whose groups all hold another item is needless, and so, where
/// every group must be reached, is a group that holds all of another. Both ask for the supersets of
/// a list.
///
/// Calls `visit(j)`, until it returns false, for each j of `rivals` that is `eligible` and whose
/// sorted row holds all of `list`. The rows that have the list's rarest entry make the fewest
/// rivals.
template <class Entry, class Row, class Eligible, class Visit>
void for_each_superset(span<Entry> list, span<Row> rivals, const ragged<Entry>& rows, meter& work,
                       const Eligible& eligible, const Visit& visit) {
    for (const Row j : rivals) {
        work.spend(3);
        const auto holds = [&](Entry entry) {
            work.spend(20);
            return std::binary_search(rows[j].begin(), rows[j].end(), entry);
        };
        if (eligible(j) && std::all_of(list.begin(), list.end(), holds) && !visit(j))
            return;
    }
}

/// In a monotone system without thresholds, the items that reach nothing that some other item,
/// which is no dearer, does not. Of equal items one is spared. An optimum avoids them all.
std::vector<item_id> contained_items(const set_system& system, meter& work);

/// The items that `better` can replace without loss in any solution that lacks it. Once all
/// solutions with `better` have been seen, they can go too.
std::vector<item_id> replaceable_items(const set_system& system, item_id better);

} // namespace boost_tww::detail

#endif
