#ifndef BOOST_TWW_SRC_CONNECTED_LINK_RULE_HPP
#define BOOST_TWW_SRC_CONNECTED_LINK_RULE_HPP

#include "connected/connected_instance.hpp"
#include "set_systems/side_rule.hpp"

#include <memory>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// What connectedness adds to branch and bound on a set system, whose relaxation does not know of
/// it. It suits graphs with hubs, where the best sets are nearly connected anyway.
class link_rule final : public side_rule {
public:
    /// Any system that it is shown has a part of the instance's vertices.
    link_rule(std::shared_ptr<const connected_instance> in, vertex_id order);

    /// Drops the open items that are too far from the taken ones. False if those are too far apart
    /// themselves.
    bool narrow(const set_system& system, std::vector<decision>& decisions, meter& work) override;

    /// If what the relaxation favours falls apart, an open item in its smallest piece, or else the
    /// best one beside it.
    std::optional<item_id> branching_item(const set_system& system,
                                          const std::vector<decision>& decisions,
                                          meter& work) override;

private:
    enum class role : char { absent, open, favoured, taken };

    void cast_roles(const set_system& system, const std::vector<decision>& decisions);
    std::vector<item_id> piece_of(item_id first, meter& work);

    // Vertices go by their items in the instance, and `item_` leads from those to the system.
    std::shared_ptr<const connected_instance> in_;
    std::vector<item_id> number_;
    std::vector<role> roles_;
    std::vector<item_id> item_;
    std::vector<item_id> held_; // the taken and the favoured
    std::vector<char> is_met_;
};

} // namespace boost_tww::detail

#endif
