#ifndef BOOST_TWW_SRC_PROBLEM_FEATURES_HPP
#define BOOST_TWW_SRC_PROBLEM_FEATURES_HPP

#include "support/bits.hpp"

#include <initializer_list>
#include <optional>

namespace boost_tww::detail {

/// What a question may have beyond "k sites that reach the most weight", or "the fewest that reach
/// everything". A method is asked only questions whose features it has declared.
enum class feature {
    costs, ///< A budget, or sites that do not all cost 1.
    independence,
    connectedness,
    anchors,      ///< Fixed vertices that a connected set must join.
    edge_targets, ///< Targets that are the edges of a graph, and become cliques in a set system.
    demands,      ///< Targets that need several sites.
    own_condition ///< A caller's.
};

class feature_set {
public:
    constexpr feature_set(std::initializer_list<feature> features = {}) {
        for (const feature f : features)
            add_if(true, f);
    }

    constexpr void add_if(bool is_present, feature f) {
        bits_ |= (is_present ? 1U : 0U) << static_cast<unsigned>(f);
    }

    /// The first of its features that another set lacks.
    std::optional<feature> first_beyond(feature_set other) const {
        const word beyond = bits_ & ~other.bits_;
        return beyond == 0 ? std::nullopt : std::optional(static_cast<feature>(lowest_bit(beyond)));
    }

private:
    word bits_ = 0;
};

} // namespace boost_tww::detail

#endif
