#ifndef BOOST_TWW_SRC_SUPPORT_MACHINE_HPP
#define BOOST_TWW_SRC_SUPPORT_MACHINE_HPP

#include <cstddef>
#include <cstdint>
#include <vector>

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

/// Asks for huge pages behind a large block that is yet to be touched. Random access to a table
/// of gigabytes is otherwise bound by address translation.
void advise_huge_pages(void* block, std::size_t bytes);

/// Reserves room in a vector that is still short, on huge pages where the system has them.
template <class Vector>
void reserve_large(Vector& items, std::size_t size) {
    items.reserve(size);
    advise_huge_pages(items.data(), size * sizeof(typename Vector::value_type));
}

/// `std::vector<T>(size, value)`, on huge pages where the system has them.
template <class T>
std::vector<T> large_vector(std::size_t size, const T& value = {}) {
    std::vector<T> items;
    reserve_large(items, size);
    items.resize(size, value);
    return items;
}

} // namespace boost_tww::detail

#endif
