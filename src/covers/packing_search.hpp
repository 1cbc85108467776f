#ifndef BOOST_TWW_SRC_COVERS_PACKING_SEARCH_HPP
#define BOOST_TWW_SRC_COVERS_PACKING_SEARCH_HPP

#include "schedule/search_method.hpp"

#include <memory>

namespace boost_tww::detail {

/// Asks whether a cover with even costs and demands of 1 meets the bound of a packing.
///
/// A cover has a site of each target, and all but one site of each clique of the targets with two.
/// So disjoint targets and cliques give a bound. A cover that meets it has exactly so many sites in
/// each and none elsewhere, which is a question of satisfiability. Either answer is news as long as
/// no better bound is known. That is so for the graphs that reductions from satisfiability make,
/// where the relaxation and local search both fail.
search_method packing_method();

} // namespace boost_tww::detail

#endif
