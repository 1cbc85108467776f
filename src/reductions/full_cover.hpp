#ifndef BOOST_TWW_SRC_REDUCTIONS_FULL_COVER_HPP
#define BOOST_TWW_SRC_REDUCTIONS_FULL_COVER_HPP

#include "reductions/cover_kernel.hpp"

namespace boost_tww::detail {

/// Applies the classic reductions for set cover, within work linear in the input, and splits what
/// is left. The parts that are graphs go through those for vertex cover too.
cover_kernel reduce_full_cover(const cover_system& system, meter& work);

} // namespace boost_tww::detail

#endif
