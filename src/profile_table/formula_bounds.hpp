#ifndef BOOST_TWW_SRC_PROFILE_TABLE_FORMULA_BOUNDS_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_FORMULA_BOUNDS_HPP

#include "formula/envelope.hpp"
#include "profile_table/formula_demand.hpp"
#include "profile_table/reach_bounds.hpp"
#include "profile_table/split.hpp"

#include <algorithm>
#include <array>
#include <vector>

namespace boost_tww::detail {

/// Bounds the pieces of a split by the envelopes of their functions.
///
/// For every tuple, a vertex y is worth at most its function's `idle` value, plus `rise_if_joined`
/// for each variable that is adjacent to y, plus `rise_if_same` for each that is y: see
/// `envelopes`. Summed over y and regrouped by variable, a piece is worth at most
///
///     (sum of idle over its bags) + (sum over its variables of the rises that one vertex
///     collects).
///
/// A rise may be negative, so it is counted in full only over the weight that is certain to be
/// reached, and otherwise as at least 0. The sum of the functions' ceilings is a second bound.
class formula_bounds {
public:
    using member = split::member;

    formula_bounds(const contraction_tree& tree, const formula_problem& p, diagram& functions,
                   settled_sums& sums, meter& work);

    /// Takes in a split whose demands and pieces are final.
    void arrange(const split& s, const std::vector<formula_demand>& demands, piece_layout& layout);
    value_type bound(member head) const {
        return std::min(pieces_[head].linear, pieces_[head].ceiling);
    }

    /// For a profile of the root alone, whose facts need not be guessed yet.
    value_type of_root(formula_demand demand);

private:
    /// What the vertex of one variable can gain.
    struct prospect {
        value_type pending = 0;  // from the bags that are joined to all of its node
        value_type room = 0;     // from all the rest, if it reached all the rest
        value_type steepest = 0; // from each unit of weight among the rest
    };
    struct piece_sums {
        value_type linear = 0;
        value_type ceiling = 0;
    };

    void face(variable_set variables, function_id worth, value_type pending, value_type mass);
    value_type gain(node_id node, formula_demand demand);

    const contraction_tree& tree_;
    value_type heaviest_;
    settled_sums& sums_;
    envelopes envelopes_;
    reach_bounds reach_;
    std::array<prospect, atom_query::variables> prospects_;
    std::vector<piece_sums> pieces_;
};

} // namespace boost_tww::detail

#endif
