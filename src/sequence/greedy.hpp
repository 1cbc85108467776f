#ifndef BOOST_TWW_SRC_SEQUENCE_GREEDY_HPP
#define BOOST_TWW_SRC_SEQUENCE_GREEDY_HPP

#include "sequence/pair_finder.hpp"

#include <vector>

namespace boost_tww::detail {

/// Contracts a connected trigraph, always by the cheapest pair that it knows of, and appends the
/// steps. Returns false, with some vertices left, if it would have to pass the width `most`.
bool contract_greedily(trigraph_core& trigraph, const greedy_style& style, vertex_id most,
                       std::vector<vertex_pair>& steps, random_source& random, meter& work);

/// Contracts all that is left into the first vertex, with no regard to the width.
void sweep(trigraph_core& trigraph, std::vector<vertex_pair>& steps);

} // namespace boost_tww::detail

#endif
