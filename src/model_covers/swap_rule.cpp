#include "model_covers/swap_rule.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <functional>

namespace boost_tww::detail {

namespace {

/// A round is a pass over the tree and may decide a single vertex, so the rule stops after so many.
/// It mostly ends in under ten.
constexpr int most_swap_rounds = 32;

/// Intersects two ranges, and says whether anything is left.
bool meet(number_range& range, number_range with) {
    range = {std::max(range.low, with.low), std::min(range.high, with.high)};
    return range.low <= range.high;
}

/// A node's count is the sum of its children's. One pass each way finds all that this implies.
bool balance_counts(const join_tree& tree, std::vector<number_range>& counts) {
    for (node_id node = tree.leaves(); node < tree.nodes(); ++node) {
        const auto [left, right] = tree.children(node);
        if (!meet(counts[node], counts[left] + counts[right]))
            return false;
    }
    for (node_id node = tree.nodes(); node-- > tree.leaves();) {
        const auto [left, right] = tree.children(node);
        const number_range sum = counts[node];
        meet(counts[left], {sum.low - counts[right].high, sum.high - counts[right].low});
        meet(counts[right], {sum.low - counts[left].high, sum.high - counts[left].low});
        BOOST_ASSERT_MSG(counts[left].width() >= 0 && counts[right].width() >= 0,
                         "the pass upwards has left only sums that can be met");
    }
    return true;
}

/// The value that has `rank` others before it, from the highest down.
std::int32_t ranked_value(std::vector<std::int32_t>& values, std::int32_t rank) {
    BOOST_ASSERT(0 <= rank && static_cast<std::size_t>(rank) < values.size());
    std::nth_element(values.begin(), values.begin() + rank, values.end(), std::greater<>());
    return values[static_cast<std::size_t>(rank)];
}

/// One application of the rule to the leaves of one node.
class local_rule {
public:
    /// `joined` has the `joined_sums` of counts no narrower than the box's.
    local_rule(const join_tree& tree, node_id node, const std::vector<number_range>& joined,
               count_box& box)
        : box_(box), node_(node), bag_(tree.bags[node]), shared_(joined[node]),
          cutoff_(box.cutoff + shared_) {
        const std::int32_t k = box.counts[tree.root()].high;
        gains_.reserve(bag_.last - bag_.first);
        for (node_id leaf = bag_.first; leaf < bag_.last; ++leaf) {
            const auto degree = static_cast<std::int32_t>(tree.degree[leaf]);
            gains_.push_back({degree - std::min(joined[leaf].high - shared_.high, k),
                              degree - (joined[leaf].low - shared_.low)});
            BOOST_ASSERT(gains_.back().width() >= 0);
        }
    }

    /// If from i to j of the open leaves are to be chosen, then i gain at least the cutoff, and no
    /// j + 1 gain more. False if no cutoff is left.
    bool narrow_cutoff() {
        number_range missing = box_.counts[node_];
        std::vector<std::int32_t> lows;
        std::vector<std::int32_t> highs;
        for (node_id leaf = bag_.first; leaf < bag_.last; ++leaf) {
            const number_range gain = gains_[leaf - bag_.first];
            if (box_.counts[leaf].width() > 0) {
                lows.push_back(gain.low);
                highs.push_back(gain.high);
            } else if (box_.counts[leaf].low > 0) {
                cutoff_.high = std::min(cutoff_.high, gain.high);
                missing = missing + number_range{-1, -1};
            } else {
                cutoff_.low = std::max(cutoff_.low, gain.low);
            }
        }
        const auto open = static_cast<std::int32_t>(lows.size());
        if (missing.high < 0 || missing.low > open)
            return false;
        if (missing.high < open)
            cutoff_.low = std::max(cutoff_.low, ranked_value(lows, missing.high));
        if (missing.low > 0)
            cutoff_.high = std::min(cutoff_.high, ranked_value(highs, missing.low - 1));
        return cutoff_.width() >= 0 &&
               meet(box_.cutoff, {cutoff_.low - shared_.high, cutoff_.high - shared_.low});
    }

    /// Returns whether any leaf was decided.
    bool decide_leaves() {
        bool has_decided = false;
        for (node_id leaf = bag_.first; leaf < bag_.last; ++leaf) {
            const number_range gain = gains_[leaf - bag_.first];
            const bool is_in = gain.low > cutoff_.high;
            if (box_.counts[leaf].width() > 0 && (is_in || gain.high < cutoff_.low)) {
                box_.counts[leaf] = is_in ? number_range{1, 1} : number_range{0, 0};
                has_decided = true;
            }
        }
        return has_decided;
    }

private:
    count_box& box_;
    node_id node_;
    position_run bag_;
    number_range shared_;             // the chosen vertices that are joined to the whole node
    number_range cutoff_;             // with those added
    std::vector<number_range> gains_; // with those left out
};

} // namespace

count_box::count_box(const join_tree& tree, std::uint32_t k)
    : counts(tree.bag_sums(std::vector<number_range>(tree.leaves(), {0, 1}))),
      cutoff{0,
             static_cast<std::int32_t>(*std::max_element(tree.degree.begin(), tree.degree.end()))} {
    BOOST_ASSERT(k <= tree.leaves());
    limit(tree.root(), {static_cast<std::int32_t>(k), static_cast<std::int32_t>(k)});
}

void count_box::limit(node_id node, number_range range) {
    counts[node] = range;
    const auto place = std::lower_bound(limited.begin(), limited.end(), node);
    if (place == limited.end() || *place != node)
        limited.insert(place, node);
}

bool apply_swap_rule(const join_tree& tree, count_box& box, meter& work) {
    for (int round = 0; balance_counts(tree, box.counts); ++round) {
        if (round == most_swap_rounds)
            return true;
        work.spend(6 * tree.size());
        const std::vector<number_range> joined = tree.joined_sums(box.counts);
        bool has_decided = false;
        for (const node_id node : box.limited) {
            work.spend(12 * std::size_t{tree.bags[node].last - tree.bags[node].first});
            local_rule rule(tree, node, joined, box);
            if (!rule.narrow_cutoff())
                return false;
            has_decided = rule.decide_leaves() || has_decided;
        }
        if (!has_decided)
            return true;
    }
    return false;
}

// One of the k + 1 highest degrees is left out, and still gains its degree less k.
std::vector<vertex_id> high_degrees(const adjacency& graph, std::vector<vertex_id> some,
                                    std::uint32_t k) {
    if (some.size() <= k)
        return some;
    std::vector<std::int32_t> degrees;
    degrees.reserve(some.size());
    for (const vertex_id v : some)
        degrees.push_back(static_cast<std::int32_t>(graph.degree(v)));
    const value_type least = value_type{ranked_value(degrees, static_cast<std::int32_t>(k))} - k;
    const auto is_low = [&](vertex_id v) { return graph.degree(v) < least; };
    some.erase(std::remove_if(some.begin(), some.end(), is_low), some.end());
    return some;
}

} // namespace boost_tww::detail
