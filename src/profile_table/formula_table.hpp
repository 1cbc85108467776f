#ifndef BOOST_TWW_SRC_PROFILE_TABLE_FORMULA_TABLE_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_FORMULA_TABLE_HPP

#include "formula/compiled_formula.hpp"
#include "schedule/searcher.hpp"
#include "sequence/tree_source.hpp"

namespace boost_tww::detail {

/// The profile engine for a formula, on a graph of two vertices or more. Null if a sequence has to
/// be found and is wider than `most_width`.
std::unique_ptr<searcher> make_formula_table(const formula_problem& p, given_sequence& sequence,
                                             bool pruning, vertex_id most_width, ledger& known,
                                             call_limits& limits);

} // namespace boost_tww::detail

#endif
