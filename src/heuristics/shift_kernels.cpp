#include "heuristics/shift_kernels.hpp"

#if defined(__GNUC__) && defined(__x86_64__)
#include <immintrin.h>
#endif

namespace boost_tww::detail {

namespace {

constexpr std::size_t byte_lanes = 8;

/// For each byte, its bits as factors of 0 and 1.
constexpr std::array<std::array<float, byte_lanes>, 256> byte_factors = [] {
    std::array<std::array<float, byte_lanes>, 256> factors{};
    for (std::size_t byte = 0; byte < factors.size(); ++byte)
        for (std::size_t bit = 0; bit < byte_lanes; ++bit)
            factors[byte][bit] = static_cast<float>(byte >> bit & 1U);
    return factors;
}();

/// Written so that a compiler makes one vector of each eight lanes.
lane_set sum_by_bytes(span<shift_term> terms, const float* deltas, lane_values& sums) {
    lane_set gaining = 0;
    for (std::size_t first = 0; first < shift_lanes; first += byte_lanes) {
        std::array<float, byte_lanes> even{};
        std::array<float, byte_lanes> odd{};
        const auto add = [&](std::array<float, byte_lanes>& to, shift_term term) {
            const std::array<float, byte_lanes>& factors = byte_factors[term.lanes >> first & 255U];
            const float delta = deltas[term.delta];
            for (std::size_t lane = 0; lane < byte_lanes; ++lane)
                to[lane] += factors[lane] * delta;
        };
        for (std::size_t i = 0; i < terms.size(); i += 2) {
            add(even, terms[i]);
            add(odd, terms[i + 1]);
        }
        for (std::size_t lane = 0; lane < byte_lanes; ++lane)
            sums[first + lane] += even[lane] + odd[lane];
    }
    for (std::size_t lane = 0; lane < shift_lanes; ++lane)
        gaining |= lane_set{sums[lane] > 0 ? 1U : 0U} << lane;
    return gaining;
}

#if defined(__GNUC__) && defined(__x86_64__)
// NOLINTBEGIN(portability-simd-intrinsics): the standard library has no masked sums

__attribute__((target("avx2"))) lane_set sum_avx2(span<shift_term> terms, const float* deltas,
                                                  lane_values& sums) {
    constexpr std::size_t vectors = shift_lanes / byte_lanes;
    __m256 halves[2][vectors] = {};
    for (std::size_t i = 0; i < terms.size(); i += 2)
        for (std::size_t half = 0; half < 2; ++half) {
            const shift_term term = terms[i + half];
            const __m256 delta = _mm256_set1_ps(deltas[term.delta]);
            for (std::size_t v = 0; v < vectors; ++v)
                halves[half][v] +=
                    delta *
                    _mm256_loadu_ps(byte_factors[term.lanes >> v * byte_lanes & 255U].data());
        }
    lane_set gaining = 0;
    for (std::size_t v = 0; v < vectors; ++v) {
        float* const out = sums.data() + v * byte_lanes;
        const __m256 sum = _mm256_loadu_ps(out) + (halves[0][v] + halves[1][v]);
        _mm256_storeu_ps(out, sum);
        gaining |= static_cast<lane_set>(
                       _mm256_movemask_ps(_mm256_cmp_ps(sum, _mm256_setzero_ps(), _CMP_GT_OQ)))
                   << v * byte_lanes;
    }
    return gaining;
}

__attribute__((target("avx512f"))) lane_set sum_avx512(span<shift_term> terms, const float* deltas,
                                                       lane_values& sums) {
    constexpr std::size_t width = 16;
    constexpr std::size_t vectors = shift_lanes / width;
    __m512 halves[2][vectors] = {};
    for (std::size_t i = 0; i < terms.size(); i += 2)
        for (std::size_t half = 0; half < 2; ++half) {
            const shift_term term = terms[i + half];
            const __m512 delta = _mm512_set1_ps(deltas[term.delta]);
            for (std::size_t v = 0; v < vectors; ++v)
                halves[half][v] = _mm512_mask_add_ps(
                    halves[half][v], static_cast<__mmask16>(term.lanes >> v * width),
                    halves[half][v], delta);
        }
    lane_set gaining = 0;
    for (std::size_t v = 0; v < vectors; ++v) {
        float* const out = sums.data() + v * width;
        const __m512 sum = _mm512_loadu_ps(out) + (halves[0][v] + halves[1][v]);
        _mm512_storeu_ps(out, sum);
        gaining |= lane_set{_mm512_cmp_ps_mask(sum, _mm512_setzero_ps(), _CMP_GT_OQ)} << v * width;
    }
    return gaining;
}

// NOLINTEND(portability-simd-intrinsics)
#endif

} // namespace

const std::vector<shift_kernel>& shift_kernels() {
    static const std::vector<shift_kernel> kernels = [] {
        std::vector<shift_kernel> usable{sum_by_bytes};
#if defined(__GNUC__) && defined(__x86_64__)
        if (__builtin_cpu_supports("avx2"))
            usable.push_back(sum_avx2);
        if (__builtin_cpu_supports("avx512f"))
            usable.push_back(sum_avx512);
#endif
        return usable;
    }();
    return kernels;
}

} // namespace boost_tww::detail
