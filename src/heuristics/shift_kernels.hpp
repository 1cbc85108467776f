#ifndef BOOST_TWW_SRC_HEURISTICS_SHIFT_KERNELS_HPP
#define BOOST_TWW_SRC_HEURISTICS_SHIFT_KERNELS_HPP

#include <boost_tww/detail/ragged.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// The shifts from one item are judged side by side, each in a lane.
inline constexpr std::size_t shift_lanes = 32;
using lane_set = std::uint32_t;
using lane_values = std::array<float, shift_lanes>;

/// A delta that counts in some of the lanes.
struct shift_term {
    std::uint32_t delta;
    lane_set lanes;
};

/// Adds an even number of terms to the sums, and returns the lanes whose sum is then above 0.
///
/// Every kernel sums the even and the odd terms apart and in order, so all round alike, and an
/// answer does not depend on the processor.
using shift_kernel = lane_set (*)(span<shift_term> terms, const float* deltas, lane_values& sums);

struct named_shift_kernel {
    const char* name;
    shift_kernel run;
};

/// The kernels that this processor can run, from the portable one to the fastest.
const std::vector<named_shift_kernel>& shift_kernels();

} // namespace boost_tww::detail

#endif
