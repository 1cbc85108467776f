#ifndef BOOST_TWW_COUNTING_TUNING_HPP
#define BOOST_TWW_COUNTING_TUNING_HPP

#include <cstddef>
#include <cstdint>

// None of these changes an answer. A heat is a temperature in units of the model's usual change.
namespace boost_tww::detail::count_tuning {

/// The limit on a table's rows in the first round, its growth, and its end. The first round should
/// cost about as much as posing the question, and each later one about as much as all before it.
inline constexpr std::size_t first_rows = 64;
inline constexpr std::size_t row_growth = 4;
inline constexpr std::size_t most_rows = std::size_t{1} << 20;
inline constexpr std::size_t no_row_limit = std::size_t{1} << 31;

/// A join tries so many pairs for each row that it may make, since most fall on the same rows.
inline constexpr std::uint64_t pairs_per_row = 16;

/// Guesses of a table's size are logarithms to the base 2. Nodes whose guesses are within a step
/// are closed in one pass, which saves a priority queue.
inline constexpr double level_step = 0.3;

/// Further columns of one node add only counts, and so only this share of their states to a guess.
inline constexpr double meeting_share = 0.3;

/// A failed join is work lost, so an elimination ends after so many, and a quarter of its
/// successes.
inline constexpr std::size_t most_failures = 4;

/// The weights of a diffusion drift, and are made anew after so many sweeps.
inline constexpr std::size_t sweeps_per_load = 16;

/// A round cools in so many stages. The first starts warm, since its multipliers are all 0, but a
/// greater heat drives the price too high. Round r ends at the last heat divided by r + 1.
inline constexpr std::size_t stages = 4;
inline constexpr double first_heat = 0.25;
inline constexpr double later_heat = 0.1;
inline constexpr double last_heat = 0.02;

/// The best multipliers are nearly linear in the temperature, so a stage starts by repeating this
/// part of the last one's move.
inline constexpr double momentum = 0.5;

/// The sweeps of a stage double from round to round, up to the most. A round spends on them at most
/// this share of all the work before, which leaves the greater part to the joins.
inline constexpr std::size_t first_sweeps = 6;
inline constexpr std::size_t most_sweep_doublings = 5;
inline constexpr double sweep_share = 0.5;

/// The scale of the price's step grows by this while it keeps its direction, up to the most.
inline constexpr double price_gain_growth = 1.25;
inline constexpr double most_price_gain = 8;

/// A dive moves its multipliers whenever half its nodes are closed, until so few are open.
inline constexpr std::size_t last_dive_nodes = 60;

/// Branching keeps its tables small, since each branch copies them. It starts after a few rounds,
/// and a branch needs only a few cold sweeps, as it inherits good multipliers.
inline constexpr std::size_t branch_rows = 64;
inline constexpr std::size_t branch_rounds = 4;
inline constexpr std::size_t branch_sweeps = 8;
inline constexpr double branch_heat = 0.02;

/// To the choice of a split, losses below this part of the usual change are all alike.
inline constexpr double tie_share = 0.1;

/// Before so many branches, the share of the tree that is done says nothing.
inline constexpr std::size_t telling_branches = 200;

/// The tables settle most questions before these amounts of work, so branching waits for the first.
/// Where targets need several sites, the tables wait for the second, for each entry of the problem.
inline constexpr std::uint64_t branching_delay = 20'000'000;
inline constexpr std::uint64_t set_up_per_entry = 500;

/// A stage of annealing has a move for each site. No one heat suits all models, so each run starts
/// at a random one in this range, and cools to a part of it.
inline constexpr std::size_t first_anneal_stages = 20;
inline constexpr double least_anneal_heat = 0.2;
inline constexpr double most_anneal_heat = 1;
inline constexpr double anneal_cooling = 0.2;

/// A set of a limited size gathers in a cluster that those heats cannot dissolve, so half its runs
/// start so many times as hot.
inline constexpr double melting = 6;

/// Early in a run some faults help it along: so many for each site.
inline constexpr double fault_share = 0.02;

/// The faults of a target weigh this at first, and 1 more after each stage that leaves it broken.
/// So the penalty is high only where that is needed.
inline constexpr std::int32_t first_fault_weight = 4;

/// Over a run the penalty can change by e to this power, and in a stage by the most step.
inline constexpr double penalty_pace = 20;
inline constexpr double most_penalty_step = 0.3;

/// A repair doubles the penalty for so many stages at most, by when no worth can outweigh it.
inline constexpr std::size_t repair_stages = 24;
inline constexpr double repair_heat = 0.02;

} // namespace boost_tww::detail::count_tuning

#endif
