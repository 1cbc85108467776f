#ifndef BOOST_TWW_SRC_PROBLEM_MULTIPLIERS_HPP
#define BOOST_TWW_SRC_PROBLEM_MULTIPLIERS_HPP

#include "support/values.hpp"

#include <vector>

namespace boost_tww::detail {

/// Lagrange multipliers in fixed point: each lies between 0 and its target's weight << shift.
/// Any such vector gives a true bound, and integer arithmetic keeps it true.
struct multiplier_list {
    std::vector<value_type> values;
    unsigned shift = 0;
};

} // namespace boost_tww::detail

#endif
