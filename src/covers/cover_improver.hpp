#ifndef BOOST_TWW_SRC_COVERS_COVER_IMPROVER_HPP
#define BOOST_TWW_SRC_COVERS_COVER_IMPROVER_HPP

#include "schedule/search_method.hpp"

#include <memory>

namespace boost_tww::detail {

/// The weighting search for a cover question. Where there are costs, it waits for the relaxation,
/// and works on a core of the sites with penalties that start from the multipliers.
search_method cover_weighting_method();

} // namespace boost_tww::detail

#endif
