#ifndef BOOST_TWW_SRC_DENSE_DENSE_METHOD_HPP
#define BOOST_TWW_SRC_DENSE_DENSE_METHOD_HPP

#include "dense/bit_kernels.hpp"
#include "schedule/exact_method.hpp"

#include <memory>

namespace boost_tww::detail {

/// The part of `method::branch_and_bound` for few picks on a dense system: see `pick_search`. It
/// serves the best k and least covers, without costs or side conditions.
std::unique_ptr<exact_method> make_dense_method();

/// The same with other kernels than the fastest. They must outlive it.
std::unique_ptr<exact_method> make_dense_method_with(const bit_kernels& kernels);

} // namespace boost_tww::detail

#endif
