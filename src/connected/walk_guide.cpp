#include "connected/walk_guide.hpp"

#include "connected/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace boost_tww::detail {

walk_guide::walk_guide(const connected_instance& in, meter& work)
    : work_(work), walks_(in, work), dual_steps_(in, walks_, work), duals_{walks_.no_duals()} {}

// The duals of the last root suit the starts that lie near it.
void walk_guide::lower_ceilings(const walk_scope& scope, std::vector<value_type>& ceiling) {
    walks_.lay_out(scope);
    for (std::size_t size = 0; size <= 1 && size < duals_.size(); ++size) {
        walks_.weigh(duals_[size]);
        for (std::size_t start = 0; start < scope.starts.size(); ++start) {
            value_type& known = ceiling[scope.starts[start]];
            known = std::min(known, walks_.bound(walks_.tree(start, scope.most)));
        }
    }
}

/// By what their walks gain above the rate that is needed, the least first. The bound then falls
/// fast as the best are ruled out.
std::vector<std::size_t> walk_guide::rank_starts(const walk_scope& scope, value_type goal) const {
    const double rate = (walks_.points_for(goal) - static_cast<double>(walks_.paid())) /
                        static_cast<double>(scope.most);
    std::vector<double> promise(scope.starts.size(), -HUGE_VAL);
    for (std::size_t start = 0; start < promise.size(); ++start)
        for (std::size_t items = 1; items <= scope.most; ++items)
            promise[start] = std::max(promise[start], walks_.tree(start, items) -
                                                          rate * static_cast<double>(items));
    std::vector<std::size_t> ranked(promise.size());
    std::iota(ranked.begin(), ranked.end(), std::size_t{0});
    std::stable_sort(ranked.begin(), ranked.end(),
                     [&](std::size_t a, std::size_t b) { return promise[a] < promise[b]; });
    return ranked;
}

// An extension is a forest with its roots among the starts, so it gains no more than a knapsack
// over their trees.
walk_guide::advice walk_guide::advise(const walk_scope& scope, std::size_t size, value_type goal) {
    advice given;
    if (scope.most < connected_tuning::least_dual_places) {
        walks_.lay_out(scope);
        walks_.weigh(duals_[0]);
    } else {
        BOOST_ASSERT(0 < size && size <= duals_.size());
        if (size == 1)
            dual_steps_.forget_active_items();
        duals_.resize(std::max(duals_.size(), size + 1));
        duals_[size] = duals_[size - 1];
        work_.spend(duals_[size].size() / 8);
        if (dual_steps_.refutes(scope, goal, duals_[size]))
            return given;
        given.useless = walks_.useless_items(goal);
    }

    std::vector<value_type> later(scope.most + 1); // by places, what the starts so far gain
    for (const std::size_t start : rank_starts(scope, goal)) {
        for (std::size_t j = scope.most; j > 0; --j) {
            value_type with = 0;
            for (std::size_t items = 1; items <= j; ++items)
                with = std::max(with, walks_.tree(start, items) + later[j - items]);
            later[j] = std::max(later[j], with);
            if (j == scope.most)
                given.with_item.push_back(walks_.bound(with));
        }
        given.order.push_back(scope.starts[start]);
    }
    work_.spend(scope.starts.size() * scope.most * (scope.most + 4));
    std::reverse(given.order.begin(), given.order.end());
    std::reverse(given.with_item.begin(), given.with_item.end());
    return given;
}

} // namespace boost_tww::detail
