#ifndef BOOST_TWW_SRC_PROFILE_TABLE_REACH_BOUNDS_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_REACH_BOUNDS_HPP

#include "profile_table/best_scores.hpp"

#include <boost/assert.hpp>

#include <cstdint>
#include <deque>
#include <vector>

namespace boost_tww::detail {

/// Bounds the mass that chosen vertices of a node can still reach, given a mass for each vertex.
///
/// A vertex of a node u reaches three kinds of neighbours. Those joined to u by the time that a
/// profile exists are accounted for already. Those in a newer red neighbour that will be joined
/// to all of u are `pending` on that red edge. The rest depend on the vertex: `inner`.
///
/// As in `best_scores`, each figure is worked out when it is first asked for.
class reach_bounds {
public:
    /// What is known of one node. It stays in place.
    struct facts {
        value_type mass;
        value_type joined; ///< The mass that is joined to it or to an ancestor.
        position_run bag;
        std::size_t first_partner;
        vertex_id partners;
        best_scores::list best;
    };

    /// `closed` says whether a vertex reaches itself.
    reach_bounds(const contraction_tree& tree, const std::vector<value_type>& masses,
                 const vertex_mask& candidates, bool closed, meter& work);

    facts& of(node_id node) { return known_[node] != nullptr ? *known_[node] : learn(node); }

    /// The two share a red edge. It is the mass of the older one's partners within the newer.
    value_type pending(const facts& newer, const facts& older) const {
        return older.partners == 0
                   ? 0
                   : total_before(older, newer.bag.last) - total_before(older, newer.bag.first);
    }

    value_type inner(facts& node, std::uint32_t count) {
        const value_type best = best_.top(node.bag, count, node.best);
        BOOST_ASSERT(best >= value_type{count} * node.joined);
        return best - value_type{count} * node.joined;
    }

private:
    /// A node that is joined to one that is known.
    struct partner {
        vertex_id position;
        value_type total; // its mass, and that of the partners at lower positions
    };

    reach_bounds(const contraction_tree& tree, const vertex_mask& candidates, bool closed,
                 meter& work, std::vector<value_type> masses_by_position);

    facts& learn(node_id node);
    value_type add_facts(node_id node, value_type joined);
    value_type sum_over(node_id node) const;

    /// A binary search without a branch to mispredict, among one partner or more.
    value_type total_before(const facts& node, vertex_id position) const {
        const partner* last = &partners_[node.first_partner];
        for (vertex_id left = node.partners; left > 1; left -= left / 2)
            last += last[left / 2].position < position ? left / 2 : 0;
        return last->position < position ? last->total : 0;
    }

    const contraction_tree& tree_;
    meter& work_;
    memory_lease lease_;
    best_scores best_;
    std::vector<value_type> totals_; // of the masses up to each position
    std::vector<facts*> known_;      // by node
    std::deque<facts> facts_;
    std::vector<partner> partners_;
};

} // namespace boost_tww::detail

#endif
