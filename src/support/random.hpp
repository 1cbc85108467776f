#ifndef BOOST_TWW_SRC_SUPPORT_RANDOM_HPP
#define BOOST_TWW_SRC_SUPPORT_RANDOM_HPP

#include "support/machine.hpp"

#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// SplitMix64. Unlike the standard distributions, it draws the same numbers on every platform.
class random_source {
public:
    explicit random_source(std::uint64_t seed = 0) : state_(mix(seed)) {}

    std::uint64_t next() { return mix(state_ += 0x9e3779b97f4a7c15U); }

    /// A number in 0..bound-1, for a bound of at most 2^32.
    std::uint32_t below(std::size_t bound) {
        return static_cast<std::uint32_t>(((next() >> 32) * bound) >> 32);
    }

    /// A number in [0, 1).
    double unit() { return static_cast<double>(next() >> 11) * 0x1p-53; }

    /// A number between two above 0, whose logarithm is uniform.
    double between(double low, double high) { return low * std::pow(high / low, unit()); }

    template <class T>
    void shuffle(std::vector<T>& items) {
        for (std::size_t i = items.size(); i > 1; --i)
            std::swap(items[i - 1], items[below(i)]);
    }

private:
    std::uint64_t state_;
};

} // namespace boost_tww::detail

#endif
