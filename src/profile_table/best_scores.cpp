#include "profile_table/best_scores.hpp"

#include "support/machine.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost_tww::detail {

std::vector<vertex_id> count_candidates(const contraction_tree& tree,
                                        const vertex_mask& candidates) {
    std::vector<vertex_id> counts(tree.nodes());
    for (node_id node = 0; node < tree.nodes(); ++node)
        counts[node] = tree.is_leaf(node)
                           ? (candidates.empty() || candidates[node] != 0 ? 1 : 0)
                           : counts[tree.children(node).left] + counts[tree.children(node).right];
    return counts;
}

best_scores::best_scores(const contraction_tree& tree, const std::vector<value_type>& scores,
                         const vertex_mask& candidates, std::size_t k, meter& work)
    : lease_(work.limits(), tree.nodes() * sizeof(list)), lists_(large_vector<list>(tree.nodes())) {
    // A tree like a chain could take nk sums, so long lists are cut; `top` extends them.
    constexpr std::size_t most_sums = std::size_t{1} << 26;
    const auto is_candidate = [&](vertex_id v) { return candidates.empty() || candidates[v] != 0; };
    std::size_t leaves = 0;
    for (vertex_id v = 0; v < tree.order(); ++v)
        leaves += is_candidate(v) ? 1 : 0;
    const auto length =
        static_cast<std::uint32_t>(std::min(k, std::max<std::size_t>(most_sums / (leaves + 1), 2)));

    reserve_large(sums_,
                  leaves * std::min<std::size_t>(length + 1, 8)); // enough for a balanced tree
    for (vertex_id v = 0; v < tree.order(); ++v)
        if (is_candidate(v)) {
            lists_[v] = {static_cast<std::uint32_t>(sums_.size()), 1};
            sums_.push_back(scores[v]);
        }

    for (node_id node = tree.order(); node < tree.nodes(); ++node) {
        const std::size_t before = sums_.size();
        lists_[node] =
            merged(lists_[tree.children(node).left], lists_[tree.children(node).right], length);
        work.spend(5 + 3 * (sums_.size() - before));
        if (sums_.size() != before)
            lease_.resize(lists_.size() * sizeof(list) + sums_.capacity() * sizeof(value_type));
    }
}

best_scores::list best_scores::merged(list a, list b, std::uint32_t length) {
    const auto covers = [&](list x, list y) {
        return y.size == 0 || (x.size == length && score(x, length - 1) >= score(y, 0));
    };
    if (covers(a, b))
        return a;
    if (covers(b, a))
        return b;
    const list result{static_cast<std::uint32_t>(sums_.size()), std::min(a.size + b.size, length)};
    value_type sum = 0;
    for (std::uint32_t i = 0, j = 0; i + j < result.size;) {
        const bool from_a = j == b.size || (i < a.size && score(a, i) >= score(b, j));
        sum += from_a ? score(a, i++) : score(b, j++);
        sums_.push_back(sum);
    }
    return result;
}

} // namespace boost_tww::detail
