#include "heuristics/local_search.hpp"
#include "heuristics/thermostat.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace boost_tww::detail {

void local_search::flip(item_id i) {
    flipped_.push_back(i);
    if (const auto place = std::find(chosen_.begin(), chosen_.end(), i); place != chosen_.end()) {
        remove(i);
        chosen_.erase(place);
    } else {
        add(i);
        chosen_.push_back(i);
    }
}

/// An item to bring in: a good stranger, or the best neighbour of a chosen item, which leaves for
/// it.
item_id local_search::make_room_and_pick(random_source& random) {
    std::pair<double, item_id> best{-HUGE_VAL, no_vertex};
    const auto consider = [&](item_id i, double worth) {
        if (worth > best.first && is_free(i) && gain_[i] > 0 &&
            system_.cost[i] <= system_.allowance())
            best = {worth, i};
    };
    if (chosen_.empty() || random.below(2) == 0) {
        for (int tries = 0; tries < heuristic_tuning::strangers_per_trade; ++tries) {
            const item_id i = random.below(system_.items());
            consider(i, merit_of(gain_[i], i));
        }
        return best.second;
    }
    const item_id old = chosen_[random.below(chosen_.size())];
    flip(old);
    // What money is worth lies somewhere below what the old item made of it.
    const double rate = merit_of(gain_[old], old) * random.unit();
    for (const group_id g : system_.groups_of[old])
        if (count_[g] == 0)
            for (const item_id i : system_.members[g])
                if (i != old)
                    consider(i, static_cast<double>(gain_[i]) -
                                    rate * static_cast<double>(system_.cost[i]));
    return best.second;
}

/// Brings in an item, pays for it by dropping those of the least merit, and spends what is left.
void local_search::trade(random_source& random) {
    const item_id entrant = make_room_and_pick(random);
    if (entrant != no_vertex)
        flip(entrant);
    while (spent_ > system_.allowance()) {
        std::pair<double, item_id> worst{HUGE_VAL, no_vertex};
        for (const item_id i : chosen_)
            if (i != entrant && system_.cost[i] > 0)
                worst = std::min(worst, {merit_of(loss_of(i), i), i});
        flip(worst.second);
    }
    const std::size_t before = chosen_.size();
    fill_greedily();
    work_.spend(2 * std::size_t{system_.items()});
    flipped_.insert(flipped_.end(), chosen_.begin() + static_cast<std::ptrdiff_t>(before),
                    chosen_.end());
}

void local_search::anneal_by_trades(std::size_t trades, value_type enough, random_source& random) {
    std::vector<item_id> best = chosen_;
    value_type best_value = value_;
    thermostat heat;
    for (std::size_t done = 0; done < trades && best_value < enough; ++done) {
        const value_type before = value_;
        flipped_.clear();
        trade(random);
        if (value_ > best_value) {
            best_value = value_;
            best = chosen_;
        }
        const double left = 1 - static_cast<double>(done) / static_cast<double>(trades);
        if (!heat.accepts(static_cast<double>(before - value_), left, random))
            for (std::size_t i = flipped_.size(); i-- > 0;)
                flip(flipped_[i]);
    }
    become(best);
}

} // namespace boost_tww::detail
