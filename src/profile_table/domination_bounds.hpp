#ifndef BOOST_TWW_SRC_PROFILE_TABLE_DOMINATION_BOUNDS_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_DOMINATION_BOUNDS_HPP

#include "profile_table/reach_bounds.hpp"
#include "profile_table/split.hpp"

namespace boost_tww::detail {

/// What a domination profile asks of a bag.
struct domination_demand {
    std::uint32_t count; ///< Vertices to choose in it.
    bool open;           ///< Whether its vertices count when they are dominated.
};

/// The Lagrangian bound on the pieces of a split.
///
/// Let each vertex y have a multiplier 0 <= m(y) <= w(y). If it is dominated at all, then w(y) is
/// at most w(y) - m(y) plus m(y) for each chosen vertex that reaches it. So a piece is worth at
/// most
///
///     (sum of w - m over its open vertices)
///         + (sum over its chosen vertices of the open multipliers that they reach).
///
/// The chosen vertices are not known yet, so each node is granted the best that its count allows:
/// see `reach_bounds`. The open weight of the piece is a second bound. The first is summed in fixed
/// point and rounded down, which is safe because values are whole numbers.
class domination_bounds {
public:
    using member = split::member;

    /// `node_weights` has the weight of each bag, and `masses` the multipliers with `shift`
    /// fraction bits.
    domination_bounds(const contraction_tree& tree, const std::vector<value_type>& node_weights,
                      const std::vector<value_type>& masses, unsigned shift,
                      const vertex_mask& candidates, bool closed, meter& work);

    /// Sums, for each piece, what does not depend on how the children share their count.
    void arrange(const split& s, const std::vector<domination_demand>& demands,
                 piece_layout& layout);

    value_type bound(const split& s, const std::vector<domination_demand>& demands, member head);

private:
    struct sums {
        reach_bounds::facts* node;
        value_type pending; // reached by any vertex of this member
        value_type room;    // the most that one vertex can reach besides
        value_type fixed;   // at a head: the piece's bound without the children's vertices
        value_type weight;  // at a head: the piece's open weight
    };

    value_type reach(member m, std::uint32_t count);

    const std::vector<value_type>& weights_;
    unsigned shift_;
    reach_bounds reach_;
    std::vector<sums> sums_;
    member left_head_ = 0;
    member right_head_ = 0;
};

} // namespace boost_tww::detail

#endif
