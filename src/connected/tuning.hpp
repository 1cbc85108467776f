#ifndef BOOST_TWW_SRC_CONNECTED_TUNING_HPP
#define BOOST_TWW_SRC_CONNECTED_TUNING_HPP

#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_tww::detail::connected_tuning {

// ---- Growing

/// Connected sets are bounded by walks if the end of an edge goes on in up to so many ways on
/// average, and a pass over the whole graph is no more work than this. Denser graphs have too many
/// short cycles.
inline constexpr double most_turns_per_end = 12;
inline constexpr double most_walk_work = 5e8;

/// Their tables must fit in so many bytes, and in half of a stated limit.
inline constexpr std::size_t most_walk_bytes = std::size_t{1} << 30;

/// With fewer places left the plain bound is as good, and cheaper.
inline constexpr std::size_t least_walk_places = 3;

/// With fewer places left, walks seldom meet again, and duals cost more than they save.
inline constexpr std::size_t least_dual_places = 10;

/// The steps of those duals: the first as a part of Polyak's, and each as a part of the last.
/// Longer ones undo what the parent's duals had gained.
inline constexpr double first_dual_step = 0.2;
inline constexpr double dual_step_decay = 0.96;

/// The last forest is this part of the direction. Alone it would zigzag between a few forests.
inline constexpr double newest_direction = 0.3;

/// The steps aim this part below the goal, or they would grow ever shorter on the way. They stop at
/// the second part below it, which leaves room for the walks that are not active.
inline constexpr double dual_aim = 0.01;
inline constexpr double dual_margin = 0.003;

/// They also stop if so many have not gone this part of the way that is left. Branching is cheaper.
inline constexpr unsigned steps_per_look = 15;
inline constexpr double least_progress = 0.08;

/// No more items become active once the active ones alone keep this part of the excess over the
/// goal, or after so many rounds.
inline constexpr double hopeless_share = 0.7;
inline constexpr unsigned most_dual_rounds = 30;

/// The walks through the whole graph are weighed again after so many times the work that this
/// takes.
inline constexpr std::uint64_t refresh_ratio = 2;

/// The goals of the first passes, as parts of the gap. They draw closer as the passes grow dearer.
inline constexpr std::array pass_goals{0.7, 0.5, 0.38, 0.28, 0.2, 0.13, 0.07};

// ---- Annealing

/// An episode has so many moves for each chosen item, which lets the set crawl several times its
/// length.
inline constexpr std::size_t connected_moves_per_item = 320;

/// Its first temperature lies between these parts of what an item is worth, and falls to the third
/// part of that. It is hot, since a limb must pass through poor items to come to rich ones.
inline constexpr double hottest_connected = 0.3;
inline constexpr double coolest_connected = 0.05;
inline constexpr double connected_cooling = 0.25;

/// A new neighbour is the best of up to so many, and a first item of up to so many. Few keep the
/// search wide, and many find the hubs.
inline constexpr std::size_t most_neighbour_tries = 8;
inline constexpr std::size_t most_seed_tries = 100;

/// It cools in so many stages, each of which is one step of the search.
inline constexpr unsigned stages = 32;

} // namespace boost_tww::detail::connected_tuning

#endif
