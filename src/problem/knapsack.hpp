#ifndef BOOST_TWW_SRC_PROBLEM_KNAPSACK_HPP
#define BOOST_TWW_SRC_PROBLEM_KNAPSACK_HPP

#include "support/values.hpp"

#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// The number of the cheapest items that a budget pays for.
std::uint32_t most_that_fit(std::vector<value_type> costs, value_type budget);

/// A gain for each unit of cost. What is free ranks above all that is not.
inline double merit(double gain, value_type cost) {
    constexpr double nearly_free = 1e-30;
    return gain / (cost > 0 ? static_cast<double>(cost) : nearly_free);
}

/// Dantzig's fractional knapsack takes the items with a score above 0 by falling merit. These give
/// the merit of the item at which it has spent `budget`, or has gained `gain`. They give 0 if it
/// never does.
double merit_at_budget(const std::vector<double>& scores, const std::vector<value_type>& costs,
                       value_type budget);
double merit_at_gain(const std::vector<double>& scores, const std::vector<value_type>& costs,
                     double gain);

} // namespace boost_tww::detail

#endif
