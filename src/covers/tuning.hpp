#ifndef BOOST_TWW_SRC_COVERS_TUNING_HPP
#define BOOST_TWW_SRC_COVERS_TUNING_HPP

#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_tww::detail::cover_tuning {

// ---- The volume algorithm

/// A share below this counts as 0, which spares a pass over its targets and keeps floats normal.
inline constexpr float least_share = 1e-3F;

/// The pace grows after a step that gains and agrees with the direction, and shrinks after some in
/// a row that do not gain. These are Barahona and Anbil's factors.
inline constexpr float pace_growth = 1.1F;
inline constexpr float pace_decay = 0.66F;
inline constexpr float most_pace = 2;

// ---- The root

/// A round climbs on so many sites for each target beyond its demand. With more, a round
/// is slower for no gain.
inline constexpr std::size_t root_spare_sites = 3;

/// The steps of a round, which then cost about as much as scoring all sites, and the failures that
/// shrink the pace.
inline constexpr unsigned root_steps = 40;
inline constexpr unsigned root_patience = 6;
inline constexpr float root_pace = 0.1F;

/// The weight of the newest choice starts at the first, and falls like 1 / (1 + second * round) to
/// the third. A long memory gives better shares in the end, and a short one a fast start.
inline constexpr float first_newest = 0.1F;
inline constexpr float newest_decay = 0.3F;
inline constexpr float least_newest = 0.02F;

/// The root ends once so many rounds have closed less than this part of the gap, or after so many.
inline constexpr std::size_t rounds_per_look = 3;
inline constexpr double least_progress = 0.05;
inline constexpr std::size_t most_rounds = 100;

/// A round whose bound is this part of the gap below the best has found sites that its core lacked.
inline constexpr double setback = 0.05;

/// One part in so many of the work goes to greedy covers, which settle the easy cases.
inline constexpr std::uint64_t root_greedy_divisor = 10;

// ---- Nodes

/// A node starts from its parent's multipliers and shares, so a few short steps recover most of the
/// bound. The time of a search hardly changes between half and twice these values.
inline constexpr unsigned node_steps = 20;
inline constexpr unsigned node_patience = 3;
inline constexpr float node_pace = 0.06F;
inline constexpr float node_newest = 0.05F;

/// A node stops climbing after so many steps if they have gone less than this part of the way that
/// is left, since it will branch anyway.
inline constexpr unsigned trial_steps = 8;
inline constexpr double hopeless_progress = 1.0 / 6;

/// A node whose bound fixes one site in so many is relaxed again before it branches.
inline constexpr std::size_t refix_divisor = 3;

/// The branch that takes a site is guessed to be this part of the site's share of its parent's
/// tree, but between the second and the third.
inline constexpr double part_per_share = 0.65;
inline constexpr double least_part = 0.01;
inline constexpr double most_part = 0.5;

// ---- Branch and reduce

/// Rows have from so many words to so many vertices. Shorter ones are no faster, and no tree of a
/// larger graph has been seen to end.
inline constexpr std::size_t least_bitset_words = 4;
inline constexpr std::size_t most_bitset_vertices = 4096;

/// Larger cliques hardly ever fail, and to try them saves no nodes.
inline constexpr unsigned most_tried_clique = 3;

/// A clique grows by a vertex that keeps one more candidate, even if that has so many more free
/// neighbours. On random graphs this saves a quarter of the nodes, with any value from 3 to 10.
inline constexpr int kept_candidate_worth = 5;

/// The branch in which a vertex joins the set is guessed to be one part of its parent's tree in
/// so many, and one more for so many neighbours.
inline constexpr double least_joining_parts = 2;
inline constexpr double neighbours_per_part = 4;

/// The work of a node, and of a row that it reads, apart from the row's words.
inline constexpr std::uint64_t set_node_work = 200;
inline constexpr std::uint64_t row_work = 4;

// ---- Weighting

/// With costs the search works on cores of so many spare sites for each target, in turn. Crew
/// scheduling wants the small ones, and dense systems, whose targets share their best sites, the
/// large. A core is left after so much work for each entry without a gain, and twice that in the
/// next cycle.
inline constexpr std::array<std::size_t, 4> core_spare_sites{6, 4, 16, 64};
inline constexpr std::uint64_t core_patience_per_entry = 2000;

} // namespace boost_tww::detail::cover_tuning

#endif
