#include "profile_table/reach_bounds.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// Both are by position.
std::vector<value_type> vertex_scores(const contraction_tree& tree,
                                      const std::vector<value_type>& masses, bool closed) {
    std::vector<value_type> scores = tree.sums_by_position(masses);
    for (std::size_t position = 0; closed && position < scores.size(); ++position)
        scores[position] += masses[position];
    return scores;
}

} // namespace

reach_bounds::reach_bounds(const contraction_tree& tree, const std::vector<value_type>& masses,
                           const vertex_mask& candidates, bool closed, meter& work)
    : reach_bounds(tree, candidates, closed, work, tree.by_position(masses)) {}

reach_bounds::reach_bounds(const contraction_tree& tree, const vertex_mask& candidates, bool closed,
                           meter& work, std::vector<value_type> masses_by_position)
    : tree_(tree), work_(work),
      lease_(work.limits(), sizeof(value_type) * (std::size_t{tree.order()} + tree.nodes())),
      best_(tree, vertex_scores(tree, masses_by_position, closed), candidates, work),
      totals_(std::move(masses_by_position)), known_(large_vector<facts*>(tree.nodes())) {
    std::partial_sum(totals_.begin(), totals_.end(), totals_.begin());
}

value_type reach_bounds::sum_over(node_id node) const {
    const position_run bag = tree_.bag(node);
    return totals_[bag.last - 1] - (bag.first == 0 ? 0 : totals_[bag.first - 1]);
}

reach_bounds::facts& reach_bounds::learn(node_id node) {
    std::vector<node_id> unknown; // above it
    node_id above = tree_.joined_ancestor(node);
    for (; above != no_vertex && known_[above] == nullptr; above = tree_.joined_ancestor(above))
        unknown.push_back(above);
    value_type joined = above == no_vertex ? 0 : known_[above]->joined;
    for (; !unknown.empty(); unknown.pop_back())
        joined = add_facts(unknown.back(), joined);
    add_facts(node, joined);
    return facts_.back();
}

/// Takes what is joined to the node's ancestors, and returns that with the node's own joins.
value_type reach_bounds::add_facts(node_id node, value_type joined) {
    const span<node_id> joins = tree_.joins(node);
    work_.spend(20 + 10 * joins.size());
    lease_.grow(sizeof(facts) + 2 * sizeof(partner) * joins.size());
    const std::size_t first = partners_.size();
    for (const node_id other : joins)
        partners_.push_back({tree_.bag(other).first, sum_over(other)});
    std::sort(partners_.data() + first, partners_.data() + partners_.size(),
              [](const partner& a, const partner& b) { return a.position < b.position; });
    value_type own = 0;
    for (std::size_t i = first; i < partners_.size(); ++i)
        partners_[i].total = own += partners_[i].total;
    // A bag and all that are joined to it are disjoint.
    BOOST_ASSERT(sum_over(node) + joined + own <= totals_.back());
    facts_.push_back({sum_over(node),
                      joined + own,
                      tree_.bag(node),
                      first,
                      static_cast<vertex_id>(joins.size()),
                      {}});
    known_[node] = &facts_.back();
    return joined + own;
}

} // namespace boost_tww::detail
