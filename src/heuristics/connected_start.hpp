#ifndef BOOST_TWW_SRC_HEURISTICS_CONNECTED_START_HPP
#define BOOST_TWW_SRC_HEURISTICS_CONNECTED_START_HPP

#include "problem/coverage_problem.hpp"
#include "problem/ledger.hpp"
#include "support/budget.hpp"

namespace boost_tww::detail {

/// Offers connected sets that grow greedily from the best vertices, or reports that no component
/// of the candidates has k vertices.
void grow_connected_start(const coverage_problem& p, ledger& known, meter& work);

} // namespace boost_tww::detail

#endif
