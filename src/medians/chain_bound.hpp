#ifndef BOOST_TWW_MEDIANS_CHAIN_BOUND_HPP
#define BOOST_TWW_MEDIANS_CHAIN_BOUND_HPP

#include "medians/chain_system.hpp"
#include "relaxation/certificate.hpp"

#include <functional>
#include <vector>

// The Lagrangian bound of a chain system.
//
// Give each chain a multiplier u no greater than its end, and let a site's score be the sum, over
// the chains, of max(0, u - what it asks there), less its fee. A chain pays at least u less those
// terms of its chosen sites. So any choice S pays at least
//
//     base + (sum of the multipliers) - (sum of the scores over S),
//
// and so no less than that with the best scores that the allowance pays for. This is the bound in
// relaxation/certificate.hpp, where each ring has the part of its weight that lies below u.
namespace boost_tww::detail {

/// The bound at the system's multipliers, in exact arithmetic. As in a ledger, a choice is worth
/// minus what it pays. Some site can be chosen.
///
/// If `unlisted` is given, it stands in for the system's links. It gives all of a chain's that ask
/// no more than its multiplier, in any order.
certificate certify(const chain_system& system, meter& work,
                    const std::function<const chain&(std::size_t)>& unlisted = {});

/// Gives each site the score that it has before any chain adds to it.
void reset_scores(const chain_system& system, std::vector<double>& scores);

/// A multiplier moves in proportion to itself plus this, so that one of 0 can move too.
double least_stride(const chain_system& system);

/// The sites with the best scores that the allowance pays for, in floating point.
class top_sites {
public:
    /// Returns their sum.
    double choose(const chain_system& system, const std::vector<double>& scores);

    std::vector<float> chosen; ///< How far each site is among them, from 0 to 1.

private:
    std::vector<double> ranked_;
};

/// Raises the bound by the volume algorithm of Barahona and Anbil: the multipliers step along a
/// running mean of the chains' lacks, from the best that they have been.
class chain_ascent {
public:
    struct effort {
        unsigned steps;
        double newest; ///< The weight of a step in the running means.
    };

    /// Ends early once the bound is above `allowed`, which also sets the length of the steps.
    /// Returns an estimate of the bound.
    double run(chain_system& system, value_type allowed, effort how, meter& work);

    double pace = 0;

private:
    double try_multipliers(const chain_system& system, meter& work);

    double blend(chain_system& system, double newest, meter& work) const;
    bool step_from(const chain_system& system, double gap);

    std::vector<double> trial_;        // by chain
    std::vector<std::uint32_t> below_; // by chain, its links that ask less than that
    std::vector<double> scores_;       // by site
    top_sites best_;
};

} // namespace boost_tww::detail

#endif
