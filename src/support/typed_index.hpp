#ifndef BOOST_TWW_SRC_SUPPORT_TYPED_INDEX_HPP
#define BOOST_TWW_SRC_SUPPORT_TYPED_INDEX_HPP

#include <boost_tww/detail/ragged.hpp>

#include <cstdint>
#include <numeric>
#include <type_traits>
#include <vector>

namespace boost_tww::detail {

/// The number of a thing of one kind. It reads as its integer, so that it indexes an array at no
/// cost. But neither an integer nor a number of another kind becomes one unasked, and numbers of
/// two kinds do not compare.
template <class Kind>
class typed_index {
public:
    typed_index() = default;

    template <class Integer, std::enable_if_t<std::is_integral_v<Integer>, int> = 0>
    constexpr explicit typed_index(Integer number) : number_(static_cast<std::uint32_t>(number)) {}

    constexpr operator std::uint32_t() const { return number_; }

    constexpr typed_index& operator++() {
        ++number_;
        return *this;
    }
    constexpr typed_index operator++(int) { return typed_index(number_++); }

private:
    std::uint32_t number_;
};

template <class A, class B, std::enable_if_t<!std::is_same_v<A, B>, int> = 0>
bool operator==(typed_index<A>, typed_index<B>) = delete;
template <class A, class B, std::enable_if_t<!std::is_same_v<A, B>, int> = 0>
bool operator!=(typed_index<A>, typed_index<B>) = delete;

/// The same numbers as another type, where two kinds are numbered alike.
template <class To, class Range>
std::vector<To> numbered_as(const Range& numbers) {
    std::vector<To> result;
    result.reserve(numbers.size());
    for (const std::uint32_t number : numbers)
        result.push_back(To(number));
    return result;
}

template <class To, class From>
ragged<To> numbered_as(const ragged<From>& lists) {
    return {lists.start, numbered_as<To>(lists.entries)};
}

/// The numbers 0..count-1.
template <class Index>
std::vector<Index> first_numbers(std::size_t count) {
    std::vector<Index> numbers(count);
    std::iota(numbers.begin(), numbers.end(), Index(0));
    return numbers;
}

} // namespace boost_tww::detail

#endif
