#include "model_covers/counted_start.hpp"

#include "model_covers/swap_rule.hpp"
#include "model_covers/tuning.hpp"
#include "problem/ledger.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <functional>
#include <utility>

namespace boost_tww::detail {

namespace {

/// A leaf, after its gain.
using ranked_leaf = std::pair<vertex_id, node_id>;

class counted_choice {
public:
    counted_choice(const join_tree& tree, meter& work)
        : tree_(tree), work_(work), chosen_(tree.leaves()) {}

    /// Adds the leaves that gain the most as things stand.
    void add_best(std::uint32_t count) {
        std::vector<ranked_leaf> free = gains_of(0);
        BOOST_ASSERT(0 < count && count <= free.size());
        std::nth_element(free.begin(), free.begin() + (count - 1), free.end(), std::greater<>());
        for (std::uint32_t i = 0; i < count; ++i)
            chosen_[free[i].second] = 1;
    }

    /// Replaces the leaf that gains the least. False if no other gains more in its place.
    bool swap_worst() {
        const std::vector<ranked_leaf> held = gains_of(1);
        const ranked_leaf worst = *std::min_element(held.begin(), held.end());
        chosen_[worst.second] = 0;
        const std::vector<ranked_leaf> free = gains_of(0);
        const ranked_leaf best = *std::max_element(free.begin(), free.end());
        chosen_[best.second] = 1;
        return best.first > worst.first;
    }

    std::vector<vertex_id> vertices() const {
        std::vector<vertex_id> result;
        for (node_id leaf = 0; leaf < tree_.leaves(); ++leaf)
            if (chosen_[leaf] != 0)
                result.push_back(tree_.vertex[leaf]);
        return result;
    }

private:
    /// The leaves that are chosen so many times.
    std::vector<ranked_leaf> gains_of(vertex_id times) {
        work_.spend(4 * tree_.size());
        const std::vector<vertex_id> neighbours = tree_.joined_sums(tree_.bag_sums(chosen_));
        std::vector<ranked_leaf> gains;
        for (node_id leaf = 0; leaf < tree_.leaves(); ++leaf)
            if (chosen_[leaf] == times)
                gains.emplace_back(tree_.degree[leaf] - neighbours[leaf], leaf);
        return gains;
    }

    const join_tree& tree_;
    meter& work_;
    std::vector<vertex_id> chosen_; // 0 or 1 for each leaf
};

} // namespace

std::vector<vertex_id> counted_start(const join_tree& tree, std::uint32_t k, meter& work) {
    BOOST_ASSERT(0 < k && k <= tree.leaves());
    constexpr std::uint32_t passes = model_tuning::counted_passes;
    counted_choice choice(tree, work);
    const std::uint32_t batch = (k + passes - 1) / passes;
    for (std::uint32_t size = 0; size < k; size += batch)
        choice.add_best(std::min(batch, k - size));
    for (std::uint32_t swaps = 0; swaps < passes && choice.swap_worst();)
        ++swaps;
    return choice.vertices();
}

bool start_by_counts(const coverage_problem& p, std::vector<vertex_id>& alive, ledger& known,
                     meter& work) {
    alive = high_degrees(*p.graph, std::move(alive), p.rule.k);
    if (alive.size() < p.rule.k || alive.size() * alive.size() <= 2 * model_tuning::few_edges)
        return false;
    const join_tree all(*as_tree(*p.graph), alive, work);
    count_box box(all, p.rule.k);
    BOOST_VERIFY_MSG(apply_swap_rule(all, box, work), "some choice is best");
    alive.clear();
    for (node_id leaf = 0; leaf < all.leaves(); ++leaf)
        if (box.counts[leaf].high > 0)
            alive.push_back(all.vertex[leaf]);
    BOOST_ASSERT(alive.size() >= p.rule.k);
    std::sort(alive.begin(), alive.end());

    const join_tree rest(*as_tree(*p.graph), alive, work);
    if (rest.inner_edges(rest.bag_sums(std::vector<vertex_id>(rest.leaves(), 1))) <=
        model_tuning::few_edges)
        return false;
    const std::vector<vertex_id> chosen = counted_start(rest, p.rule.k, work);
    known.offer(p.reached_weight(chosen), chosen);
    return true;
}

} // namespace boost_tww::detail
