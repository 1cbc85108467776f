#ifndef BOOST_TWW_SRC_SEQUENCE_GREEDY_HPP
#define BOOST_TWW_SRC_SEQUENCE_GREEDY_HPP

#include "support/budget.hpp"
#include "support/random.hpp"

#include <boost_tww/detail/trigraph_core.hpp>

namespace boost_tww::detail {

/// Contracts the trigraph to one vertex, always by the cheapest nearby pair that it knows of.
std::vector<vertex_pair> contract_greedily(trigraph_core& trigraph, random_source& random,
                                           meter& work);

} // namespace boost_tww::detail

#endif
