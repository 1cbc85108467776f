#ifndef BOOST_TWW_SRC_RELAXATION_CERTIFICATE_HPP
#define BOOST_TWW_SRC_RELAXATION_CERTIFICATE_HPP

#include "problem/set_system.hpp"

namespace boost_tww::detail {

// The Lagrangian bound of a set system, on which `optimal` rests.
//
// Give each group g a dual y >= 0, and let surplus(y) be the largest value of j y - penalty(j)
// over the numbers j of its members that may be chosen. Then -penalty(j) <= surplus(y) - j y for
// every j. Summed over the groups, a choice S is worth at most
//
//     base + (sum of the surpluses) + (sum over i in S of score(i)),
//     score(i) = profit(i) - (sum of the duals of i's groups),
//
// and so no more than that with the k best scores. This holds for any duals. They are found in
// floating point and then rounded, and the bound is summed in integers, so no rounding error can
// make it false.
//
// Under a budget B, take any rate r >= 0 and charge each item r times its cost. A choice is charged
// at most r B, so its scores sum to no more than r B plus the sum of max(0, score(i) - charge(i))
// over all items. The charges are rounded down and r B up.

/// The number of fraction bits that keeps numbers up to `magnitude` below 2^60, at most 30.
/// Nothing if even whole numbers are too large.
std::optional<unsigned> fraction_bits(double magnitude);

/// A bound in exact fixed-point arithmetic: no choice of k is worth more than `constant` plus
/// the scores of what it chooses.
class certificate {
public:
    /// There are k scores or more, and k is positive.
    certificate(std::vector<value_type> scores, value_type constant, unsigned shift,
                std::uint32_t k);

    /// The same for any choice within a budget.
    certificate(std::vector<value_type> scores, value_type constant, unsigned shift,
                const std::vector<value_type>& costs, value_type budget);

    value_type bound() const { return total_ >> shift_; }

    /// The bounds on the choices that have, and that lack, one item. To have it they must give up
    /// the k-th best score, and if they lack it they get at best the next. Under a budget the
    /// scores are net of the charges, and both of those are 0.
    value_type bound_with(std::size_t i) const {
        return (total_ - std::max<value_type>(last_in_ - scores_[i], 0)) >> shift_;
    }
    value_type bound_without(std::size_t i) const {
        return (total_ - std::max<value_type>(scores_[i] - first_out_, 0)) >> shift_;
    }

private:
    std::vector<value_type> scores_;
    unsigned shift_;
    value_type total_;
    value_type last_in_ = 0;
    value_type first_out_ = 0;
};

/// A system's duals, rounded to fixed point.
struct rounded_duals {
    /// `extra` is the magnitude of what the caller will add to the bound.
    rounded_duals(const set_system& system, double extra);

    /// The most that a group's dual can earn beyond its penalty, whatever is chosen.
    value_type surplus(const set_system& system, group_id g) const;

    unsigned shift = 0;
    std::vector<value_type> values;
};

/// The bound of a system with k > 0 at its current duals.
certificate certify(const set_system& system, meter& work);

/// At the current duals, no smaller allowance is worth `target`. The system's own is the full one.
spend_type least_allowance(const set_system& system, value_type target, meter& work);

} // namespace boost_tww::detail

#endif
