#include "support/bits.hpp"

#include "support/vectors.hpp"

#include <cstddef>

namespace boost_tww::detail {
namespace {

// On ARM the compiler already turns this into the vector count instruction.
inline std::size_t portable(const word* a, const word* b, std::size_t words) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < words; ++i)
        count += count_bits(a[i] & b[i]);
    return count;
}

#if defined(BOOST_TWW_AVX)
std::size_t scalar(const word* a, const word* b, std::size_t words) {
    return with_popcnt([=] { return portable(a, b, words); });
}

__attribute__((target("avx512f,avx512vpopcntdq"))) std::size_t vector(const word* a, const word* b,
                                                                      std::size_t words) {
    __m512i sums = _mm512_setzero_si512();
    for (std::size_t i = 0; i < words; i += 8) {
        const auto lanes = static_cast<__mmask8>(words - i >= 8 ? 0xffU : (1U << (words - i)) - 1);
        sums += _mm512_popcnt_epi64(_mm512_maskz_loadu_epi64(lanes, a + i) &
                                    _mm512_maskz_loadu_epi64(lanes, b + i));
    }
    std::size_t count = 0;
    for (int lane = 0; lane < 8; ++lane)
        count += static_cast<std::size_t>(sums[lane]);
    return count;
}
#endif

} // namespace

std::vector<common_bits_kernel> common_bits_kernels() {
    std::vector<common_bits_kernel> kernels{portable};
#if defined(BOOST_TWW_AVX)
    if (__builtin_cpu_supports("popcnt"))
        kernels.push_back(scalar);
    if (__builtin_cpu_supports("avx512vpopcntdq"))
        kernels.push_back(vector);
#endif
    return kernels;
}

} // namespace boost_tww::detail
