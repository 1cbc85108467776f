#ifndef BOOST_TWW_SRC_REDUCTIONS_DOMINANCE_HPP
#define BOOST_TWW_SRC_REDUCTIONS_DOMINANCE_HPP

#include "problem/set_system.hpp"

namespace boost_tww::detail {

/// In a monotone system, the items that reach nothing that some other item does not. Of equal
/// items one is spared. An optimum avoids them all.
std::vector<item_id> contained_items(const set_system& system, meter& work);

/// The items that `better` can replace without loss in any solution that lacks it. Once all
/// solutions with `better` have been seen, they can go too.
std::vector<item_id> replaceable_items(const set_system& system, item_id better);

} // namespace boost_tww::detail

#endif
