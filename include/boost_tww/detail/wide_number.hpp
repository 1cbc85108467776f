#ifndef BOOST_TWW_DETAIL_WIDE_NUMBER_HPP
#define BOOST_TWW_DETAIL_WIDE_NUMBER_HPP

#include <cstdint>

namespace boost_tww::detail {

/// A whole number below 2^128, with just what decimals and distances need.
struct wide_number {
    std::uint64_t high = 0;
    std::uint64_t low = 0;

    friend wide_number operator+(wide_number a, wide_number b) {
        const std::uint64_t sum = a.low + b.low;
        return {a.high + b.high + (sum < a.low ? 1 : 0), sum};
    }
    friend bool operator<(wide_number a, wide_number b) {
        return a.high != b.high ? a.high < b.high : a.low < b.low;
    }

    explicit operator double() const {
        return static_cast<double>(high) * 0x1p64 + static_cast<double>(low);
    }
};

} // namespace boost_tww::detail

#endif
