#ifndef BOOST_TWW_MEDIANS_CHAIN_RINGS_HPP
#define BOOST_TWW_MEDIANS_CHAIN_RINGS_HPP

#include "medians/chain_system.hpp"
#include "problem/core_system.hpp"

#include <vector>

namespace boost_tww::detail {

/// The rings of some chains up to a horizon for each, as a coverage problem on their sites.
///
/// A chain that paid no more than its horizon would pay that less the weight of its rings that are
/// reached. So a choice really pays at least `ceiling` less its value here, and exactly that if it
/// leaves no target beyond its horizon.
struct chain_rings {
    /// The system has no fees, and no horizon is beyond its chain's end.
    chain_rings(const chain_system& system, const std::vector<value_type>& horizons, meter& work);

    coverage_problem problem;
    value_type ceiling;
    relaxation_start relaxed; ///< The chains' own multipliers and shares.
    memory_lease lease;
};

/// The size of those rings, without listing them.
struct ring_size {
    ring_size(const chain_system& system, const std::vector<value_type>& horizons);

    std::uint64_t entries = 0;
    std::uint64_t links = 0;
    double weight = 0;
};

} // namespace boost_tww::detail

#endif
