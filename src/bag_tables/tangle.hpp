#ifndef BOOST_TWW_SRC_BAG_TABLES_TANGLE_HPP
#define BOOST_TWW_SRC_BAG_TABLES_TANGLE_HPP

#include "problem/set_system.hpp"

#include <cstdint>

namespace boost_tww::detail {

/// Cheap signs of whether bag tables can be small, from the two sides of an incidence: the
/// `members` of each group, and the `groups_of` each item.
enum class tangle {
    sparse, ///< Both kinds of list are short, so even a failed attempt is cheap.
    spread, ///< The lists are long, but lead to near items only, as on a map.
    tight   ///< They are long, and a few steps lead everywhere. No table would be small.
};

tangle tangle_of(const ragged<item_id>& members, const ragged<group_id>& groups_of);

} // namespace boost_tww::detail

#endif
