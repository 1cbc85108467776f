#include "bag_tables/scan_kernels.hpp"

#include "support/vectors.hpp"

#include <algorithm>
#include <type_traits>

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

template <class V>
BOOST_FORCEINLINE std::size_t scan_by_vectors(const scan_query& query, std::size_t first,
                                              std::size_t last, std::uint64_t& hits) {
    constexpr std::size_t parts = block_rows / V::bytes;
    const V most = V::of_byte(query.most);
    for (; first < last; ++first) {
        const std::uint8_t* const block = query.blocks + first * query.block_bytes;
        V costs[parts];
        for (std::size_t p = 0; p < parts; ++p)
            costs[p] = V::load(block + p * V::bytes);
        std::size_t i = 0;
        bool may_pass = true;
        do {
            for (const std::size_t end = std::min(i + probes_per_test, query.probe_count); i < end;
                 ++i) {
                const V table = V::table(query.probes[i].table);
                const std::uint8_t* const plane = block + query.probes[i].offset;
                for (std::size_t p = 0; p < parts; ++p)
                    costs[p] = costs[p].add_bytes(table.look_up(V::load(plane + p * V::bytes)));
            }
            V least = costs[0];
            for (std::size_t p = 1; p < parts; ++p)
                least = least.least_bytes(costs[p]);
            may_pass = !least.bytes_at_most(most).is_zero();
        } while (may_pass && i < query.probe_count);
        if (may_pass) {
            std::uint64_t found = 0;
            for (std::size_t p = 0; p < parts; ++p)
                found |= std::uint64_t{costs[p].bytes_at_most(most).true_bytes()} << p * V::bytes;
            hits = found;
            break;
        }
    }
    return first;
}

#if defined(BOOST_TWW_AVX)
// NOLINTBEGIN(portability-simd-intrinsics): the standard library has no shuffle of bytes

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
        for_each_usable_vector([&](const auto& vector) {
            using V = std::decay_t<decltype(vector)>;
            usable.push_back({V::name, V::template compiled<scan_by_vectors<V>>});
        });
#if defined(BOOST_TWW_AVX)
        if (__builtin_cpu_supports("avx512bw"))
            usable.push_back({"AVX-512", scan_avx512});
#endif
        return usable;
    }();
    return kernels;
}

} // namespace boost_tww::detail
