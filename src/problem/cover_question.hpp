#ifndef BOOST_TWW_SRC_PROBLEM_COVER_QUESTION_HPP
#define BOOST_TWW_SRC_PROBLEM_COVER_QUESTION_HPP

#include "problem/cover_system.hpp"
#include "problem/ledger.hpp"

#include <memory>
#include <mutex>
#include <vector>

namespace boost_tww::detail {

/// The question for a least cover, and what its searches and threads know of it.
class cover_question {
public:
    /// `first` is a cover.
    cover_question(cover_system its_system, const std::vector<site_id>& first);

    const cover_system system;

    /// A ledger seeks the greatest value, so here a cover is worth minus its cost.
    ledger known;

    /// The most that a cover may cost and still be better than the best.
    value_type allowance() const { return -known.need(); }
    value_type lower_bound() const { return -known.upper_bound(); }
    std::vector<site_id> best() const { return numbered_as<site_id>(known.result().vertices); }

    /// Keeps a cover if it is better than the best.
    void offer(const std::vector<site_id>& cover);

    /// No cover that is better than the best costs less.
    void raise_bound(value_type cost) { known.bound(-cost); }

    /// The Lagrange multipliers of the targets, once the relaxation is solved. Null before that,
    /// and empty if the relaxation had other targets.
    std::shared_ptr<const std::vector<float>> multipliers() const;
    void set_multipliers(std::vector<float> solved);

private:
    mutable std::mutex mutex_;
    std::shared_ptr<const std::vector<float>> multipliers_;
};

} // namespace boost_tww::detail

#endif
