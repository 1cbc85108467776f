#ifndef BOOST_TWW_SRC_SUPPORT_VALUES_HPP
#define BOOST_TWW_SRC_SUPPORT_VALUES_HPP

#include <boost_tww/detail/adjacency.hpp>

namespace boost_tww::detail {

/// Every value and bound lies strictly between `-value_limit` and `value_limit`, so a few of them
/// can be added without overflow.
inline constexpr value_type value_limit = value_type{1} << 60;

/// The value of a problem that has no solution.
inline constexpr value_type no_solution = -4 * value_limit;

/// A threshold that every solution meets.
inline constexpr value_type any_value = -value_limit;

/// The quotient rounded down, for a divisor above 0.
inline value_type floor_divide(value_type dividend, value_type divisor) {
    return dividend / divisor - (dividend % divisor < 0 ? 1 : 0);
}

} // namespace boost_tww::detail

#endif
