#ifndef BOOST_TWW_SRC_SUPPORT_MACHINE_HPP
#define BOOST_TWW_SRC_SUPPORT_MACHINE_HPP

#include <boost_tww/detail/large_vector.hpp>

#include <cstddef>
#include <cstdint>

namespace boost_tww::detail {

inline void prefetch([[maybe_unused]] const void* address) {
#if defined(__GNUC__)
    __builtin_prefetch(address);
    __asm__ volatile(""); // or GCC drops calls to a function that does nothing else
#endif
}

/// Scrambles the bits of x, as the finaliser of Steele, Lea and Flood's SplitMix64.
inline std::uint64_t mix(std::uint64_t x) {
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9U;
    x = (x ^ (x >> 27)) * 0x94d049bb133111ebU;
    return x ^ (x >> 31);
}

/// Bytes that the process can still take before the system, its container or its resource
/// limits would refuse them.
std::size_t available_memory();

} // namespace boost_tww::detail

#endif
