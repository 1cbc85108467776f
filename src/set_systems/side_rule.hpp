#ifndef BOOST_TWW_SRC_SET_SYSTEMS_SIDE_RULE_HPP
#define BOOST_TWW_SRC_SET_SYSTEMS_SIDE_RULE_HPP

#include "problem/set_system.hpp"

#include <optional>
#include <vector>

namespace boost_tww::detail {

/// What a side condition adds to branch and bound, if the set system does not express it. The
/// search then offers only solutions that the problem admits, and uses no dominance.
class side_rule {
public:
    virtual ~side_rule() = default;

    /// Drops open items that the condition rules out. False if it rules out all solutions.
    virtual bool narrow(const set_system& system, std::vector<decision>& decisions,
                        meter& work) = 0;

    /// An open item to branch on, if what the relaxation favours breaks the condition.
    virtual std::optional<item_id> branching_item(const set_system& system,
                                                  const std::vector<decision>& decisions,
                                                  meter& work) = 0;
};

} // namespace boost_tww::detail

#endif
