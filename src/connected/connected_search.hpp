#ifndef BOOST_TWW_SRC_CONNECTED_CONNECTED_SEARCH_HPP
#define BOOST_TWW_SRC_CONNECTED_CONNECTED_SEARCH_HPP

#include "front_end/presolve.hpp"
#include "schedule/searcher.hpp"

namespace boost_tww::detail {

/// Branch and bound for connected domination. A pass grows every connected set once, from its best
/// vertex, and stops where the frontier and the vertices beyond it cannot gain enough. A gain only
/// falls as the set grows, so the gains of today bound those of any extension. On a sparse graph
/// `walk_bounds` also know that the extension is connected.
searcher_factory connected_search(const coverage_problem& p, const presolved& left, bool pruning,
                                  ledger& known, call_limits& limits);

} // namespace boost_tww::detail

#endif
