#ifndef BOOST_TWW_SRC_SUPPORT_LANES_HPP
#define BOOST_TWW_SRC_SUPPORT_LANES_HPP

#include "support/processor.hpp"

#include <array>
#include <cstddef>
#include <numeric>

namespace boost_tww::detail {

/// The sum of `term(i)` for the i below `count`, in lanes that do not wait for one another. A
/// compiler may not reorder floating-point additions by itself.
template <std::size_t Lanes, class Term>
float sum_in_lanes(std::size_t count, const Term& term) {
    std::array<float, Lanes> sums{};
    std::size_t i = 0;
    for (; i + Lanes <= count; i += Lanes)
        for (std::size_t lane = 0; lane < Lanes; ++lane)
            sums[lane] += term(i + lane);
    float rest = 0;
    for (; i < count; ++i)
        rest += term(i);
    return std::accumulate(sums.begin(), sums.end(), rest);
}

#if defined(BOOST_TWW_AVX)
template <class Action>
__attribute__((target("avx2"), flatten)) auto with_avx2(const Action& action) {
    return action();
}
#endif

/// Runs `action`, compiled for 256-bit vectors if the processor has them. The results are the same.
template <class Action>
auto with_wide_vectors(const Action& action) {
#if defined(BOOST_TWW_AVX)
    if (__builtin_cpu_supports("avx2"))
        return with_avx2(action);
#endif
    return action();
}

} // namespace boost_tww::detail

#endif
