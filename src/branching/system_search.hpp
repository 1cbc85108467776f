#ifndef BOOST_TWW_SRC_BRANCHING_SYSTEM_SEARCH_HPP
#define BOOST_TWW_SRC_BRANCHING_SYSTEM_SEARCH_HPP

#include "front_end/presolve.hpp"
#include "schedule/scheduler.hpp"

namespace boost_tww::detail {

/// Branch and bound on the set system of what the front end has left: each node relaxes its
/// system, fixes the items that the bound decides, and branches on a fractional one:
///
///     best(system) = max(best(system with the item), best(system without it)).
///
/// The open nodes hold every solution that reaches the ledger's need, up to dominance, so the best
/// of their bounds is a bound on the whole. A connected problem has no budget and no anchors.
searcher_factory system_search(const coverage_problem& p, const presolved& left, bool pruning,
                               ledger& known, budget& limits);

} // namespace boost_tww::detail

#endif
