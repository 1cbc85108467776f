#ifndef BOOST_TWW_SRC_PROFILE_TABLE_TABLE_METHOD_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_TABLE_METHOD_HPP

#include "schedule/search_method.hpp"

namespace boost_tww::detail {

/// `method::twin_width`: the paper's table of profiles along a contraction sequence.
search_method table_method();

} // namespace boost_tww::detail

#endif
