#include "heuristics/local_search.hpp"

#include <algorithm>
#include <cmath>
#include <queue>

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
    value_ += gain_[i];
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
    work_.spend(10 + 20 * system_.groups_of[i].size());
}

void local_search::fill_greedily() {
    if (complete())
        return;
    std::vector<std::pair<value_type, item_id>> entries;
    for (item_id i = 0; i < system_.items(); ++i)
        if (is_free(i))
            entries.emplace_back(gain_[i], i);
    std::priority_queue queue(std::less<>(), std::move(entries));
    while (!complete() && !queue.empty()) {
        const auto [gain, i] = queue.top();
        queue.pop();
        work_.spend(40);
        if (is_free(i) && gain == gain_[i]) {
            add(i);
            chosen_.push_back(i);
        } else if (is_free(i)) {
            queue.emplace(gain_[i], i);
        }
    }
}

void local_search::round_shares() {
    constexpr double firm = 0.3;
    std::vector<std::pair<double, item_id>> favoured;
    for (item_id i = 0; i < system_.items(); ++i)
        if (system_.share[i] > firm)
            favoured.emplace_back(-system_.share[i], i);
    std::sort(favoured.begin(), favoured.end());
    for (const auto& [share, i] : favoured)
        if (!complete() && is_free(i) && (-share > 0.5 || gain_[i] == system_.profit[i])) {
            add(i);
            chosen_.push_back(i);
        }
    fill_greedily();
}

item_id local_search::best_free() const {
    item_id best = no_vertex;
    for (item_id i = 0; i < system_.items(); ++i)
        if (is_free(i) && (best == no_vertex || gain_[i] > gain_[best]))
            best = i;
    work_.spend(system_.items());
    return best;
}

// Removing an item raises only the gains of those that share a group with it.
item_id local_search::best_replacement(item_id removed, item_id fallback,
                                       random_source* random) const {
    item_id best =
        fallback != no_vertex && fallback != removed && is_free(fallback) ? fallback : no_vertex;
    value_type best_gain = best == no_vertex ? -1 : gain_[best];
    std::size_t ties = 1;
    for (const group_id g : system_.groups_of[removed]) {
        if (count_[g] > 0 && system_.groups[g].type == group::kind::overlap)
            continue;
        for (const item_id i : system_.members[g]) {
            if (gain_[i] < best_gain || i == removed || !is_free(i))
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
        if (better)
            outsider = best_free();
    }
}

void local_search::anneal(std::size_t swaps, value_type enough, random_source& random) {
    if (chosen_.empty())
        return;
    std::vector<item_id> best = chosen_;
    value_type best_value = value_;
    // Losses are measured against the mean of the small ones met so far, whatever the weights.
    double typical_loss = 0;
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
        if (rival != no_vertex) {
            const auto loss = static_cast<double>(gain_[old] - gain_[rival]);
            if (loss > 0)
                typical_loss += (loss - typical_loss) * (typical_loss == 0     ? 1
                                                         : loss < typical_loss ? 0.1
                                                                               : 0.002);
            const double heat =
                typical_loss * (1 - static_cast<double>(swap) / static_cast<double>(swaps)) * 0.8;
            if (loss <= 0 || loss < -heat * std::log(1 - random.unit()))
                slot = rival;
        }
        add(slot);
        if (slot != old)
            outsider = swap % 16 == 0 ? best_free() : outsider;
        if (value_ > best_value) {
            best_value = value_;
            best = chosen_;
        }
    }
    for (const item_id i : chosen_)
        remove(i);
    chosen_ = best;
    for (const item_id i : chosen_)
        add(i);
}

} // namespace boost_tww::detail
