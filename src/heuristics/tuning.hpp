#ifndef BOOST_TWW_SRC_HEURISTICS_TUNING_HPP
#define BOOST_TWW_SRC_HEURISTICS_TUNING_HPP

#include <cstddef>
#include <cstdint>

namespace boost_tww::detail::heuristic_tuning {

/// Rounding takes an item above the first share outright. Above the second it takes one that
/// overlaps nothing taken, which rounds a relaxation of halves and thirds without waste.
inline constexpr double sure_share = 0.5;
inline constexpr double firm_share = 0.3;

/// Annealing measures a loss against a running mean that falls fast and rises slowly, so that it
/// follows the small losses whatever the weights are.
inline constexpr double loss_mean_fall = 0.1;
inline constexpr double loss_mean_rise = 0.002;

/// The first temperature, in such losses. About a quarter of the small ones are then accepted.
inline constexpr double first_heat = 0.8;

/// The best free item costs a pass over all, so it is looked for after one swap in so many, and
/// on a large system only as long as those passes are at most so many times the other work.
inline constexpr std::size_t outsider_interval = 16;
inline constexpr std::uint64_t scans_per_work = 2;

/// A trade under a budget passes over all items, and so stands for several swaps.
inline constexpr std::size_t swaps_per_trade = 8;

/// Every other trade brings in the best of so many random items, wherever they lie.
inline constexpr int strangers_per_trade = 16;

/// In a dense graph every queued gain is stale, so a connected set refreshes only a few for each
/// pick.
inline constexpr int most_refreshes = 64;

/// Connected sets are grown from further seeds for so many passes over the problem, and for some
/// work besides that lets a small graph try them all.
inline constexpr std::uint64_t seed_passes = 20;
inline constexpr std::uint64_t seed_work = 100'000;

/// A pick on a join tree is a pass over it, so a larger k than this is picked in so many batches.
/// As many swaps may follow, to mend what the batches overlooked.
inline constexpr std::uint32_t counted_passes = 128;

} // namespace boost_tww::detail::heuristic_tuning

#endif
