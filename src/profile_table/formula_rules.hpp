#ifndef BOOST_TWW_SRC_PROFILE_TABLE_FORMULA_RULES_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_FORMULA_RULES_HPP

#include "profile_table/formula_bounds.hpp"
#include "profile_table/requirements.hpp"

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// Algorithm 3 of the paper (Theorem 23), on its virtual profiles (Definition 17). A cell holds a
/// `formula_demand`, and a last cell the number of the requirements on the piece's variables, which
/// stand for the paper's graph H. When the newest node is split,
///
///     value(profile) = max over the ways to share its variables between its children of
///         (the sums of the functions that are now settled) + (sum of value(piece)).
///
/// The pieces are those of Lemma 19, and their solutions combine by Lemma 21.
///
/// Before the root is split, the facts that the formula reads are guessed one at a time, in
/// profiles of their own. From then on the guard is a list of requirements that pieces can check
/// apart, and a function reads only variables in its own node or in a red neighbour.
class formula_rules final : public profile_rules {
public:
    formula_rules(const contraction_tree& tree, const formula_problem& p, bool pruning,
                  meter& work);

    std::vector<cell> root() const {
        return guess(formula_.guard, formula_.worth, requirements::nothing);
    }
    value_type expand(profile p, value_type need, expansion& out) override;

private:
    using member = split::member;

    /// The labels that some vertex of a bag lacks, and that some vertex has.
    struct label_sets {
        std::uint32_t lacked;
        std::uint32_t had;
    };

    struct contact {
        member child;
        member other;
        edge_color color;
    };

    std::vector<cell> guess(function_id guard, function_id worth, requirements::id required) const;
    value_type expand_guess(profile p, expansion& out);
    bool can_hold(node_id node, variable_set variables) const;
    bool allows(variable_set a, variable_set b, relation r) const;
    bool share(variable_set left, variable_set right);
    bool relate(const contact& c);
    void arrange();
    bool is_independent(member head) const;
    value_type emit(requirements::id required, value_type need, expansion& out);

    const contraction_tree& tree_;
    meter& work_;
    variable_set all_;
    compiled_formula formula_;
    variable_set interchangeable_;
    diagram& functions_;
    settled_sums sums_;
    requirements requirements_;
    std::optional<formula_bounds> bounds_;
    memory_lease lease_;
    std::vector<label_sets> labels_; // by node

    const requirements::table* required_ = nullptr;
    split split_;
    std::vector<contact> contacts_;
    std::vector<formula_demand> demands_;
    piece_layout layout_;
    value_type gain_ = 0;
};

} // namespace boost_tww::detail

#endif
