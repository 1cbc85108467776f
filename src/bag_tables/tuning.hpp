#ifndef BOOST_TWW_SRC_BAG_TABLES_TUNING_HPP
#define BOOST_TWW_SRC_BAG_TABLES_TUNING_HPP

#include <cstddef>
#include <cstdint>

namespace boost_tww::detail::bag_tuning {

// ---- When to try them

/// A first search at a price takes about so much work for each entry of the system.
inline constexpr std::uint64_t set_up_per_entry = 500;

/// Roads and meshes have lists of up to about this length on average.
inline constexpr std::size_t sparse_list = 6;

/// A cut through so many items has small tables, however they are tangled.
inline constexpr std::size_t narrow_layer = 64;

// ---- Sizes of tables

/// Two bags with so many pairs of rows or fewer are contracted greedily. A lower limit leaves easy
/// graphs to the planner, and a much higher one spoils its plans.
inline constexpr std::size_t cheap_pairs = 256;

/// The first tables of so many items fit the second-level cache, and few of them lie on a border.
inline constexpr std::size_t region_items = 16384;

/// The rows of a table in the first round, and their growth. A round then costs about twice all
/// before it.
inline constexpr std::size_t first_rows = 128;
inline constexpr std::size_t row_growth = 4;

/// The test of dominance is quadratic, and takes minutes for a larger table. Branching takes over
/// there.
inline constexpr std::size_t most_rows = std::size_t{1} << 21;

/// A dive keeps this part of a round's rows, and less if the last one found nothing better: the
/// first dives mostly find the optimum, and the rest is proof.
inline constexpr std::size_t beam_divisor = 2;
inline constexpr std::size_t idle_beam_divisor = 8;

// ---- One contraction

/// Below so many rows plain loops beat the scanner's set-up, and below so many pairs sorting beats
/// hashing.
inline constexpr std::size_t scan_from = 24;
inline constexpr std::size_t hash_from = 48;

/// Candidates are filtered whenever they are so many times the rows allowed, but not while they fit
/// the cache.
inline constexpr std::size_t candidates_per_row = 4;
inline constexpr std::size_t least_candidates = 2048;

/// The work allowed for each row allowed. It stops a join whose many pairs give the same few rows.
inline constexpr std::uint64_t join_work_per_row = 5000;

/// A join of so many pairs takes longer than starting a thread.
inline constexpr std::size_t parallel_pairs = 100'000;

// ---- The order

/// A hub says little about who should merge with whom, so only its first holders are considered.
inline constexpr std::size_t most_holders_scanned = 32;

/// Tables on roads and meshes double with every two or three columns.
inline constexpr double bits_per_column = 0.4;

/// Annealing a plan gets this part of the last round's work, but no more than some thousand
/// rotations for each contraction, after which plans were not seen to improve.
inline constexpr double plan_share = 0.3;
inline constexpr double plan_work_per_node = 300'000;

/// Its temperatures, in bits: from about one column to an eighth of one.
inline constexpr double plan_hot = 0.5;
inline constexpr double plan_cold = 0.05;

// ---- Multipliers. Temperatures are in prices.

/// The first temperature from multipliers of 0, the first from good ones, and the last. Colder
/// sweeps move too slowly to pay.
inline constexpr double first_heat = 0.2;
inline constexpr double later_heat = 0.06;
inline constexpr double last_heat = 0.02;
inline constexpr double cooling = 0.6;
inline constexpr int sweeps_per_heat = 6;

/// Rows so many temperatures below the best have odds under 10^-5, and are left out of a stage. A
/// multiplier moves by at most so many in it, which seldom lets such a row become the best.
inline constexpr double active_heats = 12;
inline constexpr double trusted_heats = 3;

/// Steps a little too long, and none that more than triples the odds, converge fastest.
inline constexpr double over_relaxation = 1.3;
inline constexpr double longest_step = 2;

/// Multipliers are moved again once contractions have cost so many times what that does. Its first
/// estimate is so much for each bit of the tables.
inline constexpr double retighten_ratio = 3;
inline constexpr std::uint64_t tightening_work_per_bit = 40;

/// A table that did not fit is tried again once the bound has fallen by so many prices, which about
/// halves it.
inline constexpr double retry_fall = 0.7;

// ---- Prices and blends

/// Below this, probes go from one whole price to the next. Above it they start with strides of this
/// part of the price.
inline constexpr double whole_prices_below = 32;

/// The relaxation's price is kept to one part in so many, which is finer than it is known.
inline constexpr std::int64_t price_steps = 1024;

/// A blend's knapsack has so many pieces, so many of them alike, and changes the count by at most
/// so much. Nearly all pieces change it by 1 or 2.
inline constexpr std::size_t blend_core = 96;
inline constexpr int blend_alike = 8;
inline constexpr std::int64_t blend_window = 64;

} // namespace boost_tww::detail::bag_tuning

#endif
