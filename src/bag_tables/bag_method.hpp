#ifndef BOOST_TWW_SRC_BAG_TABLES_BAG_METHOD_HPP
#define BOOST_TWW_SRC_BAG_TABLES_BAG_METHOD_HPP

#include "bag_tables/bag_effort.hpp"
#include "schedule/exact_method.hpp"

namespace boost_tww::detail {

/// `method::bag_tables`: see `bag_solver`.
std::unique_ptr<exact_method> make_bag_method();

/// The same with another effort. Its threads and pruning come from the options all the same.
std::unique_ptr<exact_method> make_bag_method_with(const bag_effort& effort);

} // namespace boost_tww::detail

#endif
