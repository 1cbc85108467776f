#ifndef BOOST_TWW_SRC_SET_SYSTEMS_SYSTEM_SEARCH_HPP
#define BOOST_TWW_SRC_SET_SYSTEMS_SYSTEM_SEARCH_HPP

#include "front_end/presolve.hpp"
#include "schedule/searcher.hpp"
#include "set_systems/side_rule.hpp"

namespace boost_tww::detail {

using side_rule_factory = std::function<std::unique_ptr<side_rule>()>;

/// Branch and bound on the set system of what the front end has left: each node relaxes its
/// system, fixes the items that the bound decides, and branches on a fractional one:
///
///     best(system) = max(best(system with the item), best(system without it)).
///
/// The open nodes hold every solution that reaches the ledger's need, up to dominance, so the best
/// of their bounds is a bound on the whole. Each thread makes a side rule of its own.
searcher_factory system_search(const coverage_problem& p, const presolved& left, bool pruning,
                               ledger& known, call_limits& limits,
                               const side_rule_factory& make_rule = {});

} // namespace boost_tww::detail

#endif
