#ifndef BOOST_TWW_SRC_SET_SYSTEMS_SYSTEM_METHODS_HPP
#define BOOST_TWW_SRC_SET_SYSTEMS_SYSTEM_METHODS_HPP

#include "schedule/search_method.hpp"

namespace boost_tww::detail {

/// Branch and bound for the best k, or the best within a budget: see `system_search`.
search_method system_branching_method();

/// Better solutions for those questions: see `window_search`.
search_method window_search_method();

} // namespace boost_tww::detail

#endif
