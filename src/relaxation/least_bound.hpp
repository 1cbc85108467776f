#ifndef BOOST_TWW_SRC_RELAXATION_LEAST_BOUND_HPP
#define BOOST_TWW_SRC_RELAXATION_LEAST_BOUND_HPP

#include "problem/least_record.hpp"
#include "problem/set_system.hpp"

#include <functional>

namespace boost_tww::detail {

/// Raises the bound on the least k or budget to that of the linear relaxation, rounded up.
///
/// The duals of any relaxation bound every k at once: k items are worth at most a constant plus
/// the k best scores. So the system is relaxed at the present lower bound, the bound moves to the
/// first k that those duals allow, and that repeats until the relaxation itself reaches the target
/// there. It is Newton's method on a concave function. The system has all candidates; its k and
/// duals are changed. `between_rounds` is told the work of each round.
void raise_least_bound(set_system& system, least_record& least, meter& work,
                       const std::function<void(std::uint64_t)>& between_rounds);

} // namespace boost_tww::detail

#endif
