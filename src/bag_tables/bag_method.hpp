#ifndef BOOST_TWW_SRC_BAG_TABLES_BAG_METHOD_HPP
#define BOOST_TWW_SRC_BAG_TABLES_BAG_METHOD_HPP

#include "bag_tables/bag_effort.hpp"
#include "schedule/search_method.hpp"

namespace boost_tww::detail {

/// `method::bag_tables`: see `bag_solver`. The effort's threads and pruning come from the options.
search_method bag_method(const bag_effort& effort = {});

} // namespace boost_tww::detail

#endif
