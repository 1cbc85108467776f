#ifndef BOOST_TWW_SRC_CONNECTED_LINKING_SEARCH_HPP
#define BOOST_TWW_SRC_CONNECTED_LINKING_SEARCH_HPP

#include "front_end/presolve.hpp"
#include "schedule/searcher.hpp"

namespace boost_tww::detail {

/// Branch and bound on the set system of a connected problem, under the `link_rule`. The problem
/// has no budget and no anchors.
searcher_factory linking_search(const coverage_problem& p, const presolved& left, ledger& known,
                                call_limits& limits);

} // namespace boost_tww::detail

#endif
