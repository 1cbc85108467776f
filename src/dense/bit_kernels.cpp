#include "dense/bit_kernels.hpp"

#include "support/vectors.hpp"

#include <array>
#include <type_traits>

namespace boost_tww::detail {

namespace {

std::size_t count_portably(const gain_term* terms, std::size_t term_count, std::size_t first,
                           std::size_t last, value_type least, value_type* gains,
                           std::uint32_t* places) {
    return with_fast_counting([=] {
        std::size_t found = 0;
        for (std::size_t s = first; s < last; ++s) {
            value_type gain = 0;
            for (std::size_t i = 0; i < term_count; ++i)
                gain += value_type{count_bits(terms[i].column[s] & terms[i].mask)}
                        << terms[i].shift;
            gains[s - first] = gain;
            places[found] = static_cast<std::uint32_t>(s - first);
            found += gain >= least ? 1 : 0;
        }
        return found;
    });
}

bool any_has_all_portably(gain_term a, gain_term b, std::size_t first, std::size_t last) {
    for (std::size_t s = first; s < last; ++s)
        if (((a.mask & ~a.column[s]) | (b.mask & ~b.column[s])) == 0)
            return true;
    return false;
}

inline void append_bits(word bits, unsigned used, word& low, word& high) {
    low |= bits << used;
    high |= bits >> 1 >> (63 - used);
}

/// Warren's "compress" (Hacker's Delight, 7-4). A bit moves right by the number of gaps in the mask
/// below it, and step s moves those bits that have the binary digit s in that number.
void pack_portably(gain_term term, const std::uint32_t* sites, std::size_t count, unsigned used,
                   word* low, word* high) {
    std::array<word, 6> moving{};
    word mask = term.mask;
    word gaps = ~mask << 1;
    for (unsigned step = 0; step < moving.size(); ++step) {
        word odd = gaps; // where an odd number of gaps is at or below
        for (unsigned by = 1; by < 64; by *= 2)
            odd ^= odd << by;
        moving[step] = odd & mask;
        mask = (mask ^ moving[step]) | moving[step] >> (1U << step);
        gaps &= ~odd;
    }
    for (std::size_t i = 0; i < count; ++i) {
        word bits = term.column[sites[i]] & term.mask;
        for (unsigned step = 0; step < moving.size(); ++step)
            bits = (bits & ~moving[step]) | (bits & moving[step]) >> (1U << step);
        append_bits(bits, used, low[i], high[i]);
    }
}

/// Lists the places that have a bit in `hits`, which starts at `start`, and are below `end`.
inline std::size_t list_hits(word hits, std::size_t start, std::size_t end, std::uint32_t* places) {
    if (end - start < 64)
        hits &= bit(end - start) - 1;
    std::size_t found = 0;
    for (; hits != 0; hits &= hits - 1)
        places[found++] = static_cast<std::uint32_t>(start + lowest_bit(hits));
    return found;
}

template <class V>
BOOST_FORCEINLINE std::size_t
count_by_vectors(const gain_term* terms, std::size_t term_count, std::size_t first,
                 std::size_t last, value_type least, value_type* gains, std::uint32_t* places) {
    constexpr std::size_t sites = V::bytes / sizeof(word);
    constexpr std::size_t parts = block_sites / sites;
    const V less_least = V::of_word(static_cast<word>(-least));
    const std::size_t count = last - first;
    std::size_t found = 0;
    for (std::size_t start = 0; start < count; start += 64) {
        word misses = 0;
        for (std::size_t at = start; at < count && at < start + 64; at += block_sites) {
            V sums[parts];
            for (V& sum : sums)
                sum = V::of_word(0);
            for (std::size_t i = 0; i < term_count; ++i) {
                const V mask = V::of_word(terms[i].mask);
                for (std::size_t p = 0; p < parts; ++p) {
                    const V bits = V::load(terms[i].column + first + at + p * sites) & mask;
                    sums[p] = sums[p].add_words(
                        bits.bits_in_bytes().byte_sums().shift_words(terms[i].shift));
                }
            }
            word own = 0;
            for (std::size_t p = 0; p < parts; ++p) {
                sums[p].store(gains + at + p * sites);
                own |= sums[p].add_words(less_least).negative_words() << p * sites;
            }
            misses |= own << (at - start);
        }
        found += list_hits(~misses, start, count, places + found);
    }
    return found;
}

template <class V>
BOOST_FORCEINLINE bool any_has_all_by_vectors(gain_term a, gain_term b, std::size_t first,
                                              std::size_t last) {
    const V a_mask = V::of_word(a.mask);
    const V b_mask = V::of_word(b.mask);
    V any = V::of_word(0);
    for (std::size_t block = first; block < last; block += block_sites)
        for (std::size_t s = 0; s < block_sites; s += V::bytes / sizeof(word))
            any = any | (a_mask.without(V::load(a.column + block + s)) |
                         b_mask.without(V::load(b.column + block + s)))
                            .zero_words();
    return !any.is_zero();
}

#if defined(BOOST_TWW_AVX)
// NOLINTBEGIN(portability-simd-intrinsics)

__attribute__((target("bmi2"))) void pack_bmi2(gain_term term, const std::uint32_t* sites,
                                               std::size_t count, unsigned used, word* low,
                                               word* high) {
    for (std::size_t i = 0; i < count; ++i)
        append_bits(_pext_u64(term.column[sites[i]], term.mask), used, low[i], high[i]);
}

/// `Terms` is the number of terms, which then have no shift, or 0 for any.
template <std::size_t Terms>
__attribute__((target("avx512f,avx512bw,bmi,bmi2"))) inline std::size_t
count_avx512_of(const gain_term* terms, std::size_t term_count, std::size_t first, std::size_t last,
                value_type least, value_type* __restrict gains, std::uint32_t* __restrict places) {
    const __m512i table = _mm512_maskz_broadcast_i32x4(0xffff, vector_128::table(nibble_bits).bits);
    const __m512i nibble = _mm512_set1_epi8(0x0f);
    const __m512i enough = _mm512_set1_epi64(least);
    const __m512i zero = _mm512_setzero_si512();
    const std::size_t count = last - first;
    std::size_t found = 0;
    for (std::size_t start = 0; start < count; start += 64) {
        word hits = 0;
        for (std::size_t at = start; at < count && at < start + 64; at += block_sites) {
            __m512i sums = zero;
            for (std::size_t i = 0; i < (Terms > 0 ? Terms : term_count); ++i) {
                const __m512i bits = _mm512_loadu_si512(terms[i].column + first + at) &
                                     _mm512_set1_epi64(static_cast<long long>(terms[i].mask));
                const __m512i bytes = _mm512_add_epi8(
                    _mm512_shuffle_epi8(table, bits & nibble),
                    _mm512_shuffle_epi8(table, _mm512_srli_epi16(bits, 4) & nibble));
                sums += Terms > 0 ? bytes
                                  : _mm512_maskz_sllv_epi64(0xff, _mm512_sad_epu8(bytes, zero),
                                                            _mm512_set1_epi64(terms[i].shift));
            }
            if (Terms > 0)
                sums = _mm512_sad_epu8(sums, zero);
            _mm512_storeu_si512(gains + at, sums);
            hits |= word{_mm512_cmpge_epi64_mask(sums, enough)} << (at - start);
        }
        found += list_hits(hits, start, count, places + found);
    }
    return found;
}

/// Deep in the tree there are mostly few terms, all of weight 1.
std::size_t count_avx512(const gain_term* terms, std::size_t term_count, std::size_t first,
                         std::size_t last, value_type least, value_type* gains,
                         std::uint32_t* places) {
    static constexpr decltype(&count_avx512) for_terms[] = {count_avx512_of<0>, count_avx512_of<1>,
                                                            count_avx512_of<2>, count_avx512_of<3>};
    bool is_plain = term_count <= 3;
    for (std::size_t i = 0; is_plain && i < term_count; ++i)
        is_plain = terms[i].shift == 0;
    return for_terms[is_plain ? term_count : 0](terms, term_count, first, last, least, gains,
                                                places);
}

__attribute__((target("avx512f"))) bool any_has_all_avx512(gain_term a, gain_term b,
                                                           std::size_t first, std::size_t last) {
    const __m512i a_mask = _mm512_set1_epi64(static_cast<long long>(a.mask));
    const __m512i b_mask = _mm512_set1_epi64(static_cast<long long>(b.mask));
    __m512i least = _mm512_set1_epi64(-1);
    for (std::size_t s = first; s < last; s += block_sites)
        least = _mm512_maskz_min_epu64(0xff, least,
                                       (a_mask & ~_mm512_loadu_si512(a.column + s)) |
                                           (b_mask & ~_mm512_loadu_si512(b.column + s)));
    return _mm512_testn_epi64_mask(least, least) != 0;
}

// NOLINTEND(portability-simd-intrinsics)
#endif

} // namespace

const std::vector<bit_kernels>& usable_bit_kernels() {
    static const std::vector<bit_kernels> kernels = [] {
        std::vector<bit_kernels> usable{
            {"portable", count_portably, any_has_all_portably, pack_portably}};
        for_each_usable_vector([&](const auto& vector) {
            using V = std::decay_t<decltype(vector)>;
            usable.push_back({V::name, V::template compiled<count_by_vectors<V>>,
                              V::template compiled<any_has_all_by_vectors<V>>, pack_portably});
        });
#if defined(BOOST_TWW_AVX)
        if (!vector_256::is_usable())
            return usable;
        usable.back().pack = pack_bmi2;
        if (__builtin_cpu_supports("avx512bw"))
            usable.push_back({"AVX-512", count_avx512, any_has_all_avx512, pack_bmi2});
#endif
        return usable;
    }();
    return kernels;
}

} // namespace boost_tww::detail
