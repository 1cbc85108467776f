#ifndef BOOST_TWW_SRC_TUPLES_TUPLE_SEARCH_HPP
#define BOOST_TWW_SRC_TUPLES_TUPLE_SEARCH_HPP

#include "formula/compiled_formula.hpp"
#include "schedule/searcher.hpp"

namespace boost_tww::detail {

/// Branch and bound for a formula, by a `tuple_finder`. The threads share out the vertices of the
/// first variable.
searcher_factory tuple_search(const formula_problem& p, bool pruning, ledger& known,
                              call_limits& limits);

} // namespace boost_tww::detail

#endif
