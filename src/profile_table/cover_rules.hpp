#ifndef BOOST_TWW_SRC_PROFILE_TABLE_COVER_RULES_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_COVER_RULES_HPP

#include "profile_table/best_scores.hpp"
#include "profile_table/selection_rules.hpp"

#include <optional>

namespace boost_tww::detail {

/// Partial vertex cover, on the profiles of Algorithm 2 (Theorem 14) but with a simpler recurrence.
///
/// The paper counts the covered edges inside a profile, which needs the nodes around the chosen
/// ones. Here a choice is worth its degrees less the edges within it. That needs no context, so a
/// profile has only nodes with chosen vertices, and its demands are their counts f:
///
///     value(leaf) = its degree,
///     value(profile) = max over the ways to share the newest node's count between its children of
///         (sum of value(piece)) - (sum of f(u) f(v) over the new black edges uv).
///
/// A piece is worth at most the best degrees that its counts allow.
class cover_rules final : public selection_rules {
public:
    /// `degrees` may count edges that the tree's graph does not have.
    cover_rules(const contraction_tree& tree, std::vector<value_type> degrees,
                const vertex_mask& candidates, std::uint32_t k, bool pruning, meter& work);

    std::uint32_t count(cell c) const override { return demand_of(c); }
    cell root() const override { return make_cell(tree_.root(), k_); }

    value_type expand(profile p, value_type need, expansion& out) override;

private:
    using member = split::member;

    void share(std::uint32_t left, std::uint32_t right);
    void arrange();
    value_type bound(member m);
    value_type emit(value_type need, expansion& out);

    const contraction_tree& tree_;
    std::uint32_t k_;
    std::vector<value_type> degrees_;
    std::vector<vertex_id> room_;
    std::optional<best_scores> best_;
    std::vector<best_scores::list> best_lists_; // of each node
    split split_;
    piece_layout layout_;
    std::vector<member> heads_;
};

} // namespace boost_tww::detail

#endif
