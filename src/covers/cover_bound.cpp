#include "covers/cover_bound.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>

namespace boost_tww::detail {

cover_bound::cover_bound(const cover_node& node, meter& work)
    : spent_(node.spent), reduced_(node.sites()) {
    work.spend(200 + 2 * node.size());
    // No multiplier is let above the dearest cost, and the demands sum to no more than the entries.
    // So each sum below has at most `size` terms of at most that cost, and stays under 2^60.
    value_type dearest = 1;
    for (const value_type cost : node.cost)
        dearest = std::max(dearest, cost);
    shift_ = 58 - std::ilogb(static_cast<double>(dearest) * static_cast<double>(node.size() + 1));
    unit_ = std::ldexp(1.0, -shift_);

    const double scale = std::ldexp(1.0, shift_);
    std::vector<value_type> multiplier(node.targets());
    for (target_id t{0}; t < node.targets(); ++t) {
        const double u = node.multiplier[t];
        if (u > 0) // which a NaN is not
            multiplier[t] =
                static_cast<value_type>(std::min(u, static_cast<double>(dearest)) * scale);
        sum_ += multiplier[t] * node.demand[t];
    }
    for (site_id s{0}; s < node.sites(); ++s) {
        BOOST_ASSERT(0 <= node.cost[s] && node.cost[s] < value_limit);
        value_type reduced = shift_ >= 0 ? node.cost[s] << shift_ : node.cost[s] >> -shift_;
        for (const target_id t : node.targets_of[s])
            reduced -= multiplier[t];
        reduced_[s] = reduced;
        sum_ += std::min<value_type>(reduced, 0);
    }
    BOOST_ASSERT(-value_limit < sum_ && sum_ < value_limit);
}

} // namespace boost_tww::detail
