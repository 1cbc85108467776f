#include "relaxation/active_set.hpp"

#include "problem/knapsack.hpp"
#include "relaxation/certificate.hpp"
#include "relaxation/relaxation.hpp"
#include "relaxation/tuning.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// The items with a share, and as many of the best others, in rising order. With fewer of those,
/// the bound takes several times as long to settle.
std::vector<item_id> active_items(const set_system& system) {
    const std::vector<double> scores = scores_at_duals(system);
    std::vector<item_id> active;
    std::vector<std::pair<double, item_id>> idle;
    for (item_id i{0}; i < system.items(); ++i)
        if (system.share[i] > 0)
            active.push_back(i);
        else
            idle.emplace_back(-merit(scores[i], system.cost_of(i)), i);
    const std::size_t entrants =
        std::min(idle.size(), std::max<std::size_t>(system.k, active.size()));
    std::partial_sort(idle.data(), idle.data() + entrants, idle.data() + idle.size());
    for (std::size_t i = 0; i < entrants; ++i)
        active.push_back(idle[i].second);
    std::sort(active.begin(), active.end());
    return active;
}

} // namespace

// Unlike `restricted`, this keeps every group, however few members are left, since the idle items
// need their duals.
double relax_active_items(set_system& system, unsigned steps, meter& work) {
    const std::vector<item_id> active = active_items(system);
    work.spend(4 * system.size());
    set_system part;
    part.k = system.k;
    part.budget = system.budget;
    part.base = system.base;
    part.groups = system.groups;
    part.dual = system.dual;
    for (const item_id i : active) {
        part.vertex.push_back(system.vertex[i]);
        part.profit.push_back(system.profit[i]);
        part.share.push_back(system.share[i]);
        if (system.budget)
            part.cost.push_back(system.cost[i]);
        part.groups_of.entries.insert(part.groups_of.entries.end(), system.groups_of[i].begin(),
                                      system.groups_of[i].end());
        part.groups_of.end_row();
    }
    part.lease = memory_lease(work.limits(),
                              2 * part.groups_of.bytes() + part.groups.size() * sizeof(group));
    part.members = part.groups_of.transposed<item_id>(part.groups.size());

    const double attained = relax_fully(part, steps, work);
    system.dual = std::move(part.dual);
    for (item_id i{0}; i < part.items(); ++i)
        system.share[active[i]] = part.share[i];
    return attained;
}

void relaxation_rounds::run_next(set_system& system, ledger& known, meter& work) {
    namespace tuning = relaxation_tuning;
    const double attained = relax_active_items(system, tuning::steps_per_round, work);
    const value_type bound = certify(system, work).bound();
    known.bound(bound);
    // The bound is rounded down, so it is solved too once the shares are worth as much.
    is_solved_ = static_cast<double>(bound) - attained <=
                     tuning::solved_gap * static_cast<double>(bound - known.need()) ||
                 ++rounds_ == tuning::most_rounds;
}

} // namespace boost_tww::detail
