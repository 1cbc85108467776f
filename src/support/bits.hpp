#ifndef BOOST_TWW_SRC_SUPPORT_BITS_HPP
#define BOOST_TWW_SRC_SUPPORT_BITS_HPP

#include "support/processor.hpp"

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_tww::detail {

using word = std::uint64_t;

inline std::size_t words_for(std::size_t bits) {
    return (bits + 63) / 64;
}
inline word bit(std::size_t index) {
    return word{1} << (index % 64);
}
inline bool has_bit(const word* row, std::size_t index) {
    return (row[index / 64] & bit(index)) != 0;
}
inline void set_bit(word* row, std::size_t index) {
    row[index / 64] |= bit(index);
}
inline void clear_bit(word* row, std::size_t index) {
    row[index / 64] &= ~bit(index);
}

/// For compilers that have no function for it. It sums pairs of bits, then fours, then bytes.
constexpr unsigned count_bits_portably(word w) {
    w -= w >> 1 & 0x5555555555555555U;
    w = (w & 0x3333333333333333U) + (w >> 2 & 0x3333333333333333U);
    return static_cast<unsigned>(((w + (w >> 4)) & 0x0f0f0f0f0f0f0f0fU) * 0x0101010101010101U >>
                                 56);
}
static_assert(count_bits_portably(~word{0}) == 64 &&
              count_bits_portably(0x8123456789abcdefU) == 33);

inline unsigned count_bits(word w) {
#if defined(__GNUC__)
    return static_cast<unsigned>(__builtin_popcountll(w));
#else
    return count_bits_portably(w);
#endif
}

/// w is not 0.
inline unsigned lowest_bit(word w) {
#if defined(__GNUC__)
    return static_cast<unsigned>(__builtin_ctzll(w));
#else
    return count_bits(~w & (w - 1));
#endif
}

template <class Visit>
void for_each_bit(const word* row, std::size_t words, const Visit& visit) {
    for (std::size_t i = 0; i < words; ++i)
        for (word w = row[i]; w != 0; w &= w - 1)
            visit(static_cast<std::uint32_t>(64 * i + lowest_bit(w)));
}

#if defined(BOOST_TWW_AVX)
template <class Action>
__attribute__((target("popcnt"), flatten)) auto with_popcnt(const Action& action) {
    return action();
}
#endif

/// Runs `action`, compiled with the processor's instruction for `count_bits` if it has one.
template <class Action>
auto with_fast_counting(const Action& action) {
#if defined(BOOST_TWW_AVX)
    if (__builtin_cpu_supports("popcnt"))
        return with_popcnt(action);
#endif
    return action();
}

/// The number of bits that two rows share.
using common_bits_kernel = std::size_t (*)(const word* a, const word* b, std::size_t words);

/// The kernels that this processor can run, from the portable one to the fastest.
std::vector<common_bits_kernel> common_bits_kernels();

} // namespace boost_tww::detail

#endif
