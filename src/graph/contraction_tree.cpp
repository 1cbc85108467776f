#include <boost_tww/detail/contraction_tree.hpp>

#include "support/machine.hpp"

#include <vector>

namespace boost_tww::detail {

contraction_tree::contraction_tree(vertex_id order, std::vector<merge> merges, ragged<link> links,
                                   vertex_id width)
    : order_(order), width_(width), merges_(std::move(merges)), links_(std::move(links)) {
    collect_joins();
    lay_out_bags();
    const std::vector<value_type> degrees = neighbour_sums(std::vector<value_type>(order_, 1));
    degrees_.reserve(order_);
    for (const value_type degree : degrees) {
        degrees_.push_back(static_cast<vertex_id>(degree));
        edge_count_ += degrees_.back();
    }
    edge_count_ /= 2;
}

void contraction_tree::collect_joins() {
    reserve_large(join_list_, merges_.size() + link_count());
    for (node_id node = order_; node < nodes(); ++node)
        for_each_join_below(node, [&](node_id a, node_id b) { join_list_.emplace_back(a, b); });
    joins_ = ragged<node_id>::gather(nodes(), [this](auto emit) {
        for (const auto& [a, b] : join_list_) {
            emit(a, b);
            emit(b, a);
        }
    });
}

void contraction_tree::lay_out_bags() {
    // Each bag starts as [0, size) on the way up and is shifted into place on the way down.
    bags_ = large_vector<position_run>(nodes(), {0, 1});
    for (node_id node = order_; node < nodes(); ++node)
        bags_[node].last = bags_[children(node).left].last + bags_[children(node).right].last;
    joined_ancestor_ = large_vector(nodes(), no_vertex);
    for (node_id node = nodes(); node-- > order_;) {
        const merge& m = children(node);
        const vertex_id middle = bags_[node].first + bags_[m.left].last;
        bags_[m.left] = {bags_[node].first, middle};
        bags_[m.right] = {middle, bags_[node].last};
        joined_ancestor_[m.left] = joined_ancestor_[m.right] =
            joins(node).empty() ? joined_ancestor_[node] : node;
    }
    leaves_.resize(order_);
    for (vertex_id v = 0; v < order_; ++v)
        leaves_[bags_[v].first] = v;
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

std::vector<value_type> contraction_tree::joined_sums(const std::vector<value_type>& masses) const {
    std::vector<value_type> sums = large_vector<value_type>(nodes());
    for (const auto& [a, b] : join_list_) {
        sums[a] += masses[b];
        sums[b] += masses[a];
    }
    for (node_id node = nodes(); node-- > order_;) {
        sums[children(node).left] += sums[node];
        sums[children(node).right] += sums[node];
    }
    return sums;
}

std::vector<value_type>
contraction_tree::neighbour_sums(const std::vector<value_type>& values) const {
    std::vector<value_type> sums = joined_sums(bag_sums(values));
    sums.resize(order_);
    return sums;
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
