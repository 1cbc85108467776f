#include "heuristics/local_search.hpp"

#include "heuristics/thermostat.hpp"
#include "heuristics/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <queue>
#include <tuple>

namespace boost_tww::detail {

local_search::local_search(const set_system& system, meter& work)
    : system_(system), work_(work), count_(system.groups.size()), gain_(system.profit),
      blocked_(system.items()), value_(system.base) {}

void local_search::spread(group_id g, value_type gain, int block) {
    if (system_.groups[g].type == group::kind::conflict) {
        for (const item_id i : system_.members[g])
            blocked_[i] += block;
    } else if (gain != 0) {
        for (const item_id i : system_.members[g])
            gain_[i] += gain;
    }
}

void local_search::add(item_id i) {
    BOOST_ASSERT(is_free(i));
    value_ += gain_[i];
    spent_ += system_.cost_of(i);
    ++blocked_[i];
    for (const group_id g : system_.groups_of[i]) {
        const std::uint32_t before = count_[g]++;
        spread(g, system_.groups[g].marginal(before) - system_.groups[g].marginal(before + 1), 1);
    }
    work_.spend(10 + 20 * system_.groups_of[i].size());
}

void local_search::remove(item_id i) {
    for (const group_id g : system_.groups_of[i]) {
        const std::uint32_t after = --count_[g];
        spread(g, system_.groups[g].marginal(after + 1) - system_.groups[g].marginal(after), -1);
    }
    --blocked_[i];
    value_ -= gain_[i];
    spent_ -= system_.cost_of(i);
    work_.spend(10 + 20 * system_.groups_of[i].size());
}

/// What a chosen item adds to the others.
value_type local_search::loss_of(item_id i) const {
    value_type loss = system_.profit[i];
    for (const group_id g : system_.groups_of[i])
        loss -= system_.groups[g].marginal(count_[g] - 1);
    work_.spend(10 + 2 * system_.groups_of[i].size());
    return loss;
}

// A loss only rises as others are dropped, so a queued one is a bound.
void local_search::adopt(const std::vector<item_id>& items) {
    BOOST_ASSERT(chosen_.empty());
    for (const item_id i : items)
        add(i);
    std::vector<std::pair<double, item_id>> queue;
    queue.reserve(items.size());
    for (const item_id i : items)
        queue.emplace_back(merit_of(loss_of(i), i), i);
    std::make_heap(queue.begin(), queue.end(), std::greater<>());
    while (spent_ > system_.allowance()) {
        std::pop_heap(queue.begin(), queue.end(), std::greater<>());
        auto& [promised, i] = queue.back();
        if (const double loss = merit_of(loss_of(i), i); std::exchange(promised, loss) < loss) {
            std::push_heap(queue.begin(), queue.end(), std::greater<>());
        } else {
            remove(i);
            queue.pop_back();
        }
    }
    for (const auto& [loss, i] : queue)
        chosen_.push_back(i);
}

void local_search::fill_greedily(value_type least_gain) {
    if (is_full())
        return;
    if (system_.budget)
        least_gain = std::max<value_type>(least_gain, 1);
    // The gain itself orders what a double cannot tell apart.
    std::vector<std::tuple<double, value_type, item_id>> entries;
    for (item_id i = 0; i < system_.items(); ++i)
        if (fits(i) && gain_[i] >= least_gain)
            entries.emplace_back(merit_of(gain_[i], i), gain_[i], i);
    std::priority_queue queue(std::less<>(), std::move(entries));
    while (!is_full() && !queue.empty()) {
        const auto [promised, gain, i] = queue.top();
        queue.pop();
        work_.spend(40);
        if (fits(i) && gain == gain_[i]) {
            add(i);
            chosen_.push_back(i);
        } else if (fits(i) && gain_[i] >= least_gain) {
            queue.emplace(merit_of(gain_[i], i), gain_[i], i);
        }
    }
}

void local_search::drop_idle() {
    std::stable_sort(chosen_.begin(), chosen_.end(),
                     [&](item_id a, item_id b) { return system_.cost_of(a) > system_.cost_of(b); });
    std::vector<item_id> kept;
    for (const item_id i : chosen_)
        loss_of(i) == 0 ? remove(i) : kept.push_back(i);
    chosen_ = std::move(kept);
}

void local_search::become(const std::vector<item_id>& items) {
    for (const item_id i : chosen_)
        remove(i);
    chosen_ = items;
    for (const item_id i : chosen_)
        add(i);
}

void local_search::round_shares() {
    std::vector<std::pair<double, item_id>> favoured;
    for (item_id i = 0; i < system_.items(); ++i)
        if (system_.share[i] > heuristic_tuning::firm_share)
            favoured.emplace_back(-system_.share[i], i);
    std::sort(favoured.begin(), favoured.end());
    for (const auto& [share, i] : favoured)
        if (!is_full() && fits(i) &&
            (-share > heuristic_tuning::sure_share || gain_[i] == system_.profit[i])) {
            add(i);
            chosen_.push_back(i);
        }
    fill_greedily();
}

item_id local_search::best_free() {
    item_id best = no_vertex;
    for (item_id i = 0; i < system_.items(); ++i)
        if (is_free(i) && (best == no_vertex || gain_[i] > gain_[best]))
            best = i;
    work_.spend(system_.items());
    last_scan_ = work_.spent();
    return best;
}

/// Whether the swaps since the last `best_free` have paid for another, which keeps the search
/// linear.
bool local_search::may_scan() const {
    return heuristic_tuning::scans_per_work * (work_.spent() - last_scan_) >= system_.items();
}

// Removing an item raises only the gains of those that share a group with it.
item_id local_search::best_replacement(item_id removed, item_id fallback,
                                       random_source* random) const {
    item_id best =
        fallback != no_vertex && fallback != removed && fits(fallback) ? fallback : no_vertex;
    value_type best_gain = best == no_vertex ? -1 : gain_[best];
    std::size_t ties = 1;
    for (const group_id g : system_.groups_of[removed]) {
        if (count_[g] > 0 && system_.groups[g].type == group::kind::overlap)
            continue;
        for (const item_id i : system_.members[g]) {
            if (gain_[i] < best_gain || i == removed || !fits(i))
                continue;
            ties = gain_[i] > best_gain ? 1 : ties + 1;
            if (ties == 1 || (random != nullptr && random->below(ties) == 0))
                best = i;
            best_gain = gain_[i];
        }
    }
    return best;
}

void local_search::descend() {
    item_id outsider = best_free();
    for (std::size_t at = 0, quiet = 0; quiet < chosen_.size(); at = (at + 1) % chosen_.size()) {
        const item_id old = chosen_[at];
        remove(old);
        const item_id rival = best_replacement(old, outsider, nullptr);
        const bool better = rival != no_vertex && gain_[rival] > gain_[old];
        add(chosen_[at] = better ? rival : old);
        quiet = better ? 0 : quiet + 1;
        if (better && may_scan())
            outsider = best_free();
    }
    if (system_.budget)
        fill_greedily();
}

void local_search::anneal(std::size_t swaps, value_type enough, random_source& random) {
    if (chosen_.empty())
        return;
    if (system_.budget)
        return anneal_by_trades(swaps / heuristic_tuning::swaps_per_trade, enough, random);
    std::vector<item_id> best = chosen_;
    value_type best_value = value_;
    thermostat heat;
    item_id outsider = best_free();
    for (std::size_t swap = 0; swap < swaps && best_value < enough; ++swap) {
        item_id& slot = chosen_[random.below(chosen_.size())];
        const item_id old = slot;
        remove(old);
        const item_id stranger = random.below(system_.items());
        if (outsider == no_vertex || !is_free(outsider) ||
            (is_free(stranger) && gain_[stranger] >= gain_[outsider]))
            outsider = stranger;
        const item_id rival = best_replacement(old, outsider, &random);
        const double left = 1 - static_cast<double>(swap) / static_cast<double>(swaps);
        if (rival != no_vertex &&
            heat.accepts(static_cast<double>(gain_[old] - gain_[rival]), left, random))
            slot = rival;
        add(slot);
        if (slot != old && swap % heuristic_tuning::outsider_interval == 0 && may_scan())
            outsider = best_free();
        if (value_ > best_value) {
            best_value = value_;
            best = chosen_;
        }
    }
    become(best);
}

} // namespace boost_tww::detail
