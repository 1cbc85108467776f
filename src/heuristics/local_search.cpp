#include "heuristics/local_search.hpp"

#include "heuristics/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <queue>
#include <tuple>
#include <utility>

namespace boost_tww::detail {

local_search::local_search(const set_system& system, meter& work)
    : system_(system), work_(work), state_(system, work) {}

// A loss only rises as others are dropped, so a queued one is a bound.
void local_search::adopt(const std::vector<item_id>& items) {
    BOOST_ASSERT(state_.chosen().empty());
    for (const item_id i : items)
        state_.add(i);
    std::vector<std::pair<double, item_id>> entries;
    entries.reserve(items.size());
    for (const item_id i : items)
        entries.emplace_back(merit_of(state_.loss(i), i), i);
    std::priority_queue queue(std::greater<>(), std::move(entries));
    while (state_.spent() > system_.allowance()) {
        const auto [promised, i] = queue.top();
        queue.pop();
        if (const double loss = merit_of(state_.loss(i), i); promised < loss)
            queue.emplace(loss, i);
        else
            state_.drop(i);
    }
}

void local_search::fill_greedily() {
    if (is_full())
        return;
    const auto is_wanted = [&](item_id i) {
        return fits(i) && (!system_.budget || state_.gain(i) > 0);
    };
    // The gain itself orders what a double cannot tell apart.
    std::vector<std::tuple<double, value_type, item_id>> entries;
    for (item_id i{0}; i < system_.items(); ++i)
        if (is_wanted(i))
            entries.emplace_back(merit_of(state_.gain(i), i), state_.gain(i), i);
    std::priority_queue queue(std::less<>(), std::move(entries));
    while (!is_full() && !queue.empty()) {
        const auto [promised, gain, i] = queue.top();
        queue.pop();
        work_.spend(40);
        if (!is_wanted(i))
            continue;
        if (gain == state_.gain(i))
            state_.add(i);
        else
            queue.emplace(merit_of(state_.gain(i), i), state_.gain(i), i);
    }
}

void local_search::drop_idle() {
    std::vector<item_id> dearest_first = state_.chosen();
    std::stable_sort(dearest_first.begin(), dearest_first.end(),
                     [&](item_id a, item_id b) { return system_.cost_of(a) > system_.cost_of(b); });
    for (const item_id i : dearest_first)
        if (state_.loss(i) == 0)
            state_.drop(i);
}

void local_search::round_shares() {
    std::vector<std::pair<double, item_id>> favoured;
    for (item_id i{0}; i < system_.items(); ++i)
        if (system_.share[i] > heuristic_tuning::firm_share)
            favoured.emplace_back(-system_.share[i], i);
    std::sort(favoured.begin(), favoured.end());
    for (const auto& [share, i] : favoured)
        if (!is_full() && fits(i) &&
            (-share > heuristic_tuning::sure_share || state_.gain(i) == system_.profit[i]))
            state_.add(i);
    fill_greedily();
}

std::optional<item_id> local_search::best_free() {
    std::optional<item_id> best;
    for (item_id i{0}; i < system_.items(); ++i)
        if (state_.is_free(i) && (!best || state_.gain(i) > state_.gain(*best)))
            best = i;
    work_.spend(system_.items());
    return best;
}

/// The dropped item itself, unless another gains more. To drop it has raised only the gains of
/// those that share a group with it, so one good `outsider` stands for all the rest.
item_id local_search::best_replacement(item_id dropped, std::optional<item_id> outsider) const {
    item_id best = dropped;
    const auto consider = [&](item_id i) {
        if (state_.gain(i) > state_.gain(best) && fits(i))
            best = i;
    };
    if (outsider)
        consider(*outsider);
    for (const group_id g : system_.groups_of[dropped])
        if (state_.count(g) == 0 || system_.groups[g].type != group::kind::overlap) {
            std::for_each(system_.members[g].begin(), system_.members[g].end(), consider);
            work_.spend(system_.members[g].size());
        }
    return best;
}

void local_search::descend() {
    std::optional<item_id> outsider = best_free();
    std::uint64_t last_scan = work_.spent();
    std::vector<item_id> places = state_.chosen();
    for (std::size_t at = 0, quiet = 0; quiet < places.size(); at = (at + 1) % places.size()) {
        const item_id old = places[at];
        state_.drop(old);
        state_.add(places[at] = best_replacement(old, outsider));
        quiet = places[at] == old ? quiet + 1 : 0;
        // The swaps must have paid for half a pass over the items, which keeps the search linear.
        if (quiet == 0 && 2 * (work_.spent() - last_scan) >= system_.items()) {
            outsider = best_free();
            last_scan = work_.spent();
        }
    }
    if (system_.budget)
        fill_greedily();
    BOOST_ASSERT(state_.is_consistent() && state_.spent() <= system_.allowance());
}

} // namespace boost_tww::detail
