#ifndef BOOST_TWW_SRC_BAG_TABLES_MULTIPLIER_SEARCH_HPP
#define BOOST_TWW_SRC_BAG_TABLES_MULTIPLIER_SEARCH_HPP

#include "bag_tables/bag_network.hpp"

namespace boost_tww::detail {

/// Lowers a network's bound by moving its multipliers, and leaves it scored. It stops early once
/// the bound is below `need`.
///
/// The bound has corners at which no single multiplier can lower it, so each bag's best score is
/// smoothed to T log(sum of exp(score / T)) and the temperature T is lowered in stages. A bag then
/// takes each row with a probability, and the smoothed bound is least where the holders of each
/// column reach it once in expectation. One multiplier at a time is moved towards that, as in
/// Sinkhorn's scaling. Any multipliers give a true bound, so none of this has to be exact.
///
/// The temperatures run from `first_heat` to `last_heat`.
void tighten_multipliers(bag_network& net, double first_heat, double last_heat, value_type need,
                         meter& work);

} // namespace boost_tww::detail

#endif
