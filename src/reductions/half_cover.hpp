#ifndef BOOST_TWW_SRC_REDUCTIONS_HALF_COVER_HPP
#define BOOST_TWW_SRC_REDUCTIONS_HALF_COVER_HPP

#include "problem/cover_system.hpp"

#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// The sites with a share of 1 in a solution of the linear relaxation of a vertex cover. Its other
/// shares are 0 or 1/2, and it has as few halves as any. Some least cover has all these sites, by
/// the theorem of Nemhauser and Trotter. None if the meter comes to `until` first.
std::vector<site_id> whole_shares(const cover_system& graph, std::uint64_t until, meter& work);

} // namespace boost_tww::detail

#endif
