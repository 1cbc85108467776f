#ifndef BOOST_TWW_SRC_SUPPORT_PARALLEL_HPP
#define BOOST_TWW_SRC_SUPPORT_PARALLEL_HPP

#include "support/limits.hpp"

namespace boost_tww::detail {

/// Runs `job(0)` on the calling thread and `job(1)` to `job(threads - 1)` on others, as far as
/// the machine has cores for them. An exception in one job halts the rest and is thrown from
/// here. The caller keeps polling `limits` while it waits.
void run_parallel(unsigned threads, call_limits& limits, const std::function<void(unsigned)>& job);

/// How many of so many threads `run_parallel` would use.
unsigned usable_threads(unsigned threads);

/// Runs `job(number, thread)` for the numbers below `count`, on up to `threads` threads. It may be
/// called from job 0 of `run_parallel`, whose other jobs then rest in `wait_for_lent_threads`. A
/// lack of memory is thrown from here without halting those.
void share_out(std::size_t count, unsigned threads, call_limits& limits,
               const std::function<void(std::size_t, unsigned)>& job);

void wait_for_lent_threads(call_limits& limits);

} // namespace boost_tww::detail

#endif
