#ifndef BOOST_TWW_QUANTITY_HPP
#define BOOST_TWW_QUANTITY_HPP

#include <boost_tww/decimal.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <type_traits>

namespace boost_tww {

namespace detail {
/// The shortest decimal that a float stands for. As a double 0.7f is just below 0.7, and so would
/// not pay for a cost of 0.7.
double as_written(float number);
} // namespace detail

/// A budget, a threshold or the like, in the caller's own terms. An integer or a `decimal` is kept
/// exactly, and a floating number stands for the shortest decimal that prints as it.
class quantity {
public:
    template <class Number, class = std::enable_if_t<std::is_convertible_v<Number, double>>>
    quantity(const Number& number) : nearest_(static_cast<double>(number)) {
        if constexpr (std::is_integral_v<Number>)
            exact_ = decimal::parse(std::to_string(number));
    }
    quantity(float number) : nearest_(detail::as_written(number)) {}
    quantity(const decimal& number) : nearest_(static_cast<double>(number)), exact_(number) {}

    /// So many of the graph's own units, in which answers count. It is taken as it is.
    static quantity of_units(std::int64_t count) {
        quantity result(count);
        result.count_ = count;
        return result;
    }

    explicit operator double() const { return nearest_; }

    /// Nothing if it was given as a floating number.
    const std::optional<decimal>& exact() const { return exact_; }

    /// Nothing unless it came from `of_units`.
    std::optional<std::int64_t> count() const { return count_; }

private:
    std::optional<std::int64_t> count_;
    double nearest_;
    std::optional<decimal> exact_;
};

} // namespace boost_tww

#endif
