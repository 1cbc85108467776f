#ifndef BOOST_TWW_SRC_PROFILE_TABLE_FORMULA_DEMAND_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_FORMULA_DEMAND_HPP

#include "formula/diagram.hpp"

#include <boost/assert.hpp>

#include <cstdint>

namespace boost_tww::detail {

/// What a profile of a formula asks of a bag.
struct formula_demand {
    variable_set placed; ///< The variables whose vertices lie in it.
    function_id worth;   ///< What is left to count for each of its vertices.

    static formula_demand unpack(std::uint32_t bits) {
        return {bits >> diagram::id_bits, bits & ((1U << diagram::id_bits) - 1)};
    }
    std::uint32_t pack() const {
        BOOST_ASSERT(placed >> atom_query::variables == 0 && worth >> diagram::id_bits == 0);
        return placed << diagram::id_bits | worth;
    }
};

} // namespace boost_tww::detail

#endif
