#ifndef BOOST_TWW_SRC_SET_SYSTEMS_BRANCHING_RULE_HPP
#define BOOST_TWW_SRC_SET_SYSTEMS_BRANCHING_RULE_HPP

#include "problem/set_system.hpp"

#include <array>
#include <unordered_map>

namespace boost_tww::detail {

/// Picks the item to branch on, by the reliability branching of Achterberg, Koch and Martin.
/// A relaxation often has fractional items that cost nothing to settle, and only trying an item
/// tells them from those that lower the bound on both sides.
class branching_rule {
public:
    /// One side of a branch, remembered until its own bound is known.
    struct trial {
        vertex_id vertex = no_vertex;
        bool taken = false;
        double distance = 0; ///< How far the item's share had to move.
        double before = 0;   ///< The parent's relaxed value.
    };

    static trial make_trial(const set_system& system, item_id item, bool taken, double relaxed);

    /// `after` is the relaxed value of the side that was tried.
    void learn(const trial& t, double after, value_type need);

    /// Some item is open. `relaxed` is the system's relaxed value.
    item_id choose(const set_system& system, const std::vector<decision>& decisions, double relaxed,
                   value_type need, meter& work);

private:
    struct average {
        double sum = 0;
        double count = 0;
    };

    void probe(const set_system& system, const std::vector<decision>& decisions, item_id item,
               double relaxed, value_type need, meter& work);

    /// By vertex, the fall of the bound for each unit of distance: when dropped, and when taken.
    std::unordered_map<vertex_id, std::array<average, 2>> falls_;
};

} // namespace boost_tww::detail

#endif
