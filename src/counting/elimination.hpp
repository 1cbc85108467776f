#ifndef BOOST_TWW_COUNTING_ELIMINATION_HPP
#define BOOST_TWW_COUNTING_ELIMINATION_HPP

#include "counting/count_joiner.hpp"

#include <cstddef>

namespace boost_tww::detail {

/// Closes one node after another by joining its tables, first those for which the result is likely
/// to be small. It ends when too many have passed the limit, or only `nodes_left` are open. A
/// network that it solves has one table at most.
void eliminate(count_network& net, count_joiner& joiner, row_limit limit, meter& work,
               std::size_t nodes_left = 0);

} // namespace boost_tww::detail

#endif
