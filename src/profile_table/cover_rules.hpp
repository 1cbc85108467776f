#ifndef BOOST_TWW_SRC_PROFILE_TABLE_COVER_RULES_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_COVER_RULES_HPP

#include "profile_table/best_scores.hpp"
#include "profile_table/selection_rules.hpp"

#include <optional>

namespace boost_tww::detail {

/// Partial vertex cover: the degrees of the chosen vertices less the edges among them. That needs
/// no context, so a profile has only nodes with chosen vertices, and its demands are their counts.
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
    value_type bound(member m) const;
    value_type emit(value_type need, expansion& out) const;

    const contraction_tree& tree_;
    std::uint32_t k_;
    std::vector<value_type> degrees_;
    std::vector<vertex_id> room_;
    std::optional<best_scores> best_;
    split split_;
    piece_layout layout_;
    std::vector<member> heads_;
};

} // namespace boost_tww::detail

#endif
