#ifndef BOOST_TWW_SRC_PROBLEM_LEAST_RECORD_HPP
#define BOOST_TWW_SRC_PROBLEM_LEAST_RECORD_HPP

#include "problem/coverage_problem.hpp"
#include "support/values.hpp"
#include "support/verify.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// What is known of the least allowance, k or budget, at which a problem is worth a target. A
/// method that learns of other allowances than the one that it was asked for writes that here.
struct least_record {
    const coverage_problem& problem;
    value_type target = 0;
    spend_type lower_bound = 0;
    std::optional<std::vector<vertex_id>> best =
        {}; ///< The cheapest solution known that reaches the target.
    spend_type best_spends = 0;

    std::function<void()> on_change = {}; ///< Hears of each better solution and bound.

    void raise_bound(spend_type allowance) {
        if (allowance <= lower_bound)
            return;
        verify(!best || allowance <= best_spends, "a solution beats a bound");
        lower_bound = allowance;
        if (on_change)
            on_change();
    }

    void offer(std::vector<vertex_id> vertices) {
        if (const spend_type spends = problem.spent_by(vertices); !best || spends < best_spends) {
            verify(lower_bound <= spends, "a solution beats a bound");
            best = std::move(vertices);
            best_spends = spends;
            if (on_change)
                on_change();
        }
    }

    bool is_settled() const { return best && best_spends <= lower_bound; }
};

} // namespace boost_tww::detail

#endif
