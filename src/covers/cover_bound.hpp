#ifndef BOOST_TWW_SRC_COVERS_COVER_BOUND_HPP
#define BOOST_TWW_SRC_COVERS_COVER_BOUND_HPP

#include "covers/cover_node.hpp"
#include "support/values.hpp"

#include <vector>

namespace boost_tww::detail {

/// The Lagrangian bound of a node at its multipliers u >= 0, in exact arithmetic.
///
/// A site's *reduced cost* is r(s) = cost(s) - (sum of u over its targets). A cover S reaches each
/// target t at least demand(t) times, so
///
///     cost(S) >= (sum of u(t) demand(t)) + (sum of r(s) over S)
///             >= (sum of u(t) demand(t)) + (sum of min(r(s), 0) over all sites)  =  L.
///
/// A cover with a site of r > 0 thus costs L + r or more, and one without a site of r < 0 costs
/// L - r or more. Any u will do, so it is rounded to fixed point. Costs too large for that are
/// rounded down, which only lowers the bounds.
class cover_bound {
public:
    cover_bound(const cover_node& node, meter& work);

    /// All three count what the node has spent.
    value_type least_cost() const { return unscaled(sum_); }
    value_type least_with(site_id s) const {
        return unscaled(sum_ + std::max<value_type>(reduced_[s], 0));
    }
    value_type least_without(site_id s) const {
        return unscaled(sum_ - std::min<value_type>(reduced_[s], 0));
    }

    /// L and what is spent, roughly.
    double estimate() const {
        return static_cast<double>(spent_) + static_cast<double>(sum_) * unit_;
    }

private:
    /// Costs are whole, so a bound is rounded up.
    value_type unscaled(value_type bound) const {
        if (bound <= 0)
            return spent_;
        return spent_ + (shift_ >= 0 ? ((bound - 1) >> shift_) + 1
                                     : std::min(bound, value_limit >> -shift_) << -shift_);
    }

    value_type spent_;
    int shift_;   // the fixed point counts in 2^-shift
    double unit_; // that
    value_type sum_ = 0;
    std::vector<value_type> reduced_;
};

} // namespace boost_tww::detail

#endif
