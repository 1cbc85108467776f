#include "heuristics/shift_kernels.hpp"

#include "support/bits.hpp"
#include "support/vectors.hpp"

#include <type_traits>

namespace boost_tww::detail {

namespace {

constexpr std::size_t byte_lanes = 8;

lane_set sum_portably(span<shift_term> terms, const float* deltas, lane_values& sums) {
    std::array<lane_values, 2> halves{};
    for (std::size_t i = 0; i < terms.size(); ++i)
        for (lane_set rest = terms[i].lanes; rest != 0; rest &= rest - 1)
            halves[i % 2][lowest_bit(rest)] += deltas[terms[i].delta];
    lane_set gaining = 0;
    for (std::size_t lane = 0; lane < shift_lanes; ++lane) {
        sums[lane] += halves[0][lane] + halves[1][lane];
        gaining |= lane_set{sums[lane] > 0 ? 1U : 0U} << lane;
    }
    return gaining;
}

/// For each byte, its bits as lanes that are all ones or all zeros.
alignas(32) constexpr std::array<std::array<std::uint32_t, byte_lanes>, 256> byte_masks = [] {
    std::array<std::array<std::uint32_t, byte_lanes>, 256> masks{};
    for (std::size_t byte = 0; byte < masks.size(); ++byte)
        for (std::size_t bit = 0; bit < byte_lanes; ++bit)
            masks[byte][bit] = (byte >> bit & 1U) != 0 ? ~std::uint32_t{0} : 0;
    return masks;
}();

template <class V>
BOOST_FORCEINLINE lane_set sum_by_vectors(span<shift_term> terms, const float* deltas,
                                          lane_values& sums) {
    constexpr std::size_t width = V::bytes / sizeof(float);
    constexpr std::size_t together = 4; // twice as many sums still fit into the registers
    lane_set gaining = 0;
    for (std::size_t first = 0; first < shift_lanes; first += together * width) {
        typename V::floats halves[2][together] = {};
        for (std::size_t i = 0; i < terms.size(); i += 2)
            for (std::size_t half = 0; half < 2; ++half) {
                const lane_set lanes = terms[i + half].lanes >> first;
                const V delta = V::of_float(deltas[terms[i + half].delta]);
                for (std::size_t v = 0; v < together; ++v) {
                    const std::size_t in_byte = v * width % byte_lanes;
                    const V mask =
                        V::load(&byte_masks[lanes >> (v * width - in_byte) & 255U][in_byte]);
                    (delta & mask).add_to(halves[half][v]);
                }
            }
        for (std::size_t v = 0; v < together; ++v) {
            const std::size_t lane = first + v * width;
            V::of_floats(halves[1][v]).add_to(halves[0][v]);
            V::load(&sums[lane]).add_to(halves[0][v]);
            const V sum = V::of_floats(halves[0][v]);
            sum.store(&sums[lane]);
            gaining |= sum.positive_floats() << lane;
        }
    }
    return gaining;
}

#if defined(BOOST_TWW_AVX)
// NOLINTBEGIN(portability-simd-intrinsics): the standard library has no masked sums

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

const std::vector<named_shift_kernel>& shift_kernels() {
    static const std::vector<named_shift_kernel> kernels = [] {
        std::vector<named_shift_kernel> usable{{"portable", sum_portably}};
        for_each_usable_vector([&](const auto& vector) {
            using V = std::decay_t<decltype(vector)>;
            usable.push_back({V::name, V::template compiled<sum_by_vectors<V>>});
        });
#if defined(BOOST_TWW_AVX)
        if (__builtin_cpu_supports("avx512f"))
            usable.push_back({"AVX-512", sum_avx512});
#endif
        return usable;
    }();
    return kernels;
}

} // namespace boost_tww::detail
