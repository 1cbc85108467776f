#ifndef BOOST_TWW_SRC_BRANCHING_TUPLE_SEARCH_HPP
#define BOOST_TWW_SRC_BRANCHING_TUPLE_SEARCH_HPP

#include "formula/compiled_formula.hpp"
#include "schedule/scheduler.hpp"

namespace boost_tww::detail {

/// When a search over tuples ends.
enum class tuple_goal {
    first_solution, ///< It dives along its bounds, and proves nothing.
    optimum,
    every_tuple ///< It uses no bound.
};

/// Branch and bound for a formula. It chooses one variable after another, the most promising
/// vertices first, follows edges where the guard demands them, and bounds what is left by the
/// envelopes of the vertices' functions: a tuple is worth at most what all vertices are worth if no
/// further variable comes near them, plus, for each further variable, the rises that its best
/// vertex can cause.
searcher_factory tuple_search(const formula_problem& p, tuple_goal goal, ledger& known,
                              budget& limits);

} // namespace boost_tww::detail

#endif
