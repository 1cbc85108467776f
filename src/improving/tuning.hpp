#ifndef BOOST_TWW_SRC_IMPROVING_TUNING_HPP
#define BOOST_TWW_SRC_IMPROVING_TUNING_HPP

#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_tww::detail::improving_tuning {

// ---- Moves

/// One step in so many tries a jump to any item, which is seldom accepted.
inline constexpr std::uint32_t steps_per_jump = 8;

/// A shift is favoured over staying by so many temperatures. Judging the shifts costs more than
/// making one, and without this two steps in three would make none.
inline constexpr float restlessness = 1;

/// Under a budget a window has so many empty places, into which items can jump.
inline constexpr std::size_t spare_places = 2;

// ---- Episodes

/// The first window of an excursion has so many items, as more would not settle. Later ones have
/// from the second to the third number: fewer are solved by plain swaps.
inline constexpr double first_window = 160;
inline constexpr double least_window = 14;
inline constexpr double most_window = 70;

/// This share of the excursions has an item more or fewer. They are short, with a first window of
/// up to so many items.
inline constexpr double resized_share = 0.5;
inline constexpr double most_resized_window = 40;

/// An excursion ends once it has tried in vain for every so many of its changed items.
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

// ---- Pressing

/// The share of the episodes that are pressed, if less than this part of the value is missed and
/// otherwise. In the first case pressing is far ahead of annealing, and in the second behind it.
inline constexpr double near_cover = 0.02;
inline constexpr double pressed_near_cover = 0.25;
inline constexpr double pressed_otherwise = 0.02;

/// The lures take long to settle, so such an episode has so many times the steps.
inline constexpr double pressed_length = 8;

/// Its temperature is at most the missed weight for each chosen item, and at most this part of what
/// one is worth, or the lures would soon be the weights. It may be down to the second part of that.
inline constexpr double most_pressure = 0.002;
inline constexpr double least_pressure = 0.2;

/// Lures start at so many temperatures, and grow after so many steps: about one for each item that
/// is near a gap.
inline constexpr float least_lure = 3;
inline constexpr std::size_t steps_per_press = 50;

/// They keep this part of their growth every so many presses, and so forget old gaps.
inline constexpr float fade = 0.96F;
inline constexpr std::size_t presses_per_fade = 64;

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

// ---- Connected sets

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

// ---- Weighting, for least covers

/// Even penalties start at so many times the sites of a target, and rise by 1. Rises that count for
/// much at first leave a large dense system several percent worse. Penalties from multipliers start
/// at the second on average.
inline constexpr double first_penalty_per_site = 20;
inline constexpr double mean_first_penalty = 100;

/// A site that has moved stays for so many steps, and one that has left for up to so many more.
inline constexpr std::uint64_t tenure = 2;
inline constexpr std::size_t extra_tenure = 3;

/// A swap is judged for so many entrants, the best by gain, and a leaver is the best of so many
/// random sites. More of either were no better for their time.
inline constexpr std::size_t judged_entrants = 32;
inline constexpr std::size_t sampled_leavers = 32;

/// A swap that loses is made with the odds of this number to that of the open targets. Without that
/// brake, gaps on a large sparse system open faster than they meet and close.
inline constexpr std::size_t free_gaps = 2;

/// Where targets may stay open and sites have costs, an entrant is the best for so many gaps.
inline constexpr std::size_t gaps_with_slack = 4;

/// In a connected set, one entrant in so many is any neighbour, and a leaver is among so many
/// members near it.
inline constexpr std::size_t steps_per_stray = 8;
inline constexpr std::size_t cut_window = 200;

/// A site leaves after one in so many steps that find no entrant.
inline constexpr std::size_t steps_per_shake = 16;

/// With costs the search works on cores of so many spare sites for each target, in turn. Crew
/// scheduling wants the small ones, and dense systems, whose targets share their best sites, the
/// large. A core is left after so much work for each entry without a gain, and twice that in the
/// next cycle.
inline constexpr std::array<std::size_t, 4> core_spare_sites{6, 4, 16, 64};
inline constexpr std::uint64_t core_patience_per_entry = 2000;

/// Gains within so much work, and so much for each entry, are the first descent. It is over before
/// a longer turn could help.
inline constexpr std::uint64_t descent_work = 5'000'000;
inline constexpr std::uint64_t descent_work_per_entry = 100;

/// Between the steps of a proof it searches in rounds of so much work for each entry, which is
/// about that of a few steps of the relaxation.
inline constexpr std::uint64_t descent_round_per_entry = 20;

// ---- Tuples

/// A move frees up to so many variables: two edges, or a triangle and one more.
inline constexpr unsigned most_freed = 4;

/// A move ends after so much work and so many passes over the graph, which placing one group takes.
inline constexpr std::uint64_t least_move_work = 500'000;
inline constexpr std::uint64_t passes_per_move = 200;

/// It is looked at after so much work, which is well within a turn.
inline constexpr std::uint64_t step_work = 100'000;

/// After so many moves in vain most groups have been tried, and the tuple is kicked. One kick in so
/// many starts from the best tuple again.
inline constexpr unsigned failures_per_variable = 3;
inline constexpr std::size_t kicks_per_return = 4;

// ---- The relaxation

/// It has one part in so many of the work until it is solved.
inline constexpr std::uint64_t relaxation_divisor = 3;

// ---- Turns

/// The search waits for so much work of the methods, by which easy cases are over.
inline constexpr std::uint64_t delay = 50'000'000;

/// A formula has had a first descent, so its search also lets the profile table go first, which
/// waits for half as many passes over the graph.
inline constexpr std::uint64_t tuple_delay_in_passes = 400;

/// Its turn, in those of a method, while it is gaining and while it is not. It is gaining until its
/// work is so many times that at its last new best.
inline constexpr double gaining_turn = 16;
inline constexpr double idle_turn = 0.5;
inline constexpr std::uint64_t patience = 4;

} // namespace boost_tww::detail::improving_tuning

#endif
