#ifndef BOOST_TWW_SRC_PROFILE_TABLE_TUNING_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_TUNING_HPP

#include <boost_tww/detail/adjacency.hpp>

#include <cstdint>

namespace boost_tww::detail::table_tuning {

/// The widest sequence that the automatic method finds and still uses. On wider ones the table has
/// not been seen to beat branching.
inline constexpr vertex_id automatic_width = 8;

/// Finding a sequence and building its tree cost about so many passes over the problem.
inline constexpr std::uint64_t set_up_passes = 200;

/// With more variables the table has beaten branching only on the graphs described next.
inline constexpr unsigned few_variables = 4;

/// Branching relies on low degrees, and the table on a low width. So it is the favourite for a
/// formula up to this width, if the average degree is so many times the width.
inline constexpr vertex_id narrow_width = 4;
inline constexpr std::uint64_t degree_per_width = 4;

/// A unit of the table's work takes about so many times as long as one of branching.
inline constexpr std::uint64_t work_unit_cost = 4;

/// The first threshold lies this part of the gap below the bound, and each stride is this part
/// longer than the last, so that a wide gap takes few questions.
inline constexpr value_type first_stride_divisor = 8;
inline constexpr value_type stride_growth_divisor = 4;

} // namespace boost_tww::detail::table_tuning

#endif
