
#include "graph/rounding.hpp"

#include <boost_tww/error.hpp>

#include <boost/assert.hpp>
#include <boost/multiprecision/cpp_int.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <limits>

namespace boost_tww::detail {
namespace {

using big_integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                                  boost::multiprecision::et_off>;

/// A double holds so many digits for sure, and further ones are its noise.
constexpr int sure_digits = std::numeric_limits<double>::digits10;

/// A sum of floating numbers, such as 0.1 + 0.2, may be off by this share. The allowance for that
/// stays below one unit, so that large whole numbers are still told apart.
constexpr double float_noise = 1e-13;
constexpr double most_noise = 0.25;
constexpr double ease_margin = 1e-3;

/// An exact fraction.
struct ratio {
    big_integer above;
    big_integer below = 1; ///< Above 0.
    bool is_noisy = false; ///< Whether it comes from a floating number.

    static ratio of_decimal(const big_integer& digits, int exponent) {
        const big_integer power = pow(big_integer(10), static_cast<unsigned>(std::abs(exponent)));
        return exponent < 0 ? ratio{digits, power} : ratio{digits * power};
    }

    ratio over(const ratio& divisor) const {
        return {above * divisor.below, below * divisor.above, is_noisy};
    }

    big_integer floor() const { return above / below - (above % below < 0 ? 1 : 0); }
};

/// The shortest decimal that prints as a finite number, or else its first digits.
ratio printed(double number, int most_digits = sure_digits + 2) {
    std::array<char, 32> text{};
    int digits = sure_digits - 1;
    do
        std::snprintf(text.data(), text.size(), "%.*e", digits++, number);
    while (digits < most_digits && std::strtod(text.data(), nullptr) != number);
    big_integer whole;
    const char* next = text.data();
    for (; *next != 'e'; ++next) // past the sign and the locale's point
        if (*next >= '0' && *next <= '9')
            whole = 10 * whole + (*next - '0');
    return ratio::of_decimal(number < 0 ? -whole : whole, std::atoi(next + 1) - (digits - 1));
}

ratio written(const quantity& number) {
    constexpr double largest = std::numeric_limits<double>::max();
    const std::optional<decimal>& exact = number.exact();
    if (!exact) {
        const ratio shortest = printed(std::clamp(static_cast<double>(number), -largest, largest));
        return {shortest.above, shortest.below, true};
    }
    const wide_number digits = exact->digits(exact->places()).value();
    const big_integer size = big_integer(digits.high) << 64 | digits.low;
    return ratio::of_decimal(exact->is_negative() ? -size : size,
                             -static_cast<int>(exact->places()));
}

ratio counted_in(const quantity& number, double resolution) {
    BOOST_ASSERT(!number.count());
    return written(number).over(printed(resolution, sure_digits));
}

/// The greatest whole count up to a limit that is eased upwards by so many units, and by the noise.
value_type eased_floor(const ratio& limit, double ease) {
    constexpr int fraction_bits = 60;
    constexpr value_type most = std::numeric_limits<value_type>::max();
    const big_integer whole = limit.floor();
    if (abs(whole) >= most)
        return whole < 0 ? -most : most;
    const auto count = whole.convert_to<value_type>();
    const double fraction = std::ldexp(
        ((limit.above - whole * limit.below) * (big_integer(1) << fraction_bits) / limit.below)
            .convert_to<double>(),
        -fraction_bits);
    BOOST_ASSERT(0 <= fraction && fraction <= 1);
    const double noise =
        limit.is_noisy
            ? std::min(float_noise * std::abs(static_cast<double>(count) + fraction), most_noise)
            : 0;
    // The ease was summed in floating point, and may be just what is needed.
    ease *= 1 + ease_margin;
    const double slack = ease + noise; // without any, a fraction that rounds to 1 is still below it
    const big_integer eased = whole + big_integer(slack > 0 ? std::floor(fraction + slack) : 0);
    return eased >= most ? most : eased.convert_to<value_type>();
}

value_type eased_ceiling(const ratio& limit, double ease) {
    return -eased_floor({-limit.above, limit.below, limit.is_noisy}, ease);
}

/// The most by which the amounts of a choice are counted too high (`sign` 1) or too low (-1), if as
/// written they add up to `sum`. That is a fractional knapsack, which takes the amounts with the
/// greatest relative errors first. Those without an error may add up to any part of `total`.
double worst_error(const rounding_errors& errors, double total, double sum, double sign) {
    std::vector<std::pair<double, double>> amounts; // relative error, and size as written
    for (const rounding_errors::entry& e : errors.inexact) {
        amounts.emplace_back(sign * e.excess / e.written, e.written);
        total -= e.written + e.excess;
    }
    amounts.emplace_back(0, std::max(total, 0.0));
    std::sort(amounts.rbegin(), amounts.rend());
    double error = 0;
    for (auto next = amounts.begin(); next != amounts.end() && sum > 0; sum -= next++->second)
        error += next->first * std::min(next->second, sum);
    return std::max(error, 0.0) + errors.unplaced;
}

double weight_sum(const instance& input) {
    double sum = 0;
    for (const value_type weight :
         input.weighted_edges ? input.weighted_edges->weights : input.weights)
        sum += static_cast<double>(weight);
    if (!input.weighted_edges && input.weights.empty())
        sum = input.graph->order();
    return sum * static_cast<double>(input.ring_unit) * input.value_units.resolution;
}

/// By how many units a choice that is worth `value` as written may be counted too low.
double value_shortfall(const instance& input, double value) {
    const double total = weight_sum(input);
    return (worst_error(input.weight_errors, total, value, -1) + input.ring_error * total) /
           input.value_units.resolution;
}

void check_threshold(const quantity& threshold) {
    if (std::isnan(static_cast<double>(threshold)))
        throw invalid_input("the threshold is not a number");
}

} // namespace

value_type budget_in_units(const quantity& budget, const instance& input) {
    const auto roughly = static_cast<double>(budget);
    if (!(roughly >= 0))
        throw invalid_input(roughly < 0 ? "the budget is negative" : "the budget is not a number");
    const double resolution = input.cost_units.resolution;
    double total = 0;
    for (vertex_id v = 0; !input.cost_errors.inexact.empty() && v < input.graph->order(); ++v)
        total += input.cost_units(std::max<value_type>(input.cost(v), 0));
    constexpr value_type any_budget = value_type{1} << 62;
    if (budget.count())
        return std::min(any_budget, *budget.count());
    return std::min(any_budget,
                    eased_floor(counted_in(budget, resolution),
                                worst_error(input.cost_errors, total, roughly, 1) / resolution));
}

value_type threshold_in_units(const quantity& threshold, const instance& input) {
    check_threshold(threshold);
    if (threshold.count())
        return *threshold.count();
    return eased_ceiling(counted_in(threshold, input.value_units.resolution),
                         value_shortfall(input, static_cast<double>(threshold)));
}

value_type threshold_in_units(const quantity& threshold, const instance& input, double multiple) {
    check_threshold(threshold);
    if (threshold.count())
        return *threshold.count();
    double error = input.weight_errors.unplaced;
    for (const rounding_errors::entry& e : input.weight_errors.inexact)
        error += std::abs(e.excess);
    const double resolution = input.value_units.resolution;
    return eased_ceiling(counted_in(threshold, resolution), multiple * error / resolution);
}

value_type share_in_units(const quantity& share, value_type total, const instance& input) {
    const auto part = static_cast<double>(share);
    if (!(part >= 0 && part <= 1))
        throw invalid_input("the share to reach must be from 0 to 1");
    const ratio exact = written(share);
    if (exact.above >= exact.below)
        return total;
    // The total was rounded too, and as written it may be less by this.
    double excess = 0;
    for (const rounding_errors::entry& e : input.weight_errors.inexact)
        excess += e.excess;
    excess =
        std::max(excess, 0.0) + input.weight_errors.unplaced + input.ring_error * weight_sum(input);
    const double ease = part * excess / input.value_units.resolution +
                        value_shortfall(input, part * (input.value_units(total) - excess));
    return std::max<value_type>(
        eased_ceiling({exact.above * total, exact.below, exact.is_noisy}, ease), 0);
}

// A short decimal is printed one way only. A longer one may be any that reads back the same, and
// those are all above the double before it.
wide_number length_within_printed(double radius, double resolution) {
    const ratio shortest = printed(radius);
    const ratio sure = printed(radius, sure_digits);
    const bool is_short = shortest.above * sure.below == sure.above * shortest.below;
    const big_integer most = big_integer(1) << 126;
    const big_integer length = std::min(
        most, counted_in(is_short ? radius : std::nextafter(radius, 0.0), resolution).floor());
    const big_integer low_word = std::numeric_limits<std::uint64_t>::max();
    return {(length >> 64).convert_to<std::uint64_t>(),
            (length & low_word).convert_to<std::uint64_t>()};
}

} // namespace boost_tww::detail
