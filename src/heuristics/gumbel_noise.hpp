#ifndef BOOST_TWW_SRC_HEURISTICS_GUMBEL_NOISE_HPP
#define BOOST_TWW_SRC_HEURISTICS_GUMBEL_NOISE_HPP

#include "heuristics/shift_kernels.hpp"
#include "support/random.hpp"

#include <cmath>
#include <vector>

namespace boost_tww::detail {

/// The places at which a draw of noise can start. Each is followed by a value for every lane.
inline constexpr std::size_t noise_draws = 4096;

/// Independent values of the Gumbel distribution. If the temperature times one of them is added to
/// the change of each move, the best move is a heat bath's choice.
inline const std::vector<float>& gumbel_noise() {
    static const std::vector<float> noise = [] {
        std::vector<float> quantiles(noise_draws + shift_lanes);
        for (std::size_t i = 0; i < quantiles.size(); ++i)
            quantiles[i] = static_cast<float>(-std::log(
                -std::log((static_cast<double>(i) + 0.5) / static_cast<double>(quantiles.size()))));
        random_source().shuffle(quantiles);
        return quantiles;
    }();
    return noise;
}

} // namespace boost_tww::detail

#endif
