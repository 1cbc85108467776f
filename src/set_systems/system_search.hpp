#ifndef BOOST_TWW_SRC_SET_SYSTEMS_SYSTEM_SEARCH_HPP
#define BOOST_TWW_SRC_SET_SYSTEMS_SYSTEM_SEARCH_HPP

#include "front_end/presolve.hpp"
#include "schedule/searcher.hpp"
#include "set_systems/side_rule.hpp"

namespace boost_tww::detail {

using side_rule_factory = std::function<std::unique_ptr<side_rule>()>;

/// A `branching_searcher` on the set system of what the front end has left. Each thread makes a
/// side rule of its own.
searcher_factory system_search(const coverage_problem& p, const presolved& left, bool pruning,
                               ledger& known, call_limits& limits,
                               const side_rule_factory& make_rule = {});

} // namespace boost_tww::detail

#endif
