#ifndef BOOST_TWW_SRC_REDUCTIONS_FULL_COVER_HPP
#define BOOST_TWW_SRC_REDUCTIONS_FULL_COVER_HPP

#include "problem/cover_system.hpp"

#include <vector>

namespace boost_tww::detail {

/// A least cover is `taken` and a least cover of each part.
struct cover_kernel {
    std::vector<site_id> taken;
    std::vector<cover_system>
        parts; ///< Each is connected, and its vertices are sites of the whole.
};

/// Applies the classic reductions for set cover, within work linear in the input, and splits what
/// is left.
cover_kernel reduce_full_cover(const cover_system& system, meter& work);

} // namespace boost_tww::detail

#endif
