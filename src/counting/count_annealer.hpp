#ifndef BOOST_TWW_COUNTING_COUNT_ANNEALER_HPP
#define BOOST_TWW_COUNTING_COUNT_ANNEALER_HPP

#include "formula/counting_model.hpp"
#include "schedule/searcher.hpp"

#include <cstdint>
#include <memory>

namespace boost_tww::detail {

/// Simulated annealing over flips and swaps of sites, in ever longer runs. What is forbidden only
/// costs a penalty, which rises while the set breaks a condition and falls while it does not.
std::unique_ptr<searcher> make_count_annealer(std::shared_ptr<const counting_model> model,
                                              std::uint64_t seed, ledger& known,
                                              call_limits& limits);

} // namespace boost_tww::detail

#endif
