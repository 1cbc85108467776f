#ifndef BOOST_TWW_GRAPH_ROUNDING_HPP
#define BOOST_TWW_GRAPH_ROUNDING_HPP

#include <boost_tww/detail/instance.hpp>
#include <boost_tww/quantity.hpp>

namespace boost_tww::detail {

// The one rule for limits on rounded amounts: rounding never rules out a choice that meets the
// numbers as written. A limit is eased by the most that rounding can have cost such a choice, and
// by the noise of floating point, and only then is it counted in whole units.

/// In the units of the costs. Throws `invalid_input` if it is negative or no number.
value_type budget_in_units(const quantity& budget, const instance& input);

/// In the units of the values. Throws `invalid_input` if it is no number.
value_type threshold_in_units(const quantity& threshold, const instance& input);

/// The same for a sum that counts a weight up to `multiple` times, with either sign.
value_type threshold_in_units(const quantity& threshold, const instance& input, double multiple);

/// The same for a share of the `total` value. Throws `invalid_input` unless it is from 0 to 1.
value_type share_in_units(const quantity& share, value_type total, const instance& input);

/// The greatest whole length, in units of `resolution`, that is within a radius however the radius
/// is printed.
wide_number length_within_printed(double radius, double resolution);

} // namespace boost_tww::detail

#endif
