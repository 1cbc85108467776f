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

/// Where there are more than so many targets for each site, the first chains come from one search
/// from all sites. Otherwise a small search from each target is faster.
inline constexpr std::size_t rare_sites = 16;

/// A question with so many rings is solved as chains. Fewer are soon listed, and then have all the
/// methods and improvers for coverage.
inline constexpr std::size_t least_chained_rings = 3;

/// The contraction multiplies the total value by k, so a greater one might overflow.
inline constexpr std::int64_t most_chained_total = std::int64_t{1} << 50;

// ---- Balancing

/// It takes so many steps before the volume algorithm, which is better at the last tenth of a
/// percent. That halves the time to a proof on points.
inline constexpr unsigned balance_steps = 80;

/// From the shares of a smaller core it takes only the shortest strides, as longer ones undo what
/// it starts from. The volume algorithm does not follow, so it takes more steps. A new site starts
/// with a small share.
inline constexpr unsigned warm_balance_steps = 120;
inline constexpr double newcomer_share = 0.005;

/// It shows its multipliers after so many steps, and whenever those have doubled. The first are
/// within a few per cent of the last.
inline constexpr unsigned first_balance_report = 10;

/// A stride, as a part of its multiplier, starts here and shrinks by a factor with each step.
inline constexpr double first_balance_stride = 2;
inline constexpr double balance_decay = 0.9;
inline constexpr double least_balance_stride = 0.03;

/// The shares' rate times the stride. At twice this the steps swing, and at half of it they are
/// twice as slow.
inline constexpr double balance_rate = 0.25;

/// A share at most doubles or halves in a step. It stays above 0 so that it can recover, and may
/// overshoot 1.
inline constexpr double most_share_exponent = 0.7;
inline constexpr double least_share = 1e-7;
inline constexpr double most_share = 4;

// ---- The volume algorithm

/// A step's length is the pace times the gap. The pace rises after a step that gains and still
/// points uphill, and falls after so many in a row that do not gain.
inline constexpr double first_pace = 0.02;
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
/// With greater weights the pace collapses early, and the bound ends lower.
inline constexpr double first_newest = 0.03;
inline constexpr double least_newest = 0.007;
inline constexpr double newest_decay = 0.7;

/// The root is done after so many rounds in a row that close less than this part of the gap.
inline constexpr unsigned idle_rounds = 2;
inline constexpr double least_progress = 0.03;
inline constexpr unsigned most_rounds = 60;

// ---- Descents

/// A descent goes to its end if it takes less work than this. A longer
/// one would keep the bound waiting, and its last steps gain next to nothing.
inline constexpr std::uint64_t cheap_work = 300'000'000;

/// A long one ends at a step that closes less than this part of the gap, which counts as the second
/// part of the payment at most.
inline constexpr double least_descent_gain = 0.003;
inline constexpr double widest_gap = 0.05;

/// The first breath adds this part of the allowance, and one that fails shrinks the next by a
/// factor.
inline constexpr double first_breath = 0.09;
inline constexpr double breath_decay = 0.75;

/// With so many links left after the root a proof is far off, so the best choice breathes, for a
/// part of the work that the bound took. Smaller questions gain next to nothing by it. A first core
/// has the same part.
inline constexpr std::size_t least_breathing_links = 10'000'000;
inline constexpr std::uint64_t breathing_divisor = 2;

// ---- Cores

/// If the chains would have more links than this, which take seconds to list, they are first
/// relaxed on a core. That grows while it has no more than one site in so many.
inline constexpr std::uint64_t most_links_without_core = 40'000'000;
inline constexpr std::size_t least_core_thinning = 3;

/// The first core has so many sites from all over the catchment of each chosen one. The relaxation
/// spreads its shares over thousands, so each round doubles those.
inline constexpr std::size_t spread_core_sites = 40;

/// For each chosen site, a round also adds the nearest to it, for the solution, and some with the
/// best scores, for the bound.
inline constexpr std::size_t central_core_sites = 24;
inline constexpr std::size_t best_core_sites = 15;

/// Later cores start from a good solution and good multipliers, so their chains are as short as for
/// this many times the sites. That saves a third of the time to list them.
inline constexpr double warm_core_shortening = 1.5;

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

/// The sample's choice breathes for so much work for each link of the whole question's first
/// chains. That is less than it takes to list those.
inline constexpr std::uint64_t breathing_work_per_link = 10;

/// On a graph, a sample is faster only by the factor by which it thins the targets.
inline constexpr std::size_t least_thinning = 4;

} // namespace boost_tww::detail::median_tuning

#endif
