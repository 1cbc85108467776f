#ifndef BOOST_TWW_DETAIL_LARGE_VECTOR_HPP
#define BOOST_TWW_DETAIL_LARGE_VECTOR_HPP

#include <cstddef>
#include <vector>

namespace boost_tww::detail {

/// Asks for huge pages behind a large block that is yet to be touched. Random access to a table
/// of gigabytes is otherwise bound by address translation.
void advise_huge_pages(void* block, std::size_t bytes);

/// Reserves room in a vector that is still short, on huge pages where the system has them.
template <class Vector>
void reserve_large(Vector& items, std::size_t size) {
    items.reserve(size);
    // NOLINTNEXTLINE(bugprone-sizeof-expression): the items may be pointers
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
