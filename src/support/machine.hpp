#ifndef BOOST_TWW_SRC_SUPPORT_MACHINE_HPP
#define BOOST_TWW_SRC_SUPPORT_MACHINE_HPP

#include <cstddef>
#include <cstdint>

namespace boost_tww::detail {

inline void prefetch([[maybe_unused]] const void* address) {
#if defined(__GNUC__)
    __builtin_prefetch(address);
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

/// Asks for huge pages behind a large block that is yet to be touched. Random access to a table
/// of gigabytes is otherwise bound by address translation.
void advise_huge_pages(void* block, std::size_t bytes);

/// Reserves room in an empty vector, on huge pages where the system has them.
template <class Vector>
void reserve_large(Vector& empty, std::size_t size) {
    empty.reserve(size);
    advise_huge_pages(empty.data(), size * sizeof(typename Vector::value_type));
}

} // namespace boost_tww::detail

#endif
