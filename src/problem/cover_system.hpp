#ifndef BOOST_TWW_SRC_PROBLEM_COVER_SYSTEM_HPP
#define BOOST_TWW_SRC_PROBLEM_COVER_SYSTEM_HPP

#include "problem/features.hpp"
#include "problem/set_system.hpp"

#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// Sites are the items of a cover, and targets its groups.
using site_id = item_id;
using target_id = group_id;

/// Set cover as itself: choose sites at the least cost, so that each target is reached by as many
/// of them as it demands.
struct cover_system {
    std::vector<vertex_id> vertex; ///< Of each site.
    std::vector<value_type> cost;  ///< Of each site. The sum is below `value_limit`.

    std::vector<std::uint32_t> demand; ///< Of each target: from 1 to the number of its sites.
    std::vector<value_type> weight;    ///< Of each target, for searches that may leave some out.

    ragged<site_id> sites_of;     ///< By target, sorted.
    ragged<target_id> targets_of; ///< By site, sorted.
    memory_lease lease;

    /// Either none, or cliques of a graph that have each site once. Reductions leave them here, as
    /// they may be hard to find again.
    ragged<site_id> cliques;

    std::uint32_t sites() const { return static_cast<std::uint32_t>(vertex.size()); }
    std::uint32_t targets() const { return static_cast<std::uint32_t>(demand.size()); }
    std::size_t entries() const { return sites_of.entries.size(); }
    std::size_t size() const { return sites() + targets() + entries(); }

    /// `sites` are sorted.
    void add_target(span<site_id> sites, std::uint32_t its_demand = 1, value_type its_weight = 1);

    /// Fills `targets_of`, once all the targets are added.
    void finish(meter& work);

    value_type cost_of(const std::vector<site_id>& chosen) const;
    std::vector<vertex_id> vertices_of(const std::vector<site_id>& chosen) const;

    /// Whether every site costs 1, and whether every target demands 1.
    bool has_unit_costs() const;
    bool has_unit_demands() const;
    feature_set features() const;

    /// Whether every target is an edge: it has two sites, and demands one. That is vertex cover.
    bool is_graph() const;

    /// Whether distinct sites meet every demand.
    bool is_cover(const std::vector<site_id>& chosen) const;

    /// The system over some of the sites, which are sorted and meet every demand. Its vertices are
    /// their numbers here.
    cover_system over(const std::vector<site_id>& some, meter& work) const;
};

/// The items of a system as sites. Its overlaps and thresholds become targets, and so does what an
/// item reaches alone. It has no cliques, and its conflicts are left out.
cover_system as_cover(const set_system& system, meter& work);

/// The way back, for demands of 1: every target weighs 1, and the allowance is no limit.
set_system as_coverage(const cover_system& cover, meter& work);

} // namespace boost_tww::detail

#endif
