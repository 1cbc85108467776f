#ifndef BOOST_TWW_SRC_COVERS_COVER_NODE_HPP
#define BOOST_TWW_SRC_COVERS_COVER_NODE_HPP

#include "problem/cover_system.hpp"

#include <optional>
#include <vector>

namespace boost_tww::detail {

/// What is left of a cover system once some sites are taken or dropped, with the state of its
/// relaxation. It is a compact copy, so the nodes deep in a search are tiny.
struct cover_node {
    std::vector<site_id> taken; ///< By their numbers in the whole system.
    value_type spent = 0;       ///< On those.

    std::vector<site_id> original; ///< Of each site, its number in the whole system.
    std::vector<value_type> cost;
    ragged<target_id> targets_of;
    std::vector<std::uint32_t> demand; ///< Less the sites that are taken, and above 0.

    std::vector<float> multiplier; ///< By target, 0 or more.
    std::vector<float> share;      ///< By site: how far the relaxation chooses it.
    memory_lease lease;

    /// All of a system, with first multipliers at which no reduced cost is below 0.
    static cover_node whole(const cover_system& system, meter& work);

    std::uint32_t sites() const { return static_cast<std::uint32_t>(cost.size()); }
    std::uint32_t targets() const { return static_cast<std::uint32_t>(demand.size()); }
    std::size_t size() const { return sites() + targets() + targets_of.entries.size(); }

    /// What is left after the decisions, and after taking the sites of each target that has none to
    /// spare. Nothing if a demand cannot be met.
    std::optional<cover_node> restricted(std::vector<decision> decisions, meter& work) const;
};

} // namespace boost_tww::detail

#endif
