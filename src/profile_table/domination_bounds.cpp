#include "profile_table/domination_bounds.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

domination_bounds::domination_bounds(const contraction_tree& tree,
                                     const std::vector<value_type>& node_weights,
                                     const std::vector<value_type>& masses, unsigned shift,
                                     const vertex_mask& candidates, bool closed, meter& work)
    : weights_(node_weights), shift_(shift), reach_(tree, masses, candidates, closed, work) {
    for (vertex_id v = 0; v < tree.order(); ++v)
        BOOST_ASSERT(0 <= masses[v] && masses[v] <= weights_[v] << shift_);
}

// Each of `count` vertices reaches all that is pending. Beyond that they reach no more than the
// best `count` of the node do in the whole graph, and each no more than the open mass around the
// node.
value_type domination_bounds::reach(member m, std::uint32_t count) {
    if (count == 0)
        return 0;
    return count * sums_[m].pending +
           std::min(reach_.inner(*sums_[m].node, count), count * sums_[m].room);
}

void domination_bounds::arrange(const split& s, const std::vector<domination_demand>& demands,
                                piece_layout& layout) {
    sums_.resize(s.size());
    for (member m = 0; m < s.size(); ++m) {
        reach_bounds::facts& node = reach_.of(s.node(m));
        sums_[m] = {&node, 0, demands[m].open ? node.mass : 0, 0, 0};
    }
    for (const split::red_edge& e : s.reds) {
        sums& newer = sums_[e.newer];
        sums& older = sums_[e.older];
        if (demands[e.older].count > 0 && demands[e.newer].open) {
            const value_type pending = reach_.pending(*newer.node, *older.node);
            BOOST_ASSERT(0 <= pending && pending <= newer.node->mass);
            older.pending += pending;
            older.room += newer.node->mass - pending;
        }
        if (demands[e.newer].count > 0 && demands[e.older].open)
            newer.room += older.node->mass;
    }
    for (member m = 0; m < s.size(); ++m) {
        sums& piece = sums_[layout.head(m)];
        if (demands[m].open) {
            piece.weight += weights_[s.node(m)];
            piece.fixed += (weights_[s.node(m)] << shift_) - sums_[m].node->mass;
        }
        if (m != s.left && m != s.right)
            piece.fixed += reach(m, demands[m].count);
    }
    left_head_ = layout.head(s.left);
    right_head_ = layout.head(s.right);
}

value_type domination_bounds::bound(const split& s, const std::vector<domination_demand>& demands,
                                    member head) {
    value_type sum = sums_[head].fixed;
    if (head == left_head_)
        sum += reach(s.left, demands[s.left].count);
    if (head == right_head_)
        sum += reach(s.right, demands[s.right].count);
    return std::min(sum >> shift_, sums_[head].weight);
}

} // namespace boost_tww::detail
