#ifndef BOOST_TWW_SRC_IMPROVING_TUNING_HPP
#define BOOST_TWW_SRC_IMPROVING_TUNING_HPP

#include <cstddef>
#include <cstdint>

namespace boost_tww::detail::improving_tuning {

// ---- Moves

/// An item shifts to one of so many that are most like it. Others differ by too much to be
/// accepted.
inline constexpr std::size_t similar_items = 20;

/// One move in so many is a jump to any item. It is several times dearer, and seldom accepted.
inline constexpr std::uint32_t moves_per_jump = 32;

/// Under a budget a window has so many empty places, into which items can jump.
inline constexpr std::size_t spare_places = 2;

// ---- Episodes

/// A window has from the first to the second number of items. Fewer are solved by plain swaps, and
/// more would not settle.
inline constexpr double least_window = 14;
inline constexpr double most_window = 160;

/// The first temperature lies between these parts of what a chosen item is worth on average. The
/// hotter melts the window. The cooler serves where nearly all is reached, and little is at stake.
inline constexpr double hottest = 0.035;
inline constexpr double coolest = 0.008;

/// An episode cools to this part of its first temperature, in so many stages.
inline constexpr double cooling = 0.1;
inline constexpr unsigned stages = 32;

/// The moves of an episode for each item of its window. They start with so many, and then grow as
/// this part of the moves so far, so that a short run has several episodes and a long one has slow
/// ones.
inline constexpr double first_moves_per_item = 4000;
inline constexpr double moves_growth = 1.0 / 2000;

// ---- Recombination

/// The items of the episodes are solved together once they are so many times the best choice.
inline constexpr std::size_t pool_ratio = 4;

/// It has tables of up to so many rows, and one part in so many of the work.
inline constexpr std::size_t pool_rows = 2048;
inline constexpr std::uint64_t pool_work_divisor = 3;

// ---- The relaxation

/// It takes so many steps on one set of active items, and has one part in so many of the work until
/// it is solved.
inline constexpr unsigned relaxation_steps = 128;
inline constexpr std::uint64_t relaxation_divisor = 3;

/// It is solved once it could lower the bound by no more than this part of the gap, or after so
/// many rounds.
inline constexpr double solved_gap = 0.01;
inline constexpr unsigned most_relaxation_rounds = 200;

// ---- Turns

/// The search waits for so much work of the methods, by which easy cases are over.
inline constexpr std::uint64_t delay = 50'000'000;

/// Its turn, in those of a method, while it is gaining and while it is not. It is gaining until its
/// work is so many times that at its last new best.
inline constexpr double gaining_turn = 16;
inline constexpr double idle_turn = 0.5;
inline constexpr std::uint64_t patience = 4;

} // namespace boost_tww::detail::improving_tuning

#endif
