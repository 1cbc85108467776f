#ifndef BOOST_TWW_SRC_DENSE_BIT_SYSTEM_HPP
#define BOOST_TWW_SRC_DENSE_BIT_SYSTEM_HPP

#include "dense/bit_kernels.hpp"
#include "problem/cover_system.hpp"

#include <boost/align/aligned_allocator.hpp>

#include <vector>

namespace boost_tww::detail {

/// The weight of the targets of some terms.
inline value_type total_weight(const std::vector<gain_term>& terms) {
    value_type sum = 0;
    for (const gain_term& term : terms)
        sum += value_type{count_bits(term.mask)} << term.shift;
    return sum;
}

/// Sites as bitsets over targets. The same word of all sites lies side by side, so that a vector
/// register holds it for several. A weight is split into its binary digits, each a `gain_term`.
struct bit_system {
    bit_system() = default;

    /// The targets go in the order of their weights, which leaves a word few terms.
    explicit bit_system(const cover_system& system);

    // The terms point into the bits.
    bit_system(const bit_system&) = delete;
    bit_system& operator=(const bit_system&) = delete;
    bit_system(bit_system&&) = default;
    bit_system& operator=(bit_system&&) = default;
    ~bit_system() = default;

    std::size_t sites() const { return site.size(); }
    std::size_t words() const { return words_for(targets); }
    const word* column(std::size_t w) const { return bits.data() + w * stride; }
    word* column(std::size_t w) { return bits.data() + w * stride; }

    /// Becomes some sites of another system, in the order listed, over the targets of some of its
    /// terms. Those are packed into fewer words.
    void pack(const bit_system& from, const std::vector<std::uint32_t>& some,
              const std::vector<gain_term>& open, const bit_kernels& kernels);

    /// One of the targets that the fewest sites reach, and their number.
    struct rare_target {
        std::size_t target;
        std::size_t sites;
    };
    rare_target rarest_target() const;

    /// Puts the sites in another order.
    void reorder(const std::vector<std::uint32_t>& order);

    std::vector<site_id> site; ///< Of each place, its number in the cover system.
    std::size_t targets = 0;
    std::size_t stride = 0; ///< The sites, and padding of zeros for the kernels.
    std::vector<word, boost::alignment::aligned_allocator<word, sizeof(word) * block_sites>> bits;
    std::vector<gain_term> terms; ///< By word, and none empty.

private:
    void reset(std::size_t target_count);

    std::vector<word> scratch_;
};

} // namespace boost_tww::detail

#endif
