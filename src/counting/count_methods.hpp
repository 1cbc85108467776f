#ifndef BOOST_TWW_COUNTING_COUNT_METHODS_HPP
#define BOOST_TWW_COUNTING_COUNT_METHODS_HPP

#include "schedule/search_method.hpp"

// They serve formulas over a set, and the first also least covers whose targets need several sites.
namespace boost_tww::detail {

/// Tables that grow from round to round.
search_method count_table_method();

/// The same for the best k sites, where targets need several.
search_method demand_table_method();

/// Small tables under branching, for graphs that do not fall apart.
search_method count_branching_method();

/// It also serves the best k sites, where targets need several.
search_method count_annealing_method();

} // namespace boost_tww::detail

#endif
