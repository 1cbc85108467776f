#ifndef BOOST_TWW_SRC_SET_SYSTEMS_CHOICE_POOL_HPP
#define BOOST_TWW_SRC_SET_SYSTEMS_CHOICE_POOL_HPP

#include "problem/coverage_problem.hpp"
#include "problem/set_system.hpp"
#include "set_systems/tuning.hpp"

#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// The latest choices of a search. One that is worse than the best is still good in places, so the
/// bag tables find the best choice among the items of several.
class choice_pool {
public:
    /// The arguments must outlive it.
    choice_pool(const coverage_problem& p, const set_system& system, call_limits& limits);

    void add(const std::vector<item_id>& items);

    /// The items that the last recombination did not have.
    std::size_t fresh_items() const { return fresh_; }

    /// The vertices of a solution that is no worse than `best`. It stops once `work_spent` has
    /// passed `until`.
    std::vector<vertex_id> recombine(const std::vector<item_id>& best, value_type value,
                                     std::uint64_t until);

    std::uint64_t work_spent() const { return work_.spent(); }

private:
    static constexpr std::uint64_t never = 0;

    const coverage_problem& p_;
    const set_system& system_;
    meter work_;
    // Times are counted in choices.
    std::vector<std::uint64_t> last_seen_; // by item
    std::uint64_t now_ = never;
    std::uint64_t oldest_ = never + 1; // in the last recombination
    std::size_t fresh_ = 0;
    double ratio_ = system_tuning::first_pool_ratio; // of its items to those of the best choice
};

} // namespace boost_tww::detail

#endif
