#ifndef BOOST_TWW_SRC_RELAXATION_CANDIDATE_SCORES_HPP
#define BOOST_TWW_SRC_RELAXATION_CANDIDATE_SCORES_HPP

#include "problem/core_system.hpp"

namespace boost_tww::detail {

/// What the duals of a system say about all the candidates of its problem: a choice is worth at
/// most `constant` plus its scores.
///
/// It is the bound of certificate.hpp with a dual for each target t, which is known outside the
/// core too. With the multiplier m(t) = w(t) - dual(t), a target that is reached at all is worth
/// w(t) <= dual(t) + m(t) times the number of chosen candidates that reach it. So `constant` is
/// the sum of the duals, and a candidate's score is the sum of the multipliers that it reaches.
struct candidate_scores {
    multiplier_list multipliers;    ///< Empty if the targets are edges.
    std::vector<value_type> scores; ///< Of every candidate, in the same fixed point.
    value_type constant = 0;
};

/// The duals at which a candidate scores what it would be worth alone.
candidate_scores plain_scores(const coverage_problem& p, meter& work);

/// Extends the duals of a core to the whole problem, in one pass over it.
candidate_scores lift_duals(const coverage_problem& p, const core_system& core, meter& work);

} // namespace boost_tww::detail

#endif
