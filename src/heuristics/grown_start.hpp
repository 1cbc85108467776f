#ifndef BOOST_TWW_SRC_HEURISTICS_GROWN_START_HPP
#define BOOST_TWW_SRC_HEURISTICS_GROWN_START_HPP

#include "problem/coverage_problem.hpp"
#include "problem/ledger.hpp"
#include "support/limits.hpp"

namespace boost_tww::detail {

/// Offers connected sets that grow greedily from the best vertices, or reports that no component
/// of the candidates has k vertices.
void grow_connected_start(const coverage_problem& p, ledger& known, meter& work);

/// A connected or independent set that is worth `target`, grown greedily without listing the
/// reaches. Nothing if none is found, which for connected sets means that there is none.
std::optional<std::vector<vertex_id>> grow_to_target(const coverage_problem& p, value_type target,
                                                     meter& work);

} // namespace boost_tww::detail

#endif
