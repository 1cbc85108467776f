#include <boost_tww/detail/amounts.hpp>

#include "support/values.hpp"

#include <boost_tww/error.hpp>

#include <algorithm>
#include <cmath>

namespace boost_tww {

std::optional<unsigned> units::places() const {
    const auto nearest = static_cast<unsigned>(std::max(std::lround(-std::log10(resolution)), 0L));
    return std::abs(resolution / detail::units_with_places(nearest).resolution - 1) < 1e-12
               ? std::optional(nearest)
               : std::nullopt;
}

namespace detail {

namespace {

/// An amount over the resolution, within the limits of a value. In floating point 0.3 / 0.1 is just
/// below 3 and 21 / 0.7 just above 30, so a quotient within rounding of a whole number is that one.
double in_units(double amount, const units& of) {
    constexpr double noise = 0x1p-50;
    constexpr auto most = static_cast<double>(value_limit);
    const double quotient = std::clamp(amount / of.resolution, -most, most);
    const double whole = std::round(quotient);
    return std::abs(quotient - whole) <= noise * std::abs(whole) ? whole : quotient;
}

} // namespace

units units_with_places(unsigned places) {
    return {1 / std::pow(10.0, places), 0};
}

double as_written(float number) {
    constexpr int exact_powers = 22; // of ten, in a double
    double scale = 1;
    for (int places = 0; places <= exact_powers; ++places, scale *= 10)
        if (const double rounded = std::round(number * scale) / scale;
            static_cast<float>(rounded) == number)
            return rounded;
    return number;
}

amount_scale::amount_scale(const char* noun, std::optional<double> resolution)
    : noun_(noun), is_rounding_(resolution.has_value()), units_{resolution.value_or(1), 0} {
    if (!std::isfinite(units_.resolution) || units_.resolution <= 0)
        throw invalid_input("the resolution of the " + noun_ + "s must be a number above 0");
}

value_type amount_scale::take_rounded(double amount, const describer& owner) {
    if (std::isnan(amount))
        throw invalid_input(owner() + " has a " + noun_ + " that is not a number");
    if (amount < 0)
        throw invalid_input(owner() + " has a negative " + noun_);
    const value_type count = take_whole(
        std::llround(std::min(amount / units_.resolution, static_cast<double>(value_limit))),
        owner);
    units_.rounding += std::abs(amount - units_(count));
    return count;
}

value_type amount_scale::take_whole(value_type amount, const describer& owner) {
    if (amount >= value_limit - total_)
        throw overflow_error("overflow: the total " + noun_ + " reaches 2^60 at " + owner());
    total_ += amount;
    return amount;
}

value_type budget_in_units(double budget, const units& of_costs) {
    if (std::isnan(budget) || budget < 0)
        throw invalid_input(budget < 0 ? "the budget is negative" : "the budget is not a number");
    return static_cast<value_type>(in_units(budget, of_costs));
}

value_type budget_in_units(const decimal& budget, const units& of_costs) {
    if (budget.is_negative())
        throw invalid_input("the budget is negative");
    if (const std::optional<unsigned> places = of_costs.places())
        return budget.floor(*places);
    return budget_in_units(static_cast<double>(budget), of_costs);
}

value_type share_of(value_type total, double share) {
    if (std::isnan(share) || share < 0 || share > 1)
        throw invalid_input("the share to reach must be from 0 to 1");
    const double part = std::ceil(in_units(share * static_cast<double>(total), {}));
    return share == 1 ? total : std::min(static_cast<value_type>(part), total);
}

value_type threshold_in_units(value_type threshold, const units& of_weights) {
    if (of_weights.resolution == 1)
        return threshold;
    if (const std::optional<unsigned> places = of_weights.places())
        return decimal::parse(std::to_string(threshold)).value().ceil(*places);
    return static_cast<value_type>(std::ceil(in_units(static_cast<double>(threshold), of_weights)));
}

} // namespace detail

} // namespace boost_tww
