#ifndef BOOST_TWW_SRC_HEURISTICS_TUNING_HPP
#define BOOST_TWW_SRC_HEURISTICS_TUNING_HPP

#include <cstddef>
#include <cstdint>

namespace boost_tww::detail::heuristic_tuning {

/// Rounding takes an item above the first share outright. Above the second it takes one that
/// overlaps nothing taken, which rounds a relaxation of halves and thirds without waste.
inline constexpr double sure_share = 0.5;
inline constexpr double firm_share = 0.3;

/// In a dense graph every queued gain is stale, so a connected set refreshes only a few for each
/// pick.
inline constexpr int most_refreshes = 64;

/// Connected sets are grown from further seeds for so many passes over the problem, and for some
/// work besides that lets a small graph try them all.
inline constexpr std::uint64_t seed_passes = 20;
inline constexpr std::uint64_t seed_work = 100'000;

// ---- The annealer

/// One step in so many tries a jump to any item, which is seldom accepted.
inline constexpr std::uint32_t steps_per_jump = 8;

/// A shift is favoured over staying by so many temperatures. Judging the shifts costs more than
/// making one, and without this two steps in three would make none.
inline constexpr float restlessness = 1;

/// Under a budget a window has so many empty places, into which items can jump.
inline constexpr std::size_t spare_places = 2;

/// Penalties start at so many temperatures, and grow after so many steps: about one for each item
/// that is near a gap.
inline constexpr float least_penalty = 3;
inline constexpr std::size_t steps_per_raise = 50;

/// They keep this part of their growth every so many raises, and so forget old gaps.
inline constexpr float fade = 0.96F;
inline constexpr std::size_t raises_per_fade = 64;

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

/// Gains within so much work, and so much for each entry, are the first descent. It is over before
/// a longer turn could help.
inline constexpr std::uint64_t descent_work = 5'000'000;
inline constexpr std::uint64_t descent_work_per_entry = 100;

} // namespace boost_tww::detail::heuristic_tuning

#endif
