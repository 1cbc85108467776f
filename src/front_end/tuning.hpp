#ifndef BOOST_TWW_SRC_FRONT_END_TUNING_HPP
#define BOOST_TWW_SRC_FRONT_END_TUNING_HPP

#include <cstddef>
#include <cstdint>

namespace boost_tww::detail::front_end_tuning {

/// The core grows by a quarter or more each round. What so many rounds have not brought in is left
/// to the methods.
inline constexpr int most_core_rounds = 12;

/// A system of so many entries is always built, as it takes a few milliseconds. A larger one is
/// built if it is no more than so many times the problem's own size.
inline constexpr std::size_t cheap_entries = std::size_t{1} << 20;
inline constexpr std::size_t entries_per_footprint = 2;

/// A core that is not all the candidates may be so many times larger, as nothing else will do.
inline constexpr std::size_t partial_core_allowance = 4;

/// Once at most so many times the core is alive, all of it costs less than further rounds.
inline constexpr std::size_t whole_core_ratio = 3;

/// The first rounds always run. After them the core grows only while a round shrinks the gap to
/// this part.
inline constexpr int trial_rounds = 2;
inline constexpr double gaining_gap = 0.8;

/// If a round on all live candidates leaves more than this part of them, another would leave nearly
/// all.
inline constexpr double stalled_survivors = 0.8;

/// A round adds two outsiders for each of k and a few more, or this part of the core if that is
/// more.
inline constexpr std::size_t outsiders_per_pick = 2;
inline constexpr std::size_t least_outsiders = 16;
inline constexpr std::size_t core_growth_divisor = 4;

/// The effort of one round. Easy cases close long before, and hard ones are better off branching.
inline constexpr unsigned relaxation_steps = 200;

/// With `many_picks` the relaxation mainly suggests a price to the bag tables. It has fewer steps,
/// and one round on all live candidates is the last.
inline constexpr unsigned steps_for_many = 64;

} // namespace boost_tww::detail::front_end_tuning

#endif
