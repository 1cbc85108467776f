#ifndef BOOST_TWW_SRC_BRANCHING_BRANCHING_METHOD_HPP
#define BOOST_TWW_SRC_BRANCHING_BRANCHING_METHOD_HPP

#include "schedule/exact_method.hpp"

namespace boost_tww::detail {

/// `method::branch_and_bound`: searches over vertices that need no sequence.
std::unique_ptr<exact_method> make_branching_method();

/// Its second search for connected sets, which branches on the relaxation where the first grows
/// them.
std::unique_ptr<exact_method> make_linking_method();

} // namespace boost_tww::detail

#endif
