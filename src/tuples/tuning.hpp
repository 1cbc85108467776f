#ifndef BOOST_TWW_SRC_TUPLES_TUNING_HPP
#define BOOST_TWW_SRC_TUPLES_TUNING_HPP

#include <cstddef>
#include <cstdint>

namespace boost_tww::detail::tuple_tuning {

// ---- Branch and bound

/// A formula's search does without the bounds of subsets once its diagram is this full.
inline constexpr double most_fullness = 0.25;

/// It grows clusters while the lists of near vertices are together shorter than so many passes over
/// the graph.
inline constexpr std::size_t most_near_passes = 2;

// ---- Improving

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

} // namespace boost_tww::detail::tuple_tuning

#endif
