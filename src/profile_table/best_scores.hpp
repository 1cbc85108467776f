#ifndef BOOST_TWW_SRC_PROFILE_TABLE_BEST_SCORES_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_BEST_SCORES_HPP

#include "support/budget.hpp"

#include <boost_tww/detail/contraction_tree.hpp>
#include <boost_tww/detail/instance.hpp>

namespace boost_tww::detail {

/// For each node, the number of candidates in its bag.
std::vector<vertex_id> count_candidates(const contraction_tree& tree,
                                        const vertex_mask& candidates);

/// For each node, the sums of the best 1..k scores among the candidates in its bag.
class best_scores {
public:
    best_scores(const contraction_tree& tree, const std::vector<value_type>& scores,
                const vertex_mask& candidates, std::size_t k, meter& work);

    /// At least the sum of the best `count`, which is from 1 to the number of candidates.
    value_type top(node_id node, std::uint32_t count) const {
        const list l = lists_[node];
        const value_type* const sums = sums_.data() + l.first;
        if (count <= l.size)
            return sums[count - 1];
        return sums[l.size - 1] + value_type{count - l.size} * score(l, l.size - 1);
    }

private:
    struct list {
        std::uint32_t first = 0;
        std::uint32_t size = 0;
    };

    value_type score(list l, std::uint32_t i) const {
        return sums_[l.first + i] - (i == 0 ? 0 : sums_[l.first + i - 1]);
    }
    list merged(list a, list b, std::uint32_t length);

    memory_lease lease_;
    std::vector<list> lists_;
    std::vector<value_type> sums_;
};

} // namespace boost_tww::detail

#endif
