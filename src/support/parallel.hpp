#ifndef BOOST_TWW_SRC_SUPPORT_PARALLEL_HPP
#define BOOST_TWW_SRC_SUPPORT_PARALLEL_HPP

#include "support/budget.hpp"

namespace boost_tww::detail {

/// Runs `job(0)` on the calling thread and `job(1)` to `job(threads - 1)` on others, as far as
/// the machine has cores for them. An exception in one job halts the rest and is thrown from
/// here. The caller keeps polling `limits` while it waits.
void run_parallel(unsigned threads, budget& limits, const std::function<void(unsigned)>& job);

} // namespace boost_tww::detail

#endif
