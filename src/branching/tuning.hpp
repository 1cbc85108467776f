#ifndef BOOST_TWW_SRC_BRANCHING_TUNING_HPP
#define BOOST_TWW_SRC_BRANCHING_TUNING_HPP

#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_tww::detail::branching_tuning {

/// Steps of the relaxation at a node, and in a probe. Both start from their parent's prices, so a
/// few tens recover most of the bound.
inline constexpr unsigned node_steps = 64;
inline constexpr unsigned probe_steps = 24;

/// A node whose bound fixes one item in so many is relaxed again before it branches, as the smaller
/// system is cheap and its bound often lower.
inline constexpr std::size_t refix_divisor = 4;

/// One part in so many of all work goes to finding solutions, with so many swaps for each of k.
inline constexpr std::uint64_t heuristic_divisor = 16;
inline constexpr std::size_t swaps_per_pick = 20;

/// The items that are considered for a branch, and those of them that one node may probe. A probe
/// costs as much as a node.
inline constexpr std::size_t shortlist_length = 32;
inline constexpr int most_probes = 2;

/// A share this near to 0 or 1 counts as settled, as the relaxation is not solved more exactly.
inline constexpr double settled_share = 0.05;

/// What is kept of the mean fall at each new one. Recent falls say more about this part of the
/// tree.
inline constexpr double fall_memory = 0.7;

/// Added to the factors of a score, so that one factor of 0 does not hide the other.
inline constexpr double least_factor = 1e-3;

/// A case of vertex cover on a twin model is halved while its system would take more bytes than
/// this, or than one part in so many of a stated limit. A dive holds several such systems.
inline constexpr std::size_t most_case_bytes = std::size_t{1} << 27;
inline constexpr std::size_t case_memory_divisor = 8;
inline constexpr std::size_t bytes_per_case_edge = 128;

/// Listing and relaxing an edge takes about so much work, with a few branches.
inline constexpr std::int64_t work_per_edge = 1000;

/// The range of the price mostly narrows by itself as the counts do, so its doubt counts for less.
inline constexpr std::int64_t price_doubt_divisor = 3;

/// Connected sets are bounded by walks if the end of an edge goes on in up to so many ways on
/// average, and a pass over the whole graph is no more work than this. Denser graphs have too many
/// short cycles.
inline constexpr double most_turns_per_end = 12;
inline constexpr double most_walk_work = 5e8;

/// Their tables must fit in so many bytes, and in half of a stated limit.
inline constexpr std::size_t most_walk_bytes = std::size_t{1} << 30;

/// With fewer places left the plain bound is as good, and cheaper.
inline constexpr std::size_t least_walk_places = 3;

/// With fewer places left, walks seldom meet again, and prices cost more than they save.
inline constexpr std::size_t least_priced_places = 10;

/// The steps of those prices: the first as a part of Polyak's, and each as a part of the last.
/// Longer ones undo what the parent's prices had gained.
inline constexpr double first_price_step = 0.2;
inline constexpr double price_step_decay = 0.96;

/// The last forest is this part of the direction. Alone it would zigzag between a few forests.
inline constexpr double newest_direction = 0.3;

/// The steps aim this part below the goal, or they would grow ever shorter on the way. They stop at
/// the second part below it, which leaves room for the walks that are not active.
inline constexpr double price_aim = 0.01;
inline constexpr double price_margin = 0.003;

/// They also stop if so many have not gone this part of the way that is left. Branching is cheaper.
inline constexpr unsigned steps_per_look = 15;
inline constexpr double least_progress = 0.08;

/// No more items become active once the active ones alone keep this part of the excess over the
/// goal, or after so many rounds.
inline constexpr double hopeless_share = 0.7;
inline constexpr unsigned most_price_rounds = 30;

/// The walks through the whole graph are weighed again after so many times the work that this
/// takes.
inline constexpr std::uint64_t refresh_ratio = 2;

/// The goals of the first passes, as parts of the gap. They draw closer as the passes grow dearer.
inline constexpr std::array pass_goals{0.7, 0.5, 0.38, 0.28, 0.2, 0.13, 0.07};

/// Connected sets are grown for so much work before the relaxation joins in. Small k are over by
/// then.
inline constexpr std::uint64_t linking_delay = 5'000'000;

/// A formula's search does without the bounds of subsets once its diagram is this full.
inline constexpr double most_fullness = 0.25;

/// It grows clusters while the lists of near vertices are together shorter than so many passes over
/// the graph.
inline constexpr std::size_t most_near_passes = 2;

} // namespace boost_tww::detail::branching_tuning

#endif
