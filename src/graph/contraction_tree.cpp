#include <boost_tww/detail/contraction_tree.hpp>

#include "support/machine.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <numeric>
#include <vector>

namespace boost_tww::detail {

contraction_tree::contraction_tree(vertex_id order, std::vector<merge> merges, ragged<link> links,
                                   vertex_id width)
    : order_(order), width_(width), merges_(std::move(merges)), links_(std::move(links)) {
    BOOST_ASSERT(merges_.size() + 1 == std::max<std::size_t>(order_, 1) &&
                 links_.rows() == merges_.size());
    lay_out_bags();
    collect_joins();
    const std::vector<value_type> degrees = sums_by_position(large_vector<value_type>(order_, 1));
    reserve_large(degrees_, order_);
    for (vertex_id v = 0; v < order_; ++v) {
        degrees_.push_back(static_cast<vertex_id>(degrees[position(v)]));
        edge_count_ += degrees_.back();
    }
    edge_count_ /= 2;
}

void contraction_tree::lay_out_bags() {
    // Each bag starts as [0, size) on the way up and is shifted into place on the way down.
    bags_ = large_vector<position_run>(nodes(), {0, 1});
    for (node_id node = order_; node < nodes(); ++node)
        bags_[node].last = bags_[children(node).left].last + bags_[children(node).right].last;
    for (node_id node = nodes(); node-- > order_;) {
        const merge& m = children(node);
        BOOST_ASSERT(m.left < node && m.right < node && links(node).size() <= width_);
        const vertex_id middle = bags_[node].first + bags_[m.left].last;
        bags_[m.left] = {bags_[node].first, middle};
        bags_[m.right] = {middle, bags_[node].last};
    }
    BOOST_ASSERT(order_ == 0 || bag(root()).last == order_);
    leaves_ = large_vector<vertex_id>(order_);
    for (vertex_id v = 0; v < order_; ++v)
        leaves_[bags_[v].first] = v;
}

void contraction_tree::collect_joins() {
    std::vector<std::pair<node_id, node_id>> pairs;
    reserve_large(pairs, merges_.size() + links_.entries.size());
    for (node_id node = order_; node < nodes(); ++node)
        for_each_join_below(node, [&](node_id a, node_id b) { pairs.emplace_back(a, b); });
    joins_ = ragged<node_id>::gather(nodes(), [&](auto emit) {
        for (const auto& [a, b] : pairs) {
            emit(a, b);
            emit(b, a);
        }
    });

    joined_ancestor_ = large_vector(nodes(), no_vertex);
    for (node_id node = nodes(); node-- > order_;)
        joined_ancestor_[children(node).left] = joined_ancestor_[children(node).right] =
            joins(node).empty() ? joined_ancestor_[node] : node;

    // The joins of one stretch of positions lead to a few others, so a pass over them in that order
    // stays in the cache.
    constexpr unsigned stretch_bits = 13;
    std::vector<bag_pair> bags;
    reserve_large(bags, pairs.size());
    for (const auto& [a, b] : pairs) {
        BOOST_ASSERT(bag(a).last <= bag(b).first || bag(b).last <= bag(a).first);
        bags.push_back({bag(a), bag(b)});
    }
    join_list_ = ragged<bag_pair>::gather((order_ >> stretch_bits) + 1, [&](auto emit) {
                     for (const bag_pair& join : bags)
                         emit(join.a.first >> stretch_bits, join);
                 }).entries;
}

std::vector<vertex_pair> contraction_tree::sequence() const {
    std::vector<vertex_pair> steps;
    steps.reserve(merges_.size());
    for (const merge& m : merges_)
        steps.emplace_back(name(m.left), name(m.right));
    return steps;
}

std::size_t contraction_tree::bytes() const {
    return merges_.size() * sizeof(merge) + links_.bytes() + joins_.bytes() +
           join_list_.size() * sizeof(join_list_[0]) +
           nodes() * (sizeof(node_id) + sizeof(position_run)) + 2 * sizeof(vertex_id) * order_;
}

std::vector<value_type> contraction_tree::bag_sums(const std::vector<value_type>& values) const {
    std::vector<value_type> sums;
    reserve_large(sums, nodes());
    sums.assign(values.begin(), values.end());
    for (const merge& m : merges_)
        sums.push_back(sums[m.left] + sums[m.right]);
    return sums;
}

// A join adds the sum over each bag to all of the other. Running totals give that sum, and the
// addition is noted at the bag's two ends.
std::vector<value_type>
contraction_tree::sums_by_position(const std::vector<value_type>& values) const {
    std::vector<value_type> totals = large_vector<value_type>(std::size_t{order_} + 1);
    std::partial_sum(values.begin(), values.end(), totals.begin() + 1);
    std::vector<value_type> steps = large_vector<value_type>(std::size_t{order_} + 1);
    const auto add = [&](position_run from, position_run to) {
        const value_type sum = totals[from.last] - totals[from.first];
        steps[to.first] += sum;
        steps[to.last] -= sum;
    };
    for (const bag_pair& join : join_list_) {
        add(join.a, join.b);
        add(join.b, join.a);
    }
    steps.pop_back();
    std::partial_sum(steps.begin(), steps.end(), steps.begin());
    return steps;
}

std::vector<value_type> contraction_tree::by_position(const std::vector<value_type>& values) const {
    std::vector<value_type> ordered = large_vector<value_type>(order_);
    for (vertex_id position = 0; position < order_; ++position)
        ordered[position] = values[leaves_[position]];
    return ordered;
}

std::vector<value_type>
contraction_tree::neighbour_sums(const std::vector<value_type>& values) const {
    // Where every vertex counts once, as it does without weights, the sums are known.
    if (std::all_of(values.begin(), values.end(), [](value_type value) { return value == 1; }))
        return {degrees_.begin(), degrees_.end()};
    std::vector<value_type> result = by_position(values);
    const std::vector<value_type> sums = sums_by_position(result);
    for (vertex_id v = 0; v < order_; ++v)
        result[v] = sums[position(v)];
    return result;
}

bool contraction_tree::adjacent(vertex_id u, vertex_id v) const {
    const vertex_id wanted = position(v);
    for (node_id node = u; node != no_vertex; node = joined_ancestor(node))
        for (const node_id other : joins(node))
            if (bag(other).first <= wanted && wanted < bag(other).last)
                return true;
    return false;
}

void contraction_tree::append_runs(vertex_id v, std::vector<position_run>& runs) const {
    for (node_id node = v; node != no_vertex; node = joined_ancestor(node))
        for (const node_id other : joins(node))
            runs.push_back(bag(other));
}

void contraction_tree::append_neighbours(vertex_id v, std::vector<vertex_id>& neighbours) const {
    for (node_id node = v; node != no_vertex; node = joined_ancestor(node))
        for (const node_id other : joins(node))
            neighbours.insert(neighbours.end(), leaves_.data() + bag(other).first,
                              leaves_.data() + bag(other).last);
}

} // namespace boost_tww::detail
