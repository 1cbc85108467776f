#ifndef BOOST_TWW_SRC_SUPPORT_VECTORS_HPP
#define BOOST_TWW_SRC_SUPPORT_VECTORS_HPP

// Vector registers behind one interface, so that a kernel is written once for NEON, SSE and AVX2.
// A register is only bits, which each operation takes for bytes, 64-bit words or floats.
//
// A kernel is a `BOOST_FORCEINLINE` template over the register type V. Then
// `V::compiled<kernel<V>>` is a function with V's instructions, to be called if `V::is_usable()`.
// `vector_128` exists where `BOOST_TWW_VECTOR_128` is defined, and `vector_256` with
// `BOOST_TWW_AVX`. AVX-512 compares into mask registers, which its kernels use by hand.

#include "support/processor.hpp"

#include <boost/config.hpp>

#include <cstddef>
#include <cstdint>

#if defined(BOOST_TWW_NEON)
#include <arm_neon.h>
#elif defined(BOOST_TWW_SSE)
#include <immintrin.h>
#if defined(_MSC_VER)
#include <intrin.h>
#endif
#endif

namespace boost_tww::detail {

#if defined(BOOST_TWW_NEON)
#define BOOST_TWW_VECTOR_128

struct neon_vector {
    using V = neon_vector;
    static constexpr const char* name = "NEON";
    static constexpr std::size_t bytes = 16;

    static bool is_usable() { return true; }

    template <auto Kernel, class Result, class... Arguments>
    static Result compiled(Arguments... arguments) {
        return Kernel(arguments...);
    }

    static V load(const void* from) { return {vld1q_u8(static_cast<const std::uint8_t*>(from))}; }
    static V table(const std::uint8_t* entries) { return load(entries); }
    static V of_byte(std::uint8_t value) { return {vdupq_n_u8(value)}; }
    static V of_word(std::uint64_t value) { return from_words(vdupq_n_u64(value)); }
    static V of_float(float value) { return of_floats(vdupq_n_f32(value)); }
    void store(void* to) const { vst1q_u8(static_cast<std::uint8_t*>(to), bits); }

    V operator&(const V& b) const { return {vandq_u8(bits, b.bits)}; }
    V operator|(const V& b) const { return {vorrq_u8(bits, b.bits)}; }
    V without(const V& b) const { return {vbicq_u8(bits, b.bits)}; }
    bool is_zero() const { return vmaxvq_u32(vreinterpretq_u32_u8(bits)) == 0; }

    V look_up(const V& places) const { return {vqtbl1q_u8(bits, places.bits)}; }
    V add_bytes(const V& b) const { return {vqaddq_u8(bits, b.bits)}; }
    V least_bytes(const V& b) const { return {vminq_u8(bits, b.bits)}; }
    V bytes_at_most(const V& b) const { return {vcleq_u8(bits, b.bits)}; }
    V bits_in_bytes() const { return {vcntq_u8(bits)}; }
    std::uint32_t true_bytes() const {
        const uint8x16_t own = (*this & of_word(0x8040201008040201U)).bits;
        return vaddv_u8(vget_low_u8(own)) | std::uint32_t{vaddv_u8(vget_high_u8(own))} << 8;
    }

    V byte_sums() const { return from_words(vpaddlq_u32(vpaddlq_u16(vpaddlq_u8(bits)))); }
    V add_words(const V& b) const { return from_words(vaddq_u64(words(), b.words())); }
    V shift_words(unsigned by) const { return from_words(vshlq_u64(words(), vdupq_n_s64(by))); }
    V zero_words() const { return from_words(vceqzq_u64(words())); }
    std::uint32_t negative_words() const {
        return static_cast<std::uint32_t>(vgetq_lane_u64(words(), 0) >> 63 |
                                          vgetq_lane_u64(words(), 1) >> 63 << 1);
    }

    using floats = float32x4_t;
    static V of_floats(const floats& values) { return {vreinterpretq_u8_f32(values)}; }
    void add_to(floats& sums) const { sums = vaddq_f32(sums, vreinterpretq_f32_u8(bits)); }
    std::uint32_t positive_floats() const {
        constexpr std::uint32_t own[] = {1, 2, 4, 8};
        return vaddvq_u32(vandq_u32(vcgtzq_f32(vreinterpretq_f32_u8(bits)), vld1q_u32(own)));
    }

    uint8x16_t bits;

private:
    static V from_words(uint64x2_t values) { return {vreinterpretq_u8_u64(values)}; }
    uint64x2_t words() const { return vreinterpretq_u64_u8(bits); }
};
using vector_128 = neon_vector;

#elif defined(BOOST_TWW_SSE)
#define BOOST_TWW_VECTOR_128
// NOLINTBEGIN(portability-simd-intrinsics): the standard library has no vectors

/// The number of bits in each value of half a byte. Mula, Kurz and Lemire count bits by this table.
inline constexpr std::uint8_t nibble_bits[] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};

#define BOOST_TWW_OPERATION BOOST_TWW_TARGET("sse4.1")

struct vector_128 {
    using V = vector_128;
    static constexpr const char* name = "SSE4.1";
    static constexpr std::size_t bytes = 16;

    static bool is_usable() {
#if defined(_MSC_VER)
        int registers[4] = {};
        __cpuid(registers, 1);
        return (registers[2] >> 19 & 1) != 0;
#else
        return __builtin_cpu_supports("sse4.1");
#endif
    }

    template <auto Kernel, class Result, class... Arguments>
    BOOST_TWW_OPERATION static Result compiled(Arguments... arguments) {
        return Kernel(arguments...);
    }

    BOOST_TWW_OPERATION static V load(const void* from) {
        return {_mm_loadu_si128(static_cast<const __m128i*>(from))};
    }
    /// Of 16 bytes, for `look_up`.
    BOOST_TWW_OPERATION static V table(const std::uint8_t* entries) {
        return load(entries);
    }
    BOOST_TWW_OPERATION static V of_byte(std::uint8_t value) {
        return {_mm_set1_epi8(static_cast<char>(value))};
    }
    BOOST_TWW_OPERATION static V of_word(std::uint64_t value) {
        return {_mm_set1_epi64x(static_cast<long long>(value))};
    }
    BOOST_TWW_OPERATION static V of_float(float value) {
        return {_mm_castps_si128(_mm_set1_ps(value))};
    }
    BOOST_TWW_OPERATION void store(void* to) const {
        _mm_storeu_si128(static_cast<__m128i*>(to), bits);
    }

    BOOST_TWW_OPERATION V operator&(const V& b) const {
        return {_mm_and_si128(bits, b.bits)};
    }
    BOOST_TWW_OPERATION V operator|(const V& b) const {
        return {_mm_or_si128(bits, b.bits)};
    }
    BOOST_TWW_OPERATION V without(const V& b) const {
        return {_mm_andnot_si128(b.bits, bits)};
    }
    BOOST_TWW_OPERATION bool is_zero() const {
        return _mm_testz_si128(bits, bits) != 0;
    }

    /// The entries of a `table` at places below 16.
    BOOST_TWW_OPERATION V look_up(const V& places) const {
        return {_mm_shuffle_epi8(bits, places.bits)};
    }
    /// A sum stops at 255.
    BOOST_TWW_OPERATION V add_bytes(const V& b) const {
        return {_mm_adds_epu8(bits, b.bits)};
    }
    BOOST_TWW_OPERATION V least_bytes(const V& b) const {
        return {_mm_min_epu8(bits, b.bits)};
    }
    /// A comparison sets all the bits of a lane where it is true, and none elsewhere.
    BOOST_TWW_OPERATION V bytes_at_most(const V& b) const {
        return {_mm_cmpeq_epi8(least_bytes(b).bits, bits)};
    }
    BOOST_TWW_OPERATION V bits_in_bytes() const {
        const V counts = table(nibble_bits);
        return counts.look_up(*this & of_byte(15))
            .add_bytes(counts.look_up(V{_mm_srli_epi16(bits, 4)} & of_byte(15)));
    }
    /// A bit for each byte of a comparison.
    BOOST_TWW_OPERATION std::uint32_t true_bytes() const {
        return static_cast<std::uint32_t>(_mm_movemask_epi8(bits));
    }

    /// For each word, the sum of its bytes.
    BOOST_TWW_OPERATION V byte_sums() const {
        return {_mm_sad_epu8(bits, _mm_setzero_si128())};
    }
    BOOST_TWW_OPERATION V add_words(const V& b) const {
        return {_mm_add_epi64(bits, b.bits)};
    }
    /// To the left.
    BOOST_TWW_OPERATION V shift_words(unsigned by) const {
        return {_mm_sll_epi64(bits, _mm_cvtsi32_si128(static_cast<int>(by)))};
    }
    BOOST_TWW_OPERATION V zero_words() const {
        return {_mm_cmpeq_epi64(bits, _mm_setzero_si128())};
    }
    /// A bit for each word.
    BOOST_TWW_OPERATION std::uint32_t negative_words() const {
        return static_cast<std::uint32_t>(_mm_movemask_pd(_mm_castsi128_pd(bits)));
    }

    /// Running sums keep this type. As plain bits, GCC would copy them after each addition.
    using floats = __m128;
    BOOST_TWW_OPERATION static V of_floats(const floats& values) {
        return {_mm_castps_si128(values)};
    }
    BOOST_TWW_OPERATION void add_to(floats& sums) const {
        sums = _mm_add_ps(sums, _mm_castsi128_ps(bits));
    }
    /// A bit for each float.
    BOOST_TWW_OPERATION std::uint32_t positive_floats() const {
        return static_cast<std::uint32_t>(
            _mm_movemask_ps(_mm_cmpgt_ps(_mm_castsi128_ps(bits), _mm_setzero_ps())));
    }

    __m128i bits;
};

#undef BOOST_TWW_OPERATION

#if defined(BOOST_TWW_AVX)
#define BOOST_TWW_OPERATION BOOST_TWW_TARGET("avx2,bmi,bmi2")

struct vector_256 {
    using V = vector_256;
    static constexpr const char* name = "AVX2";
    static constexpr std::size_t bytes = 32;

    static bool is_usable() {
        return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2");
    }

    template <auto Kernel, class Result, class... Arguments>
    BOOST_TWW_OPERATION static Result compiled(Arguments... arguments) {
        return Kernel(arguments...);
    }

    vector_256() = default;
    BOOST_TWW_OPERATION vector_256(const __m256i& value) : bits(value) {}
    // With a trivial copy, functions with and without AVX would return it in different places.
    // NOLINTNEXTLINE(modernize-use-equals-default)
    BOOST_TWW_OPERATION vector_256(const V& other) : bits(other.bits) {}
    V& operator=(const V&) = default;

    BOOST_TWW_OPERATION static V load(const void* from) {
        return {_mm256_loadu_si256(static_cast<const __m256i*>(from))};
    }
    BOOST_TWW_OPERATION static V table(const std::uint8_t* entries) {
        return {_mm256_broadcastsi128_si256(vector_128::load(entries).bits)};
    }
    BOOST_TWW_OPERATION static V of_byte(std::uint8_t value) {
        return {_mm256_set1_epi8(static_cast<char>(value))};
    }
    BOOST_TWW_OPERATION static V of_word(std::uint64_t value) {
        return {_mm256_set1_epi64x(static_cast<long long>(value))};
    }
    BOOST_TWW_OPERATION static V of_float(float value) {
        return {_mm256_castps_si256(_mm256_set1_ps(value))};
    }
    BOOST_TWW_OPERATION void store(void* to) const {
        _mm256_storeu_si256(static_cast<__m256i*>(to), bits);
    }

    BOOST_TWW_OPERATION V operator&(const V& b) const { return {bits & b.bits}; }
    BOOST_TWW_OPERATION V operator|(const V& b) const { return {bits | b.bits}; }
    BOOST_TWW_OPERATION V without(const V& b) const { return {bits & ~b.bits}; }
    BOOST_TWW_OPERATION bool is_zero() const { return _mm256_testz_si256(bits, bits) != 0; }

    BOOST_TWW_OPERATION V look_up(const V& places) const {
        return {_mm256_shuffle_epi8(bits, places.bits)};
    }
    BOOST_TWW_OPERATION V add_bytes(const V& b) const { return {_mm256_adds_epu8(bits, b.bits)}; }
    BOOST_TWW_OPERATION V least_bytes(const V& b) const { return {_mm256_min_epu8(bits, b.bits)}; }
    BOOST_TWW_OPERATION V bytes_at_most(const V& b) const {
        return {_mm256_cmpeq_epi8(least_bytes(b).bits, bits)};
    }
    BOOST_TWW_OPERATION V bits_in_bytes() const {
        const V counts = table(nibble_bits);
        return counts.look_up(*this & of_byte(15))
            .add_bytes(counts.look_up(V{_mm256_srli_epi16(bits, 4)} & of_byte(15)));
    }
    BOOST_TWW_OPERATION std::uint32_t true_bytes() const {
        return static_cast<std::uint32_t>(_mm256_movemask_epi8(bits));
    }

    BOOST_TWW_OPERATION V byte_sums() const {
        return {_mm256_sad_epu8(bits, _mm256_setzero_si256())};
    }
    BOOST_TWW_OPERATION V add_words(const V& b) const { return {_mm256_add_epi64(bits, b.bits)}; }
    BOOST_TWW_OPERATION V shift_words(unsigned by) const {
        return {_mm256_sllv_epi64(bits, _mm256_set1_epi64x(by))};
    }
    BOOST_TWW_OPERATION V zero_words() const {
        return {_mm256_cmpeq_epi64(bits, _mm256_setzero_si256())};
    }
    BOOST_TWW_OPERATION std::uint32_t negative_words() const {
        return static_cast<std::uint32_t>(_mm256_movemask_pd(_mm256_castsi256_pd(bits)));
    }

    using floats = __m256;
    BOOST_TWW_OPERATION static V of_floats(const floats& values) {
        return {_mm256_castps_si256(values)};
    }
    BOOST_TWW_OPERATION void add_to(floats& sums) const { sums += _mm256_castsi256_ps(bits); }
    BOOST_TWW_OPERATION std::uint32_t positive_floats() const {
        return static_cast<std::uint32_t>(_mm256_movemask_ps(
            _mm256_cmp_ps(_mm256_castsi256_ps(bits), _mm256_setzero_ps(), _CMP_GT_OQ)));
    }

    __m256i bits;
};

#undef BOOST_TWW_OPERATION
#endif

// NOLINTEND(portability-simd-intrinsics)
#endif

/// Calls `visit` with a register of each type that this processor has, from the narrowest.
template <class Visit>
void for_each_usable_vector([[maybe_unused]] const Visit& visit) {
#if defined(BOOST_TWW_VECTOR_128)
    if (vector_128::is_usable())
        visit(vector_128{});
#endif
#if defined(BOOST_TWW_AVX)
    if (vector_256::is_usable())
        visit(vector_256{});
#endif
}

} // namespace boost_tww::detail

#endif
