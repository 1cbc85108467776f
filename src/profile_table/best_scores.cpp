#include "profile_table/best_scores.hpp"

#include "support/values.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost_tww::detail {

std::vector<vertex_id> count_candidates(const contraction_tree& tree,
                                        const vertex_mask& candidates) {
    std::vector<vertex_id> counts = large_vector<vertex_id>(tree.nodes());
    for (node_id node = 0; node < tree.nodes(); ++node)
        counts[node] = tree.is_leaf(node)
                           ? (candidates.empty() || candidates[node] != 0 ? 1 : 0)
                           : counts[tree.children(node).left] + counts[tree.children(node).right];
    return counts;
}

best_scores::best_scores(const contraction_tree& tree, const std::vector<value_type>& scores,
                         const vertex_mask& candidates, meter& work)
    : order_(tree.order()), work_(work),
      lease_(work.limits(), 2 * sizeof(value_type) * tree.order()),
      maxima_(large_vector<value_type>(2 * std::size_t{tree.order()})) {
    const std::size_t order = tree.order();
    for (vertex_id position = 0; position < order; ++position)
        maxima_[order + position] = candidates.empty() || candidates[tree.vertex_at(position)] != 0
                                        ? scores[position]
                                        : no_solution;
    for (std::size_t i = order; i-- > 1;)
        maxima_[i] = std::max(maxima_[2 * i], maxima_[2 * i + 1]);
    work.spend(5 * order);
}

best_scores::list best_scores::find(position_run bag, std::uint32_t most) {
    heap_.clear();
    const auto push = [&](vertex_id entry) {
        if (maxima_[entry] == no_solution)
            return;
        work_.spend(5);
        heap_.emplace_back(maxima_[entry], entry);
        std::push_heap(heap_.begin(), heap_.end());
    };
    for (vertex_id first = order_ + bag.first, last = order_ + bag.last; first < last;
         first /= 2, last /= 2) {
        if (first % 2 == 1)
            push(first++);
        if (last % 2 == 1)
            push(--last);
    }

    if (sums_.size() + most > UINT32_MAX)
        throw out_of_memory();
    list found{static_cast<std::uint32_t>(sums_.size()), 0};
    for (value_type sum = 0; found.size < most && !heap_.empty(); ++found.size) {
        std::pop_heap(heap_.begin(), heap_.end());
        vertex_id entry = heap_.back().second;
        heap_.pop_back();
        while (entry < order_) {
            entry = 2 * entry + (maxima_[2 * std::size_t{entry}] == maxima_[entry] ? 0 : 1);
            push(entry ^ 1);
        }
        BOOST_ASSERT(order_ + bag.first <= entry && entry < order_ + bag.last);
        BOOST_ASSERT(heap_.empty() || heap_.front().first <= maxima_[entry]);
        sums_.push_back(sum += maxima_[entry]);
    }
    lease_.grow(2 * sizeof(value_type) * found.size);
    return found;
}

} // namespace boost_tww::detail
