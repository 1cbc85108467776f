#ifndef BOOST_TWW_SRC_SET_SYSTEMS_TUNING_HPP
#define BOOST_TWW_SRC_SET_SYSTEMS_TUNING_HPP

#include <cstddef>
#include <cstdint>

namespace boost_tww::detail::system_tuning {

// ---- Branch and bound

/// Steps of the relaxation at a node, and in a probe. Both start from their parent's duals, so a
/// few tens recover most of the bound.
inline constexpr unsigned node_steps = 64;
inline constexpr unsigned probe_steps = 24;

/// A node whose bound fixes one item in so many is relaxed again before it branches, as the smaller
/// system is cheap and its bound often lower.
inline constexpr std::size_t refix_divisor = 4;

/// One part in so many of all work goes to finding solutions.
inline constexpr std::uint64_t heuristic_divisor = 16;

/// The items that are considered for a branch, and those of them that one node may probe. A probe
/// costs as much as a node.
inline constexpr std::size_t shortlist_length = 32;
inline constexpr int most_probes = 2;

/// A share this near to 0 or 1 counts as settled, as the relaxation is not solved more exactly.
inline constexpr double settled_share = 0.05;

/// What is kept of the mean fall at each new one. Recent falls say more about this part of the
/// tree.
inline constexpr double fall_memory = 0.7;

/// Added to the factors of a score, so that one factor of 0 does not hide the other.
inline constexpr double least_factor = 1e-3;

// ---- A caller's condition

/// What one call of the caller's function counts for: a short loop over a copy of the set.
inline constexpr std::uint64_t work_per_test = 100;

/// The taken sets that are remembered as narrowed: some tens of megabytes, and one set for so many
/// bytes of the caller's memory limit, which is a sixteenth of that.
inline constexpr std::size_t most_narrowed_sets = std::size_t{1} << 20;
inline constexpr std::size_t limit_per_narrowed_set = 640;

/// The relaxation favours an item that it chooses more than it leaves.
inline constexpr double favoured_share = 0.5;

/// Forbidden pairs are looked for among the items that have this share after a round of so many
/// steps. The rounds and the items are limited, since each item is tried with every one before it.
inline constexpr double least_paired_share = 0.01;
inline constexpr unsigned conflict_round_steps = 300;
inline constexpr unsigned most_conflict_rounds = 30;
inline constexpr std::size_t most_paired_items = 1500;

// ---- Episodes

/// The first window of a kick has so many items, as more would not settle. Later ones have
/// from the second to the third number: fewer are solved by plain swaps.
inline constexpr double first_window = 160;
inline constexpr double least_window = 14;
inline constexpr double most_window = 70;

/// A kick ends once it has tried in vain for every so many of its changed items.
inline constexpr std::size_t changes_per_try = 5;

/// The first temperature lies between these parts of what a chosen item is worth on average. The
/// hotter melts the window, and the cooler only loosens it.
inline constexpr double hottest = 0.03;
inline constexpr double coolest = 0.008;

/// An episode cools to this part of its first temperature, in so many stages.
inline constexpr double cooling = 0.1;
inline constexpr unsigned stages = 32;

/// The steps of an episode for each item of its window. They start with so many, and then grow as
/// this part of the steps so far. Many short episodes beat a few slow ones.
inline constexpr double first_steps_per_item = 150;
inline constexpr double steps_growth = 1.0 / 20'000;

// ---- Weighting the gaps

/// The share of the episodes that weight the gaps, if less than this part of the value is missed
/// and otherwise. In the first case weighting is far ahead of annealing, and in the second behind
/// it.
inline constexpr double near_cover = 0.02;
inline constexpr double weighting_near_cover = 0.25;
inline constexpr double weighting_otherwise = 0.02;

/// The penalties take long to settle, so such an episode has so many times the steps.
inline constexpr double weighting_length = 8;

/// Its temperature is at most the missed weight for each chosen item, and at most this part of what
/// one is worth, or the penalties would soon be the weights. It may be down to the second part of
/// that.
inline constexpr double most_weighting_heat = 0.002;
inline constexpr double least_weighting_heat = 0.2;

// ---- Recombination

/// The pool is solved when this share of a window's items is new to it, and it has had less than
/// the first share of the annealing's work. It stops at the second.
inline constexpr double fresh_share = 0.3;
inline constexpr double pool_start = 0.33;
inline constexpr double pool_stop = 0.5;

/// It has the latest items, so many times the best choice. That grows by a factor while the pool is
/// solved in time, and shrinks by it otherwise.
inline constexpr double first_pool_ratio = 4;
inline constexpr double least_pool_ratio = 3;
inline constexpr double pool_growth = 1.25;

/// It has tables of up to so many rows.
inline constexpr std::size_t pool_rows = 2048;

} // namespace boost_tww::detail::system_tuning

#endif
