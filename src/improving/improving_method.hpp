#ifndef BOOST_TWW_SRC_IMPROVING_IMPROVING_METHOD_HPP
#define BOOST_TWW_SRC_IMPROVING_IMPROVING_METHOD_HPP

#include "schedule/exact_method.hpp"

#include <memory>

namespace boost_tww::detail {

/// What `method::automatic` runs beside the proofs, so that a stopped run has a good answer: it
/// solves the relaxation out, and searches for better solutions on every thread. It has no name of
/// its own, since it cannot finish alone.
std::unique_ptr<exact_method> make_improving_method();

} // namespace boost_tww::detail

#endif
