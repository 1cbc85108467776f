#ifndef BOOST_TWW_SRC_PROFILE_TABLE_REACH_BOUNDS_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_REACH_BOUNDS_HPP

#include "profile_table/best_scores.hpp"

namespace boost_tww::detail {

/// Bounds the mass that chosen vertices of a node can still reach, given a mass for each vertex.
///
/// A vertex of a node u reaches three kinds of neighbours. Those joined to u by the time that a
/// profile exists are accounted for already. Those in a newer red neighbour that will be joined
/// to all of u are `pending` on that red edge. The rest depend on the vertex: `inner`.
class reach_bounds {
public:
    /// `closed` says whether a vertex reaches itself.
    reach_bounds(const contraction_tree& tree, const std::vector<value_type>& masses,
                 const vertex_mask& candidates, std::size_t k, bool closed, meter& work);

    value_type mass(node_id node) const { return masses_[node]; }
    value_type pending(std::size_t link) const { return pending_[link]; }
    value_type inner(node_id node, std::uint32_t count) const {
        return best_.top(node, count) - value_type{count} * joined_[node];
    }

private:
    memory_lease lease_;
    std::vector<value_type> masses_;
    std::vector<value_type> joined_;
    best_scores best_;
    std::vector<value_type> pending_;
};

} // namespace boost_tww::detail

#endif
