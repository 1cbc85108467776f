#ifndef BOOST_TWW_SRC_GRAPH_JOIN_TREE_HPP
#define BOOST_TWW_SRC_GRAPH_JOIN_TREE_HPP

#include "support/limits.hpp"

#include <boost_tww/detail/contraction_tree.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// What a twin model has among some of its vertices: the merges that bring them together, and the
/// joins with some of them on both sides. Its leaves come first, in the order of their positions,
/// and each other node after its children.
struct join_tree {
    using node_pair = std::pair<node_id, node_id>;

    /// There is one vertex in `some` or more.
    join_tree(const contraction_tree& model, std::vector<vertex_id> some, meter& work);

    std::vector<vertex_id> vertex;  ///< Of each leaf.
    std::vector<vertex_id> degree;  ///< Of each leaf, in the whole model.
    std::vector<node_pair> merges;  ///< The children of each other node.
    std::vector<node_pair> joins;   ///< Each edge among the leaves lies in exactly one.
    std::vector<position_run> bags; ///< The leaves below each node.
    memory_lease lease;

    node_id leaves() const { return static_cast<node_id>(vertex.size()); }
    node_id nodes() const { return leaves() + static_cast<node_id>(merges.size()); }
    node_id root() const { return nodes() - 1; }
    node_pair children(node_id node) const { return merges[node - leaves()]; }

    /// The work of a pass over it.
    std::size_t size() const { return nodes() + joins.size(); }

    /// Extends values of the leaves to all nodes, as the sums over their bags.
    template <class Value>
    std::vector<Value> bag_sums(std::vector<Value> values) const {
        values.reserve(nodes());
        for (const auto& [left, right] : merges)
            values.push_back(values[left] + values[right]);
        return values;
    }

    /// For each node, the sum of the `counts` of the nodes that are joined to it.
    template <class Count>
    std::vector<Count> partner_sums(const std::vector<Count>& counts) const {
        std::vector<Count> sums(nodes());
        for (const auto& [a, b] : joins) {
            sums[a] = sums[a] + counts[b];
            sums[b] = sums[b] + counts[a];
        }
        return sums;
    }

    /// The same summed over the node and its ancestors. If so many are chosen in each node, a leaf
    /// gets the number of its chosen neighbours.
    template <class Count>
    std::vector<Count> joined_sums(const std::vector<Count>& counts) const {
        std::vector<Count> sums = partner_sums(counts);
        for (node_id node = nodes(); node-- > leaves();) {
            const auto [left, right] = children(node);
            sums[left] = sums[left] + sums[node];
            sums[right] = sums[right] + sums[node];
        }
        return sums;
    }

    /// The edges within a choice that has so many in each node.
    value_type inner_edges(const std::vector<vertex_id>& counts) const;
};

} // namespace boost_tww::detail

#endif
