#ifndef BOOST_TWW_SRC_PROFILE_TABLE_SELECTION_TABLE_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_SELECTION_TABLE_HPP

#include "front_end/presolve.hpp"
#include "schedule/scheduler.hpp"
#include "sequence/tree_source.hpp"

namespace boost_tww::detail {

/// The profile engine for a named problem, on what the front end has left of it. Null if a
/// sequence has to be found and is wider than `most_width`.
std::unique_ptr<searcher> make_selection_table(const coverage_problem& p, const presolved& left,
                                               given_sequence& sequence, bool pruning,
                                               vertex_id most_width, ledger& known, budget& limits);

} // namespace boost_tww::detail

#endif
