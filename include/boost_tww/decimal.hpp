#ifndef BOOST_TWW_DECIMAL_HPP
#define BOOST_TWW_DECIMAL_HPP

#include <boost_tww/detail/wide_number.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace boost_tww {

/// A number as it is written in a file, without any rounding.
class decimal {
public:
    /// Reads such as `12`, `-0.25` and `1.5e3`. Nothing for other text, or for more than 36 digits
    /// or places.
    static std::optional<decimal> parse(std::string_view text);

    bool is_negative() const { return is_negative_; }

    /// The digits after the point, without zeros at the end.
    unsigned places() const { return places_; }

    /// The number times 10^`places`, rounded down or up. Beyond 2^62 in either direction it stays
    /// at that.
    std::int64_t floor(unsigned places) const { return rounded(places, is_negative_); }
    std::int64_t ceil(unsigned places) const { return rounded(places, !is_negative_); }

    /// For the library's use: its size times 10^`places`, which are no fewer than its own. Nothing
    /// if that is too large.
    std::optional<detail::wide_number> digits(unsigned places) const;

    /// For the library's use: the nearest number with at most so many places, and how far off it
    /// is.
    std::pair<decimal, double> nearest(unsigned places) const;

    explicit operator double() const;

private:
    static std::optional<decimal> parse_short(std::string_view text);
    void drop_zeros();
    std::int64_t rounded(unsigned places, bool away_from_zero) const;

    detail::wide_number digits_;
    unsigned places_ = 0;
    bool is_negative_ = false;
};

/// Writes `count` / 10^`places` exactly, without zeros at the end of the fraction.
std::string decimal_text(std::int64_t count, unsigned places);

} // namespace boost_tww

#endif
