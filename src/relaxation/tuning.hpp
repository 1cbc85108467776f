#ifndef BOOST_TWW_SRC_RELAXATION_TUNING_HPP
#define BOOST_TWW_SRC_RELAXATION_TUNING_HPP

namespace boost_tww::detail::relaxation_tuning {

/// The steps of the shares against those of the duals. Shares lie in 0..1 and mostly end at a
/// limit, so they can take the longer ones.
inline constexpr double step_balance = 3;

/// A conflict has no weight to scale its dual by, so it gets this part of the mean profit.
inline constexpr double conflict_scale = 0.05;

/// An item with few groups steps as if it had this part of the mean, or it would swing widely.
inline constexpr double least_item_scale = 0.25;

/// Steps between two looks at the bound, which costs a selection of the k best.
inline constexpr unsigned check_interval = 8;

/// The search ends once the bound is this near to the primal value, as a part of its distance from
/// the goal: it will stay above the goal, and is close enough to fix items by.
inline constexpr double gap_tolerance = 0.25;

/// Differences in value, and in the sum of the shares, that rounding can explain.
inline constexpr double value_noise = 1e-4;
inline constexpr double converged_gap = 1e-3;
inline constexpr double share_noise = 1e-6;

/// Newton's method needs two or three rounds. Bisection, its fallback, has used up a double by
/// then.
inline constexpr int most_projection_rounds = 60;

/// The bound on the least k is looked at after rounds of so many steps. Those that do not raise it
/// end when the relaxation is solved, or else after so many.
inline constexpr unsigned steps_per_round = 128;
inline constexpr unsigned most_idle_rounds = 40;

/// A relaxation is solved out once it could lower the bound by no more than this part of the gap,
/// or after so many rounds.
inline constexpr double solved_gap = 0.02;
inline constexpr unsigned most_rounds = 60;

} // namespace boost_tww::detail::relaxation_tuning

#endif
