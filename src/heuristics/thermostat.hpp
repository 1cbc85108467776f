#ifndef BOOST_TWW_SRC_HEURISTICS_THERMOSTAT_HPP
#define BOOST_TWW_SRC_HEURISTICS_THERMOSTAT_HPP

#include "heuristics/tuning.hpp"
#include "support/random.hpp"

#include <cmath>

namespace boost_tww::detail {

/// The temperature of annealing: a multiple of the typical small loss, which falls to 0.
class thermostat {
public:
    /// Whether to accept a swap that loses so much, when a share of the swaps is `left`.
    bool accepts(double loss, double left, random_source& random) {
        if (loss <= 0)
            return true;
        if (typical_loss_ == 0)
            typical_loss_ = loss;
        typical_loss_ +=
            (loss - typical_loss_) * (loss < typical_loss_ ? heuristic_tuning::loss_mean_fall
                                                           : heuristic_tuning::loss_mean_rise);
        const double heat = typical_loss_ * left * heuristic_tuning::first_heat;
        return loss < -heat * std::log(1 - random.unit());
    }

private:
    double typical_loss_ = 0;
};

} // namespace boost_tww::detail

#endif
