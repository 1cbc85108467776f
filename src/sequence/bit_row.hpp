#ifndef BOOST_TWW_SRC_SEQUENCE_BIT_ROW_HPP
#define BOOST_TWW_SRC_SEQUENCE_BIT_ROW_HPP

#include "support/bits.hpp"

#include <algorithm>
#include <array>
#include <cstddef>

namespace boost_tww::detail {

/// A set of the numbers below 64 * Words.
template <std::size_t Words>
struct bit_row {
    std::array<word, Words> words{};

    static bit_row of(std::size_t i) {
        bit_row row;
        row.set(i);
        return row;
    }
    bool has(std::size_t i) const { return has_bit(words.data(), Words == 1 ? i % 64 : i); }
    void set(std::size_t i) { set_bit(words.data(), Words == 1 ? i % 64 : i); }
    bool empty() const {
        return std::all_of(words.begin(), words.end(), [](word w) { return w == 0; });
    }
    unsigned count() const {
        unsigned sum = 0;
        for (const word w : words)
            sum += count_bits(w);
        return sum;
    }
    template <class Visit>
    void for_each(const Visit& visit) const {
        for_each_bit(words.data(), Words, visit);
    }

    template <class Operation>
    static bit_row combine(bit_row a, const bit_row& b, Operation operation) {
        for (std::size_t i = 0; i < Words; ++i)
            a.words[i] = operation(a.words[i], b.words[i]);
        return a;
    }
    friend bit_row operator|(const bit_row& a, const bit_row& b) {
        return combine(a, b, std::bit_or<>());
    }
    friend bit_row operator&(const bit_row& a, const bit_row& b) {
        return combine(a, b, std::bit_and<>());
    }
    friend bit_row operator^(const bit_row& a, const bit_row& b) {
        return combine(a, b, std::bit_xor<>());
    }
    friend bit_row operator-(const bit_row& a, const bit_row& b) {
        return combine(a, b, [](word x, word y) { return x & ~y; });
    }
};

} // namespace boost_tww::detail

#endif
