#ifndef BOOST_TWW_SRC_PROFILE_TABLE_DOMINATION_RULES_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_DOMINATION_RULES_HPP

#include "problem/coverage_problem.hpp"
#include "problem/multipliers.hpp"
#include "profile_table/connectivity.hpp"
#include "profile_table/domination_bounds.hpp"
#include "profile_table/selection_rules.hpp"

#include <utility>

namespace boost_tww::detail {

/// Algorithm 1 of the paper (Theorem 13), for the three domination problems.
///
/// A demand holds a count, the flag `open` and, for connected sets, a block. The counts are the f
/// of an extended profile (Definition 4), and the open nodes its M. A profile is worth the most
/// open weight that a choice with these counts dominates. When its newest node is split,
///
///     value(profile) = max over the ways to share that node's count between its children of
///         (the open weight that the new black edges dominate) + (sum of value(piece)),
///
/// and what has been dominated is no longer open. The pieces are independent (Lemmas 8 and 9): a
/// red edge ties two nodes if one holds chosen vertices and the other is open, or if both hold some
/// and the problem cares whether they are adjacent.
class domination_rules final : public selection_rules {
public:
    /// Without `multipliers` nothing is pruned.
    domination_rules(const contraction_tree& tree, side_condition condition,
                     const std::vector<value_type>& weights, const vertex_mask& candidates,
                     std::uint32_t k, const multiplier_list* multipliers, meter& work);

    std::uint32_t count(cell c) const override { return demand_of(c) & count_mask_; }
    cell root() const override { return make_cell(tree_.root(), open_flag | k_); }

    value_type expand(profile p, value_type need, expansion& out) override;

private:
    using member = split::member;
    static constexpr std::uint32_t open_flag = 1U << 31;
    static constexpr unsigned block_shift = 16;

    bool connected() const { return condition_ == side_condition::connected; }
    bool independent() const { return condition_ == side_condition::independent; }
    bool arrange(std::uint32_t left, std::uint32_t right);
    bool cross_black_edges();
    void tie_red_edges();
    void find_heads();
    value_type emit(value_type need, expansion& out);

    const contraction_tree& tree_;
    side_condition condition_;
    std::uint32_t k_;
    std::uint32_t count_mask_;
    memory_lease lease_;
    std::vector<value_type> weights_; // of each bag
    std::vector<vertex_id> room_;
    std::vector<domination_bounds> bounds_;

    split split_;
    sieve<std::pair<member, member>> ties_;
    piece_layout layout_;
    connectivity connectivity_;
    std::vector<domination_demand> demands_;
    std::vector<std::uint32_t> blocks_;
    sieve<std::pair<member, value_type>> heads_; // with their bounds
    value_type gain_ = 0;
};

} // namespace boost_tww::detail

#endif
