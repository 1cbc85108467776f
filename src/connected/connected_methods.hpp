#ifndef BOOST_TWW_SRC_CONNECTED_CONNECTED_METHODS_HPP
#define BOOST_TWW_SRC_CONNECTED_CONNECTED_METHODS_HPP

#include "schedule/search_method.hpp"

namespace boost_tww::detail {

/// The two searches of branch and bound for connected sets: see `connected_search` and
/// `linking_search`.
search_method growing_method();
search_method linking_method();

/// Better connected sets: see `connected_improver`.
search_method connected_annealing_method();

} // namespace boost_tww::detail

#endif
