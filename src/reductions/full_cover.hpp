#ifndef BOOST_TWW_SRC_REDUCTIONS_FULL_COVER_HPP
#define BOOST_TWW_SRC_REDUCTIONS_FULL_COVER_HPP

#include "problem/set_system.hpp"

#include <vector>

namespace boost_tww::detail {

/// The fewest, or cheapest, items that reach everything are `taken` and those that do so in each
/// part.
struct cover_kernel {
    std::vector<vertex_id> taken;
    std::vector<set_system> parts; ///< Connected, and with all their profit in groups.
};

/// Applies the classic reductions for set cover, within work linear in the input, and splits what
/// is left. The system has only overlaps.
cover_kernel reduce_full_cover(const set_system& system, meter& work);

} // namespace boost_tww::detail

#endif
