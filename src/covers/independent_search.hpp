#ifndef BOOST_TWW_SRC_COVERS_INDEPENDENT_SEARCH_HPP
#define BOOST_TWW_SRC_COVERS_INDEPENDENT_SEARCH_HPP

#include "schedule/search_method.hpp"

namespace boost_tww::detail {

/// Branch and reduce on bitsets, for a vertex cover with even costs. It seeks the largest
/// independent set, which is what a least cover leaves out:
///
///     largest(G) = max(1 + largest(G less v and its neighbours), largest(G less v)).
///
/// Each node is reduced (`bit_graph`) and then bounded (`clique_bound`).
search_method independent_set_method();

} // namespace boost_tww::detail

#endif
