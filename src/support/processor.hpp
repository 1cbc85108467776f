#ifndef BOOST_TWW_SRC_SUPPORT_PROCESSOR_HPP
#define BOOST_TWW_SRC_SUPPORT_PROCESSOR_HPP

// Which vector instructions the compiler can use. The library is built for the plainest processor
// of its kind, and on x86 it picks functions for later ones as it runs.

#if defined(__x86_64__) || defined(__i386__) || defined(_M_X64) || defined(_M_IX86)
#define BOOST_TWW_SSE
#elif (defined(__aarch64__) && defined(__ARM_NEON) && !defined(__ARM_BIG_ENDIAN)) ||               \
    defined(_M_ARM64)
#define BOOST_TWW_NEON
#endif

// For AVX we need the compiler to tell us that the system supports it too.
#if defined(__GNUC__) && defined(__x86_64__) && !defined(_MSC_VER)
#define BOOST_TWW_AVX
#endif

// Lets one function use more instructions. With MSVC every function may.
#if defined(__GNUC__) || defined(__clang__)
#define BOOST_TWW_TARGET(features) __attribute__((target(features)))
#else
#define BOOST_TWW_TARGET(features)
#endif

#endif
