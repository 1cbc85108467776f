#ifndef BOOST_TWW_SET_SYSTEMS_CONDITION_RULE_HPP
#define BOOST_TWW_SET_SYSTEMS_CONDITION_RULE_HPP

#include "problem/coverage_problem.hpp"
#include "set_systems/side_rule.hpp"

#include <cstdint>
#include <optional>
#include <unordered_set>
#include <vector>

namespace boost_tww::detail {

/// What a caller's own condition adds to branch and bound. If it is not hereditary, nothing follows
/// from a part of a set, and the search only tries it on whole solutions.
class condition_rule final : public side_rule {
public:
    explicit condition_rule(const set_condition<vertex_id>& condition) : condition_(condition) {}

    /// Drops the open items that would make the taken ones a bad set. False if they are one.
    bool narrow(const set_system& system, std::vector<decision>& decisions, meter& work) override;

    /// If what the relaxation favours is a bad set, an open item of a least bad part of it.
    std::optional<item_id> branching_item(const set_system& system,
                                          const std::vector<decision>& decisions,
                                          meter& work) override;

private:
    const set_condition<vertex_id>& condition_;
    std::unordered_set<std::uint64_t> narrowed_; // digests of taken sets
};

/// Adds conflicts for pairs of items that a hereditary condition forbids, so that the bounds know
/// of a rule such as "no two are near". It tries only the pairs that the relaxation comes to
/// favour.
set_system with_learnt_conflicts(set_system system, const set_condition<vertex_id>& condition,
                                 meter& work);

} // namespace boost_tww::detail

#endif
