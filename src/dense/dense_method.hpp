#ifndef BOOST_TWW_SRC_DENSE_DENSE_METHOD_HPP
#define BOOST_TWW_SRC_DENSE_DENSE_METHOD_HPP

#include "dense/bit_kernels.hpp"
#include "schedule/search_method.hpp"

namespace boost_tww::detail {

/// The part of `method::branch_and_bound` for few picks on a dense system: see `pick_search`. The
/// kernels must outlive it.
search_method dense_method(const bit_kernels& kernels = usable_bit_kernels().back());

} // namespace boost_tww::detail

#endif
