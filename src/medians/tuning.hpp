#ifndef BOOST_TWW_MEDIANS_TUNING_HPP
#define BOOST_TWW_MEDIANS_TUNING_HPP

#include <cstddef>
#include <cstdint>

namespace boost_tww::detail::median_tuning {

// ---- Chains

/// A chain starts with so many sites for each one that is chosen among as many, and a few more. The
/// multipliers mostly end before the second nearest chosen site.
inline constexpr double first_links_per_share = 2;
inline constexpr std::size_t least_links = 10;

/// A chain that is too short grows by this factor, so that all its searches cost a few times the
/// last.
inline constexpr double chain_growth = 1.6;

/// Where sites are rarer than one vertex in so many, the first chains come from one search from all
/// sites, and not from one for each target.
inline constexpr std::size_t rare_sites = 4;

// ---- The volume algorithm

/// A step's length is the pace times the gap. The pace rises after a step that gains and still
/// points uphill, and falls after so many in a row that do not gain.
inline constexpr double first_pace = 0.1;
inline constexpr double most_pace = 2;
inline constexpr double least_pace = 1e-5;
inline constexpr double pace_rise = 1.1;
inline constexpr double pace_fall = 0.66;
inline constexpr unsigned patience = 15;

/// A target's multiplier moves in proportion to itself, plus this part of the mean.
inline constexpr double least_stride = 0.1;

/// The root is relaxed in rounds of so many steps, or fewer where they would take more work than
/// this.
inline constexpr unsigned round_steps = 60;
inline constexpr unsigned least_round_steps = 15;
inline constexpr std::uint64_t most_round_work = 1'000'000'000;

/// The weight of the newest step in the mean direction starts here, and shrinks with each round.
/// With twice these weights the pace collapses early, and the bound ends 0.03% lower.
inline constexpr double first_newest = 0.07;
inline constexpr double least_newest = 0.007;
inline constexpr double newest_decay = 0.7;

/// The root is done after so many rounds in a row that close less than this part of the gap.
inline constexpr unsigned idle_rounds = 2;
inline constexpr double least_progress = 0.03;
inline constexpr unsigned most_rounds = 60;

// ---- Branching

/// A node starts from its parent's multipliers and means, which short steps and a long memory keep.
inline constexpr unsigned node_steps = 80;
inline constexpr double node_newest = 0.03;
inline constexpr double node_pace = 0.03;
/// As for set systems.
inline constexpr std::size_t refix_divisor = 4;

/// Branching needs chains that reach this far beyond the multipliers, which move from node to node.
inline constexpr double branching_reach = 1.6;

// ---- Contraction

/// Rings end this far beyond a target's multiplier. If an answer leaves targets outside their last
/// ring, the margin grows by the second factor.
inline constexpr double first_ring_margin = 0.08;
inline constexpr double ring_margin_growth = 1.6;

/// Rings are listed if they have at most so many entries, and at most the second number for each
/// link of the chains. Beyond that the relaxation of the chains themselves is the cheaper one.
inline constexpr std::size_t most_ring_entries = 60'000'000;
inline constexpr std::size_t most_entries_per_link = 12;

// ---- A first solution

/// A question whose first chains would have more links than this starts on a sample, which has so
/// many targets and sites for each site that is chosen.
inline constexpr std::size_t most_unsampled_links = 2'000'000;
inline constexpr std::size_t sampled_targets_per_pick = 100;
inline constexpr std::size_t sampled_sites_per_pick = 20;

} // namespace boost_tww::detail::median_tuning

#endif
