#include <boost_tww/detail/amounts.hpp>

#include "support/values.hpp"

#include <boost_tww/error.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace boost_tww {

std::optional<unsigned> units::places() const {
    const auto nearest = static_cast<unsigned>(std::max(std::lround(-std::log10(resolution)), 0L));
    return std::abs(resolution / detail::units_with_places(nearest).resolution - 1) < 1e-12
               ? std::optional(nearest)
               : std::nullopt;
}

namespace detail {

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

value_type amount_scale::take_rounded(double amount, vertex_id number, const describer& owner) {
    if (std::isnan(amount))
        throw invalid_input(owner() + " has a " + noun_ + " that is not a number");
    if (amount < 0)
        throw invalid_input(owner() + " has a negative " + noun_);
    const value_type count = take_whole(
        std::llround(std::min(amount / units_.resolution, static_cast<double>(value_limit))),
        owner);
    const double excess = units_(count) - amount;
    units_.rounding += std::abs(excess);

    // In floating point 3 * 0.1 is not quite 0.3, but such an amount is exact as written. Where a
    // unit is as small as that noise, the two cannot be told apart.
    const double noise = 2 * std::numeric_limits<double>::epsilon() * amount;
    if (std::abs(excess) > noise)
        errors_.inexact.push_back({number, amount, excess});
    if (noise > units_.resolution / 2 && (units_.resolution != 1 || excess != 0))
        errors_.unplaced += 2 * noise;
    return count;
}

value_type amount_scale::take_whole(value_type amount, const describer& owner) {
    if (amount >= value_limit - total_)
        throw overflow_error("overflow: the total " + noun_ + " reaches 2^60 at " + owner());
    total_ += amount;
    return amount;
}

} // namespace detail

} // namespace boost_tww
