#ifndef BOOST_TWW_SRC_COVERS_PACKING_SEARCH_HPP
#define BOOST_TWW_SRC_COVERS_PACKING_SEARCH_HPP

#include "schedule/search_method.hpp"

namespace boost_tww::detail {

/// Asks whether a cover with even costs and demands of 1 meets the bound of a `packing`, or nearly.
///
/// A cover that meets it has one site of each packed target, all but one of each clique, and none
/// elsewhere, which is a question of satisfiability. Either answer is news as long as no better
/// bound is known. That is so for the graphs that reductions from satisfiability make, where the
/// relaxation and local search both fail. Without a `clause_solver` it only gives the bound.
search_method packing_method();

} // namespace boost_tww::detail

#endif
