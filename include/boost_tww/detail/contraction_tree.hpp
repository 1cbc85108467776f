#ifndef BOOST_TWW_DETAIL_CONTRACTION_TREE_HPP
#define BOOST_TWW_DETAIL_CONTRACTION_TREE_HPP

#include <boost_tww/detail/adjacency.hpp>
#include <boost_tww/detail/trigraph_core.hpp>

namespace boost_tww::detail {

/// The vertices are the nodes 0..n-1, and contraction i makes the node n + i.
using node_id = vertex_id;

/// A graph and a contraction sequence of width d in O(dn) space. It is immutable once made.
class BOOST_SYMBOL_VISIBLE contraction_tree final : public adjacency {
public:
    using link = trigraph_core::red_link;

    struct merge {
        node_id left; ///< The part that keeps its name.
        node_id right;
        edge_color between;
    };

    /// Row i of `links` has the red neighbours of node n + i at its creation, with their colours
    /// to its left and right child.
    contraction_tree(vertex_id order, std::vector<merge> merges, ragged<link> links,
                     vertex_id width);

    vertex_id width() const { return width_; }
    node_id nodes() const { return order_ + static_cast<node_id>(merges_.size()); }
    node_id root() const { return nodes() - 1; }
    bool is_leaf(node_id node) const { return node < order_; }
    const merge& children(node_id node) const { return merges_[node - order_]; }
    span<link> links(node_id node) const { return links_[node - order_]; }

    /// The nodes that are black to this one while its parent is not. Every edge of the graph
    /// lies in exactly one such join.
    span<node_id> joins(node_id node) const { return joins_[node]; }

    /// Calls `visit(child, other)` for the joins that the split of a node reveals.
    template <class Visit>
    void for_each_join_below(node_id node, const Visit& visit) const {
        const merge& m = children(node);
        if (m.between == edge_color::black)
            visit(m.left, m.right);
        for (const link& l : links(node)) {
            if (l.first == edge_color::black)
                visit(m.left, l.to);
            if (l.second == edge_color::black)
                visit(m.right, l.to);
        }
    }

    /// The nearest proper ancestor that has joins, or `no_vertex`.
    node_id joined_ancestor(node_id node) const { return joined_ancestor_[node]; }

    /// The positions of the node's bag.
    position_run bag(node_id node) const { return bags_[node]; }

    /// The vertex that names the node in the sequence.
    vertex_id name(node_id node) const { return leaves_[bags_[node].first]; }

    std::vector<vertex_pair> sequence() const;
    std::size_t bytes() const;

    /// For each node, the sum of `values` over its bag.
    std::vector<value_type> bag_sums(const std::vector<value_type>& values) const;

    /// `neighbour_sums` for values and sums that are in the order of the positions.
    std::vector<value_type> sums_by_position(const std::vector<value_type>& values) const;

    /// Puts values of the vertices in that order.
    std::vector<value_type> by_position(const std::vector<value_type>& values) const;

    vertex_id order() const override { return order_; }
    std::uint64_t edge_count() const override { return edge_count_; }
    vertex_id degree(vertex_id v) const override { return degrees_[v]; }
    bool adjacent(vertex_id u, vertex_id v) const override;
    std::size_t footprint() const override { return nodes() + joins_.entries.size(); }
    std::vector<value_type> neighbour_sums(const std::vector<value_type>& values) const override;
    vertex_id position(vertex_id v) const override { return bags_[v].first; }
    vertex_id vertex_at(vertex_id position) const override { return leaves_[position]; }
    void append_runs(vertex_id v, std::vector<position_run>& runs) const override;
    void append_neighbours(vertex_id v, std::vector<vertex_id>& neighbours) const override;

private:
    struct bag_pair {
        position_run a;
        position_run b;
    };

    void lay_out_bags();
    void collect_joins();

    vertex_id order_;
    vertex_id width_;
    std::vector<merge> merges_;
    ragged<link> links_;
    std::vector<bag_pair> join_list_; // each once, and roughly by position
    ragged<node_id> joins_;
    std::vector<node_id> joined_ancestor_;
    std::vector<position_run> bags_;
    std::vector<vertex_id> leaves_; // by position
    std::vector<vertex_id> degrees_;
    std::uint64_t edge_count_ = 0;
};

/// The tree as a graph, if that is what `graph` is.
inline const contraction_tree* as_tree(const adjacency& graph) {
    return dynamic_cast<const contraction_tree*>(&graph);
}

} // namespace boost_tww::detail

#endif
