#include "dense/bit_kernels.hpp"

#if defined(__GNUC__) && defined(__x86_64__)
#include <immintrin.h>
#endif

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

void pack_portably(gain_term term, const std::uint32_t* sites, std::size_t count, unsigned used,
                   word* low, word* high) {
    word packed_bit[64] = {};
    word next = 1;
    for (word rest = term.mask; rest != 0; rest &= rest - 1, next <<= 1)
        packed_bit[lowest_bit(rest)] = next;
    for (std::size_t i = 0; i < count; ++i) {
        word bits = 0;
        for (word rest = term.column[sites[i]] & term.mask; rest != 0; rest &= rest - 1)
            bits |= packed_bit[lowest_bit(rest)];
        append_bits(bits, used, low[i], high[i]);
    }
}

#if defined(__GNUC__) && defined(__x86_64__)
// NOLINTBEGIN(portability-simd-intrinsics)

__attribute__((target("bmi2"))) void pack_bmi2(gain_term term, const std::uint32_t* sites,
                                               std::size_t count, unsigned used, word* low,
                                               word* high) {
    for (std::size_t i = 0; i < count; ++i)
        append_bits(_pext_u64(term.column[sites[i]], term.mask), used, low[i], high[i]);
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

// Both count bits by looking each half of a byte up in a table, as Mula, Kurz and Lemire do.
constexpr long long nibble_counts_low = 0x0302020102010100;
constexpr long long nibble_counts_high = 0x0403030203020201;

__attribute__((target("avx2,bmi,bmi2"))) std::size_t
count_avx2(const gain_term* terms, std::size_t term_count, std::size_t first, std::size_t last,
           value_type least, value_type* gains, std::uint32_t* places) {
    const __m256i table = _mm256_set_epi64x(nibble_counts_high, nibble_counts_low,
                                            nibble_counts_high, nibble_counts_low);
    const __m256i nibble = _mm256_set1_epi8(0x0f);
    const __m256i too_few = _mm256_set1_epi64x(least - 1);
    const std::size_t count = last - first;
    std::size_t found = 0;
    for (std::size_t start = 0; start < count; start += 64) {
        word hits = 0;
        for (std::size_t at = start; at < count && at < start + 64; at += block_sites) {
            __m256i sums[2] = {};
            for (std::size_t i = 0; i < term_count; ++i)
                for (std::size_t half = 0; half < 2; ++half) {
                    const __m256i bits =
                        _mm256_loadu_si256(
                            reinterpret_cast<const __m256i*>(terms[i].column + first + at) + half) &
                        _mm256_set1_epi64x(static_cast<long long>(terms[i].mask));
                    const __m256i bytes = _mm256_add_epi8(
                        _mm256_shuffle_epi8(table, bits & nibble),
                        _mm256_shuffle_epi8(table, _mm256_srli_epi64(bits, 4) & nibble));
                    sums[half] += _mm256_sllv_epi64(_mm256_sad_epu8(bytes, _mm256_setzero_si256()),
                                                    _mm256_set1_epi64x(terms[i].shift));
                }
            for (std::size_t half = 0; half < 2; ++half) {
                _mm256_storeu_si256(reinterpret_cast<__m256i*>(gains + at) + half, sums[half]);
                hits |= static_cast<word>(_mm256_movemask_pd(
                            _mm256_castsi256_pd(_mm256_cmpgt_epi64(sums[half], too_few))))
                        << (at - start + 4 * half);
            }
        }
        found += list_hits(hits, start, count, places + found);
    }
    return found;
}

__attribute__((target("avx2"))) bool any_has_all_avx2(gain_term a, gain_term b, std::size_t first,
                                                      std::size_t last) {
    const __m256i a_mask = _mm256_set1_epi64x(static_cast<long long>(a.mask));
    const __m256i b_mask = _mm256_set1_epi64x(static_cast<long long>(b.mask));
    __m256i any = _mm256_setzero_si256();
    for (std::size_t s = first; s < last; s += 4) {
        const __m256i lacking =
            (a_mask & ~_mm256_loadu_si256(reinterpret_cast<const __m256i*>(a.column + s))) |
            (b_mask & ~_mm256_loadu_si256(reinterpret_cast<const __m256i*>(b.column + s)));
        any |= _mm256_cmpeq_epi64(lacking, _mm256_setzero_si256());
    }
    return _mm256_testz_si256(any, any) == 0;
}

/// `Terms` is the number of terms, which then have no shift, or 0 for any.
template <std::size_t Terms>
__attribute__((target("avx512f,avx512bw,bmi,bmi2"))) inline std::size_t
count_avx512_of(const gain_term* terms, std::size_t term_count, std::size_t first, std::size_t last,
                value_type least, value_type* __restrict gains, std::uint32_t* __restrict places) {
    const __m512i table = _mm512_set4_epi64(nibble_counts_high, nibble_counts_low,
                                            nibble_counts_high, nibble_counts_low);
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
#if defined(__GNUC__) && defined(__x86_64__)
        if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi2"))
            return usable;
        usable.push_back({"AVX2", count_avx2, any_has_all_avx2, pack_bmi2});
        if (__builtin_cpu_supports("avx512bw"))
            usable.push_back({"AVX-512", count_avx512, any_has_all_avx512, pack_bmi2});
#endif
        return usable;
    }();
    return kernels;
}

} // namespace boost_tww::detail
