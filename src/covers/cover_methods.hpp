#ifndef BOOST_TWW_SRC_COVERS_COVER_METHODS_HPP
#define BOOST_TWW_SRC_COVERS_COVER_METHODS_HPP

#include "schedule/search_method.hpp"

namespace boost_tww::detail {

/// Branch and bound for least covers: see `cover_branching`.
search_method cover_branching_method();

/// Tries the bound of a packing: see `make_packing_search`.
search_method packing_method();

/// Cheaper covers: see `make_cover_improver`.
search_method cover_weighting_method();

} // namespace boost_tww::detail

#endif
