#include "profile_table/domination_bounds.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

domination_bounds::domination_bounds(const contraction_tree& tree,
                                     const std::vector<value_type>& node_weights,
                                     const multipliers& prices, const vertex_mask& candidates,
                                     bool closed, meter& work)
    : weights_(node_weights), shift_(prices.shift),
      reach_(tree, prices.values, candidates, closed, work) {
    for (vertex_id v = 0; v < tree.order(); ++v)
        BOOST_ASSERT(0 <= prices.values[v] && prices.values[v] <= weights_[v] << shift_);
}

// Each of `count` vertices reaches all that is pending. Beyond that they reach no more than the
// best `count` of the node do in the whole graph, and each no more than the open mass around the
// node.
value_type domination_bounds::reach(const split& s, member m, std::uint32_t count) {
    if (count == 0)
        return 0;
    return count * sums_[m].pending +
           std::min(reach_.inner(s.node(m), count), count * sums_[m].room);
}

void domination_bounds::arrange(const split& s, const std::vector<domination_demand>& demands,
                                piece_layout& layout) {
    sums_.resize(s.size());
    for (member m = 0; m < s.size(); ++m)
        sums_[m] = {0, demands[m].open ? reach_.mass(s.node(m)) : 0, 0, 0};
    for (const split::red_edge& e : s.reds) {
        if (demands[e.older].count > 0 && demands[e.newer].open) {
            const value_type pending = reach_.pending(s.node(e.newer), s.node(e.older));
            sums_[e.older].pending += pending;
            sums_[e.older].room += reach_.mass(s.node(e.newer)) - pending;
        }
        if (demands[e.newer].count > 0 && demands[e.older].open)
            sums_[e.newer].room += reach_.mass(s.node(e.older));
    }
    for (member m = 0; m < s.size(); ++m) {
        sums& piece = sums_[layout.head(m)];
        if (demands[m].open) {
            piece.weight += weights_[s.node(m)];
            piece.fixed += (weights_[s.node(m)] << shift_) - reach_.mass(s.node(m));
        }
        if (m != s.left && m != s.right)
            piece.fixed += reach(s, m, demands[m].count);
    }
    left_head_ = layout.head(s.left);
    right_head_ = layout.head(s.right);
}

value_type domination_bounds::bound(const split& s, const std::vector<domination_demand>& demands,
                                    member head) {
    value_type sum = sums_[head].fixed;
    if (head == left_head_)
        sum += reach(s, s.left, demands[s.left].count);
    if (head == right_head_)
        sum += reach(s, s.right, demands[s.right].count);
    return std::min(sum >> shift_, sums_[head].weight);
}

} // namespace boost_tww::detail
