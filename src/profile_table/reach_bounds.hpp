#ifndef BOOST_TWW_SRC_PROFILE_TABLE_REACH_BOUNDS_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_REACH_BOUNDS_HPP

#include "profile_table/best_scores.hpp"

#include <cstdint>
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
    /// `closed` says whether a vertex reaches itself.
    reach_bounds(const contraction_tree& tree, const std::vector<value_type>& masses,
                 const vertex_mask& candidates, bool closed, meter& work);

    value_type mass(node_id node) { return facts_of(node).mass; }

    /// The two share a red edge.
    value_type pending(node_id newer, node_id older);

    value_type inner(node_id node, std::uint32_t count) {
        facts& known = facts_of(node);
        return best_.top(node, count, known.best) - value_type{count} * known.joined;
    }

private:
    struct facts {
        value_type mass;
        value_type joined; // the mass that is joined to it or to an ancestor
        position_run bag;
        std::size_t first_partner;
        vertex_id partners;
        best_scores::list best;
    };

    /// A node that is joined to one that is known.
    struct partner {
        vertex_id position;
        value_type total; // its mass, and that of the partners at lower positions
    };

    reach_bounds(const contraction_tree& tree, const vertex_mask& candidates, bool closed,
                 meter& work, std::vector<value_type> masses_by_position);

    facts& facts_of(node_id node) {
        if (place_[node] == no_vertex)
            learn(node);
        return facts_[place_[node]];
    }
    void learn(node_id node);
    value_type add_facts(node_id node, value_type joined);
    value_type sum_over(node_id node) const;

    const contraction_tree& tree_;
    meter& work_;
    memory_lease lease_;
    best_scores best_;
    std::vector<value_type> totals_; // of the masses up to each position
    std::vector<vertex_id> place_;   // of each node in `facts_`, once it is there
    std::vector<facts> facts_;
    std::vector<partner> partners_;
};

} // namespace boost_tww::detail

#endif
