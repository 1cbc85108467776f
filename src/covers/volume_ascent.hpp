#ifndef BOOST_TWW_SRC_COVERS_VOLUME_ASCENT_HPP
#define BOOST_TWW_SRC_COVERS_VOLUME_ASCENT_HPP

#include "covers/cover_node.hpp"

#include <vector>

namespace boost_tww::detail {

/// Raises the bound of `cover_bound` by the volume algorithm of Barahona and Anbil.
///
/// At the multipliers u the relaxation chooses the sites x whose reduced cost is below 0. The
/// shares are a running mean of those choices, and the direction v(t) = demand(t) - (sum of the
/// shares of t's sites) is a mean of subgradients. Each step tries
///
///     u' = max(0, u + pace (goal - L) v / |v|^2)
///
/// and moves there only if the bound L rises. Nothing here has to be exact.
class volume_ascent {
public:
    struct effort {
        unsigned steps;
        unsigned patience; ///< The failed steps in a row that shrink the pace.
        float pace;        ///< The first.
        float newest;      ///< The weight of the newest choice in the running mean.
        bool gives_up;     ///< Whether it stops if the first steps show that it will not prune.
    };

    /// Works as if the node had only the `active` sites, and returns the last pace. It stops early
    /// once the bound is above `allowance`.
    float run(cover_node& node, const std::vector<site_id>& active, value_type allowance,
              effort given, meter& work);

private:
    float climb(cover_node& node, const std::vector<site_id>& active, value_type allowance,
                effort given, meter& work);
    std::size_t start_direction(const cover_node& node, const std::vector<site_id>& active);
    void mix_in_choice(cover_node& node, const std::vector<site_id>& active, float newest);
    double try_multipliers(const cover_node& node, const std::vector<site_id>& active);

    std::vector<float> trial_;     // by target
    std::vector<float> direction_; // by target
    std::vector<float> slope_;     // by target, the subgradient at `trial_`
    std::vector<site_id> chosen_;  // at `trial_`
};

} // namespace boost_tww::detail

#endif
