#ifndef BOOST_TWW_SRC_DENSE_BIT_KERNELS_HPP
#define BOOST_TWW_SRC_DENSE_BIT_KERNELS_HPP

#include "support/bits.hpp"
#include "support/values.hpp"

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// Kernels read and write whole blocks of so many sites, so their arrays need that much padding.
inline constexpr std::size_t block_sites = 8;

/// Some targets of one word, each of which adds 2^shift to the gain of a site that reaches it.
struct gain_term {
    const word* column; ///< That word of each site.
    word mask;
    unsigned shift;
};

/// The inner loops of the search on bitsets, for one kind of processor. Each works on the sites
/// `first` to `last - 1`, and may also look at those up to the end of its last block.
struct bit_kernels {
    const char* name;

    /// Writes each site's gain to `gains`, from 0 on. Lists the places there of those that gain
    /// `least` or more in `places`, and returns their number.
    std::size_t (*count)(const gain_term* terms, std::size_t term_count, std::size_t first,
                         std::size_t last, value_type least, value_type* gains,
                         std::uint32_t* places);

    /// Whether some site has all the targets of two terms. One past `last` may answer too.
    bool (*any_has_all)(gain_term a, gain_term b, std::size_t first, std::size_t last);

    /// For each of the listed sites, moves the bits of its word under the term's mask together, and
    /// appends them to `low`, which has `used` bits already. What overflows goes to `high`.
    void (*pack)(gain_term term, const std::uint32_t* sites, std::size_t count, unsigned used,
                 word* low, word* high);
};

/// Those that this processor can run, from the portable ones to the fastest.
const std::vector<bit_kernels>& usable_bit_kernels();

} // namespace boost_tww::detail

#endif
