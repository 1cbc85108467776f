#ifndef BOOST_TWW_UNITS_HPP
#define BOOST_TWW_UNITS_HPP

#include <cstdint>
#include <optional>

namespace boost_tww {

/// How the integers of a problem stand for the caller's weights or costs.
struct units {
    double resolution = 1; ///< What 1 stands for.

    /// The sum of all that was lost in rounding the map to the resolution, in the caller's terms.
    /// No choice is misjudged by more, alone or against another.
    double rounding = 0;

    double operator()(std::int64_t count) const { return static_cast<double>(count) * resolution; }

    /// The n for which the resolution is 10^-n, if there is one.
    std::optional<unsigned> places() const;
};

} // namespace boost_tww

#endif
