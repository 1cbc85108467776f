#ifndef BOOST_TWW_SRC_REDUCTIONS_FULL_COVER_HPP
#define BOOST_TWW_SRC_REDUCTIONS_FULL_COVER_HPP

#include "support/budget.hpp"

#include <boost_tww/detail/adjacency.hpp>
#include <boost_tww/detail/ragged.hpp>

#include <vector>

namespace boost_tww::detail {

/// A connected part of a hitting set problem: choose the fewest items that meet every set.
struct hitting_part {
    std::vector<vertex_id> items;
    ragged<vertex_id> sets; ///< Of positions in `items`.
};

/// `taken` and an optimum of each part make an optimum of the whole.
struct hitting_kernel {
    std::vector<vertex_id> taken;
    std::vector<hitting_part> parts;
};

/// Items that meet every set, each chosen for meeting the most of those that are left.
std::vector<vertex_id> hit_greedily(const ragged<vertex_id>& sets, vertex_id items, meter& work);

/// Applies the classic reductions, within work linear in the input, and splits what is left. The
/// sets are sorted, not empty, and over the numbers below `items`.
hitting_kernel reduce_hitting_set(const ragged<vertex_id>& sets, vertex_id items, meter& work);

} // namespace boost_tww::detail

#endif
