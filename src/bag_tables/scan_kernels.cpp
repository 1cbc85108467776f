#include "bag_tables/scan_kernels.hpp"

#if defined(__GNUC__) && defined(__x86_64__)
#include <immintrin.h>
#endif

namespace boost_tww::detail {

namespace {

/// Most blocks have no row left after a few probes, and a test after each would cost as much again.
constexpr std::size_t probes_per_test = 4;

std::size_t scan_portably(const scan_query& query, std::size_t first, std::size_t last,
                          std::uint64_t& hits) {
    for (; first < last; ++first) {
        const std::uint8_t* const block = query.blocks + first * query.block_bytes;
        hits = 0;
        for (std::size_t row = 0; row < block_rows; ++row) {
            unsigned cost = block[row];
            for (std::size_t i = 0; i < query.probe_count && cost <= query.most; ++i)
                cost += query.probes[i].table[block[query.probes[i].offset + row]];
            hits |= std::uint64_t{cost <= query.most ? 1U : 0U} << row;
        }
        if (hits != 0)
            break;
    }
    return first;
}

#if defined(__GNUC__) && defined(__x86_64__)
// NOLINTBEGIN(portability-simd-intrinsics): the standard library has no shuffle of bytes

__attribute__((target("avx2"))) inline __m256i load_half(const std::uint8_t* bytes) {
    return _mm256_loadu_si256(reinterpret_cast<const __m256i*>(bytes));
}

__attribute__((target("avx2"))) inline std::uint64_t passing(__m256i costs, __m256i most) {
    return static_cast<std::uint32_t>(
        _mm256_movemask_epi8(_mm256_cmpeq_epi8(_mm256_min_epu8(costs, most), costs)));
}

__attribute__((target("avx2"))) std::size_t scan_avx2(const scan_query& query, std::size_t first,
                                                      std::size_t last, std::uint64_t& hits) {
    constexpr std::size_t half = block_rows / 2;
    const __m256i most = _mm256_set1_epi8(static_cast<char>(query.most));
    for (; first < last; ++first) {
        const std::uint8_t* const block = query.blocks + first * query.block_bytes;
        __m256i low = load_half(block);
        __m256i high = load_half(block + half);
        for (std::size_t i = 0; i < query.probe_count;) {
            const scan_probe probe = query.probes[i];
            const __m256i table = _mm256_broadcastsi128_si256(
                _mm_loadu_si128(reinterpret_cast<const __m128i*>(probe.table)));
            low =
                _mm256_adds_epu8(low, _mm256_shuffle_epi8(table, load_half(block + probe.offset)));
            high = _mm256_adds_epu8(
                high, _mm256_shuffle_epi8(table, load_half(block + probe.offset + half)));
            if (++i % probes_per_test == 0 && passing(_mm256_min_epu8(low, high), most) == 0)
                break;
        }
        if (const std::uint64_t found = passing(low, most) | passing(high, most) << half;
            found != 0) {
            hits = found;
            break;
        }
    }
    return first;
}

/// Looks at `Blocks` blocks side by side, which share their tables and their tests.
template <std::size_t Blocks>
__attribute__((target("avx512f,avx512bw"))) inline std::size_t
scan_avx512_by(const scan_query& query, std::size_t first, std::size_t last, std::uint64_t& hits) {
    const __m512i most = _mm512_set1_epi8(static_cast<char>(query.most));
    const std::size_t stride = query.block_bytes;
    for (; first < last; first += Blocks) {
        const std::uint8_t* const block = query.blocks + first * stride;
        __m512i costs[Blocks];
        for (std::size_t b = 0; b < Blocks; ++b)
            costs[b] = _mm512_loadu_si512(block + b * stride);
        bool may_pass = true;
        for (std::size_t i = 0; may_pass && i < query.probe_count;) {
            const scan_probe probe = query.probes[i];
            const __m512i table = _mm512_maskz_broadcast_i32x4(
                0xffff, _mm_loadu_si128(reinterpret_cast<const __m128i*>(probe.table)));
            for (std::size_t b = 0; b < Blocks; ++b)
                costs[b] = _mm512_adds_epu8(
                    costs[b], _mm512_shuffle_epi8(
                                  table, _mm512_loadu_si512(block + b * stride + probe.offset)));
            if (++i % probes_per_test != 0)
                continue;
            __m512i least = costs[0];
            for (std::size_t b = 1; b < Blocks; ++b)
                least = _mm512_min_epu8(least, costs[b]);
            may_pass = _mm512_cmple_epu8_mask(least, most) != 0;
        }
        for (std::size_t b = 0; may_pass && b < Blocks; ++b)
            if (const std::uint64_t found = _mm512_cmple_epu8_mask(costs[b], most); found != 0) {
                hits = found;
                return first + b;
            }
    }
    return last;
}

/// A hit is most likely in the next block, so that and the odd ones are looked at alone.
__attribute__((target("avx512f,avx512bw"))) std::size_t
scan_avx512(const scan_query& query, std::size_t first, std::size_t last, std::uint64_t& hits) {
    constexpr std::size_t together = 4;
    const std::size_t alone_until = first < last ? first + 1 + (last - first - 1) % together : last;
    const std::size_t found = scan_avx512_by<1>(query, first, alone_until, hits);
    return found < alone_until ? found : scan_avx512_by<together>(query, alone_until, last, hits);
}

// NOLINTEND(portability-simd-intrinsics)
#endif

} // namespace

const std::vector<named_scan_kernel>& scan_kernels() {
    static const std::vector<named_scan_kernel> kernels = [] {
        std::vector<named_scan_kernel> usable{{"portable", scan_portably}};
#if defined(__GNUC__) && defined(__x86_64__)
        if (__builtin_cpu_supports("avx2"))
            usable.push_back({"AVX2", scan_avx2});
        if (__builtin_cpu_supports("avx512bw"))
            usable.push_back({"AVX-512", scan_avx512});
#endif
        return usable;
    }();
    return kernels;
}

} // namespace boost_tww::detail
