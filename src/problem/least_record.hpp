#ifndef BOOST_TWW_SRC_PROBLEM_LEAST_RECORD_HPP
#define BOOST_TWW_SRC_PROBLEM_LEAST_RECORD_HPP

#include "support/values.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// What is known of the least k at which a problem is worth a target. A method that learns of other
/// k than the one that it was asked for writes that here.
struct least_record {
    value_type target = 0;
    std::size_t lower_bound = 0;
    std::optional<std::vector<vertex_id>>
        best; ///< The smallest solution known that reaches the target.

    void raise_bound(std::size_t k) { lower_bound = std::max(lower_bound, k); }

    void offer(std::vector<vertex_id> vertices) {
        if (!best || vertices.size() < best->size())
            best = std::move(vertices);
    }

    bool is_settled() const { return best && best->size() <= lower_bound; }
};

} // namespace boost_tww::detail

#endif
