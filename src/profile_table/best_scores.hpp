#ifndef BOOST_TWW_SRC_PROFILE_TABLE_BEST_SCORES_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_BEST_SCORES_HPP

#include "support/limits.hpp"

#include <boost_tww/detail/contraction_tree.hpp>
#include <boost_tww/detail/instance.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// For each node, the number of candidates in its bag.
std::vector<vertex_id> count_candidates(const contraction_tree& tree,
                                        const vertex_mask& candidates);

/// The sums of the best scores among the candidates in a bag. A pruned search meets few nodes of a
/// large tree, so each sum is found when it is first asked for.
class best_scores {
public:
    /// The sums for one bag that are known so far. Whoever asks keeps it.
    struct list {
        std::uint32_t first = 0;
        std::uint32_t size = 0;
    };

    /// `scores` are by position. No `candidates` stands for all vertices.
    best_scores(const contraction_tree& tree, const std::vector<value_type>& scores,
                const vertex_mask& candidates, meter& work);

    /// `count` is from 1 to the number of candidates in the bag.
    value_type top(position_run bag, std::uint32_t count, list& known) {
        if (count > known.size)
            known = find(bag, std::max(count, 2 * known.size));
        BOOST_ASSERT(0 < count && count <= known.size);
        return sums_[known.first + count - 1];
    }

private:
    list find(position_run bag, std::uint32_t most);

    vertex_id order_;
    meter& work_;
    memory_lease lease_;
    // The scores from entry n on. Each entry i before them is the larger of 2i and 2i + 1.
    std::vector<value_type> maxima_;
    std::vector<std::pair<value_type, vertex_id>> heap_; // of entries that are yet to be opened
    std::vector<value_type> sums_;
};

} // namespace boost_tww::detail

#endif
