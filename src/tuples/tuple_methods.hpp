#ifndef BOOST_TWW_SRC_TUPLES_TUPLE_METHODS_HPP
#define BOOST_TWW_SRC_TUPLES_TUPLE_METHODS_HPP

#include "schedule/search_method.hpp"

namespace boost_tww::detail {

/// Branch and bound for a formula: see `tuple_search`.
search_method tuple_branching_method();

/// Better tuples: see `tuple_improver`.
search_method tuple_improving_method();

} // namespace boost_tww::detail

#endif
