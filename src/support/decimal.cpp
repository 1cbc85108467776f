#include <boost_tww/decimal.hpp>

#include "support/text.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <string>
#include <utility>

namespace boost_tww {

namespace {

using detail::wide_number;

constexpr std::int64_t most_places = 36;

/// Appends a digit, unless the number has reached 2^120, which is above 10^36. Two such numbers can
/// still be added.
bool append_digit(wide_number& number, unsigned digit) {
    if (number.high >> 56 != 0)
        return false;
    const wide_number twice = number + number;
    const wide_number four_times = twice + twice;
    number = four_times + four_times + twice + wide_number{0, digit};
    return true;
}

/// Long division by 10 in halves of words. Returns the remainder.
std::uint64_t remove_digit(wide_number& number) {
    const std::uint64_t upper = (number.high % 10) << 32 | number.low >> 32;
    const std::uint64_t lower = (upper % 10) << 32 | (number.low & 0xffffffffU);
    number = {number.high / 10, (upper / 10) << 32 | lower / 10};
    return lower % 10;
}

/// Removes a sign, and returns whether it is a minus.
bool take_sign(std::string_view& text) {
    const bool is_minus = detail::starts_with(text, "-");
    text.remove_prefix(is_minus || detail::starts_with(text, "+") ? 1 : 0);
    return is_minus;
}

} // namespace

/// Nearly every number has neither sign nor exponent, and fits one word.
std::optional<decimal> decimal::parse_short(std::string_view text) {
    constexpr std::size_t digits_in_word = 19;
    if (text.empty() || text.size() > digits_in_word || !detail::is_digit(text[0]))
        return std::nullopt;
    decimal number;
    std::uint64_t& digits = number.digits_.low;
    bool has_point = false;
    for (const char c : text) {
        if (detail::is_digit(c)) {
            digits = 10 * digits + static_cast<unsigned>(c - '0');
            number.places_ += has_point ? 1 : 0;
        } else if (c != '.' || std::exchange(has_point, true)) {
            return std::nullopt;
        }
    }
    for (; number.places_ > 0 && digits % 10 == 0; --number.places_)
        digits /= 10;
    return number;
}

void decimal::drop_zeros() {
    for (wide_number shorter = digits_; places_ > 0 && remove_digit(shorter) == 0; --places_)
        digits_ = shorter;
    is_negative_ = is_negative_ && wide_number{} < digits_;
}

std::optional<decimal> decimal::parse(std::string_view text) {
    if (const std::optional<decimal> number = parse_short(text))
        return number;
    const bool is_minus = take_sign(text);
    std::int64_t places = 0;
    if (const std::size_t mark = std::min(text.find('e'), text.find('E'));
        mark != std::string_view::npos) {
        std::string_view power = text.substr(mark + 1);
        const bool is_fraction = take_sign(power);
        const std::optional<std::uint64_t> size = detail::whole_number(power);
        if (!size || *size > 2 * most_places)
            return std::nullopt;
        places = static_cast<std::int64_t>(*size) * (is_fraction ? 1 : -1);
        text = text.substr(0, mark);
    }
    const std::size_t point = std::min(text.find('.'), text.size());
    std::string_view fraction = text.substr(std::min(point + 1, text.size()));
    if (point == 0 && fraction.empty())
        return std::nullopt;
    fraction = fraction.substr(0, fraction.find_last_not_of('0') + 1);
    places += static_cast<std::int64_t>(fraction.size());

    decimal number;
    for (const std::string_view part : {text.substr(0, point), fraction})
        for (const char c : part)
            if (!detail::is_digit(c) ||
                !append_digit(number.digits_, static_cast<unsigned>(c - '0')))
                return std::nullopt;
    for (; places < 0; ++places)
        if (!append_digit(number.digits_, 0))
            return std::nullopt;
    number.places_ = static_cast<unsigned>(places);
    number.is_negative_ = is_minus;
    number.drop_zeros();
    return number.places_ <= most_places ? std::optional(number) : std::nullopt;
}

std::pair<decimal, double> decimal::nearest(unsigned places) const {
    decimal near = *this;
    double dropped = 0; // as a share of the last place that is kept
    for (; near.places_ > places; --near.places_)
        dropped = (dropped + static_cast<double>(remove_digit(near.digits_))) / 10;
    if (dropped >= 0.5)
        near.digits_ = near.digits_ + wide_number{0, 1};
    near.drop_zeros();
    return {near, std::min(dropped, 1 - dropped) / std::pow(10.0, places)};
}

decimal::operator double() const {
    constexpr unsigned exact_powers = 22; // of ten, in a double
    const double sign = is_negative_ ? -1 : 1;
    if (digits_ < wide_number{0, std::uint64_t{1} << 53} && places_ <= exact_powers)
        return sign * static_cast<double>(digits_) / std::pow(10.0, places_);
    // The quotient would be rounded twice. Without a point, no locale reads this text otherwise.
    std::string text;
    for (wide_number rest = digits_; wide_number{} < rest;)
        text += static_cast<char>('0' + remove_digit(rest));
    std::reverse(text.begin(), text.end());
    return sign * std::strtod((text + "e-" + std::to_string(places_)).c_str(), nullptr);
}

std::optional<wide_number> decimal::digits(unsigned places) const {
    wide_number scaled = digits_;
    for (; places > places_; --places)
        if (!append_digit(scaled, 0))
            return std::nullopt;
    return scaled;
}

std::int64_t decimal::rounded(unsigned places, bool away_from_zero) const {
    constexpr wide_number most{0, std::uint64_t{1} << 62};
    wide_number size = digits(places).value_or(most);
    for (unsigned extra = places; extra < places_; ++extra)
        remove_digit(size);
    // The last of its own places is not 0, so to drop any is to round.
    if (away_from_zero && places < places_)
        size = size + wide_number{0, 1};
    return static_cast<std::int64_t>(std::min(size, most).low) * (is_negative_ ? -1 : 1);
}

std::string decimal_text(std::int64_t count, unsigned places) {
    std::string text = std::to_string(count);
    const std::size_t sign = count < 0 ? 1 : 0;
    text.insert(sign, std::max<std::size_t>(places + 1, text.size() - sign) - (text.size() - sign),
                '0');
    text.insert(text.size() - places, 1, '.');
    text.erase(text.find_last_not_of('0') + 1);
    return text.erase(text.find_last_not_of('.') + 1);
}

} // namespace boost_tww
