#ifndef BOOST_TWW_SRC_COVERS_COVER_METHOD_HPP
#define BOOST_TWW_SRC_COVERS_COVER_METHOD_HPP

#include "schedule/exact_method.hpp"

#include <memory>

namespace boost_tww::detail {

/// The part of `method::branch_and_bound` that finds least covers: see `cover_branching`.
std::unique_ptr<exact_method> make_cover_method();

/// The part that tries the bound of a packing: see `make_packing_search`.
std::unique_ptr<exact_method> make_packing_method();

} // namespace boost_tww::detail

#endif
