#include "heuristics/annealer.hpp"

#include "heuristics/gumbel_noise.hpp"
#include "heuristics/tuning.hpp"
#include "support/bits.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace boost_tww::detail {

annealer::annealer(const bag_layout& layout, std::optional<value_type> budget, std::uint64_t seed,
                   meter& work)
    : layout_(layout), budget_(budget), random_(seed), work_(work),
      lease_(work.limits(), layout.columns.size() * (sizeof(column_state) + 3 * sizeof(float))),
      shifts_(layout, work), is_chosen_(layout.bags()), deltas_(2 * layout.columns.size() + 1),
      changed_(layout.columns.size() + 1), value_(layout.base) {
    for (const column& c : layout.columns)
        columns_.push_back({c.weight, static_cast<float>(c.weight), c.is_conflict ? barred : 0, 0});
    for (column_id c{0}; c < columns_.size(); ++c)
        set_deltas(c);
}

// The counts are too irregular for a branch to be predicted, so this multiplies instead.
inline void annealer::set_deltas(column_id c) {
    static constexpr std::array<float, 3> is_none{1, 0, 0};
    static constexpr std::array<float, 3> is_one{0, 1, 0};
    const column_state& own = columns_[c];
    const std::uint32_t count = std::min(own.count, 2U);
    deltas_[delta_of(c, false)] =
        is_none[count] * own.penalty + (1 - is_none[count]) * own.if_reached;
    deltas_[delta_of(c, true)] = -is_one[count] * own.penalty;
}

inline void annealer::count_member(column_id c, bool joins) {
    column_state& own = columns_[c];
    const value_type was_reached = own.count > 0 ? 1 : 0;
    own.count = joins ? own.count + 1 : own.count - 1;
    BOOST_ASSERT(own.count < 2 || !layout_.columns[c].is_conflict);
    value_ += ((own.count > 0 ? 1 : 0) - was_reached) * own.weight;
    set_deltas(c);
}

void annealer::set_chosen(bag_id bag, bool is_chosen) {
    if (bag == no_bag)
        return;
    BOOST_ASSERT((is_chosen_[bag] != 0) != is_chosen);
    for (const column_id c : layout_.columns_of[bag])
        count_member(c, is_chosen);
    is_chosen_[bag] = is_chosen ? 1 : 0;
    value_ += is_chosen ? layout_.own_profit[bag] : -layout_.own_profit[bag];
    spent_ += is_chosen ? layout_.cost[bag] : -layout_.cost[bag];
    work_.spend(10 + 4 * layout_.columns_of[bag].size());
}

void annealer::apply_shift(bag_id from, const shifts& own, std::size_t lane) {
    std::size_t count = 0;
    for (const shift_term term : own.terms) {
        changed_[count] = term.delta;
        count += term.lanes >> lane & 1U;
    }
    for (std::size_t i = 0; i < count; ++i)
        count_member(column_id(changed_[i] / 2), changed_[i] % 2 == 0);
    const bag_id to = own.to[lane];
    BOOST_ASSERT(is_chosen_[from] != 0 && is_chosen_[to] == 0);
    std::swap(is_chosen_[from], is_chosen_[to]);
    value_ += layout_.own_profit[to] - layout_.own_profit[from];
    spent_ += layout_.cost[to] - layout_.cost[from];
    work_.spend(30 + own.terms.size() / 2 + 4 * count);
}

float annealer::change_of(bag_id bag, bool leaves) const {
    if (bag == no_bag)
        return 0;
    const auto own = static_cast<float>(layout_.own_profit[bag]);
    float change = leaves ? -own : own;
    for (const column_id c : layout_.columns_of[bag])
        change += deltas_[delta_of(c, leaves)];
    work_.spend(10 + 2 * layout_.columns_of[bag].size());
    return change;
}

bool annealer::may_move(bag_id from, bag_id to) const {
    return (to == no_bag || is_chosen_[to] == 0) &&
           (!budget_ || spent_ - cost_of(from) + cost_of(to) <= *budget_);
}

void annealer::try_shifts(bag_id& place, float heat, std::size_t draw) {
    const shifts& own = shifts_.from(place);
    const float* const noise = gumbel_noise().data() + draw; // the last is that of staying
    lane_values scores;
    for (std::size_t lane = 0; lane < shift_lanes; ++lane)
        scores[lane] = own.profit[lane] - rate_ * own.cost[lane] +
                       heat * (noise[lane] - noise[shift_lanes] + heuristic_tuning::restlessness);
    std::optional<std::size_t> best;
    const word gaining = kernel_(own.terms, deltas_.data(), scores);
    for_each_bit(&gaining, 1, [&](std::uint32_t lane) {
        if ((!best || scores[lane] > scores[*best]) && may_move(place, own.to[lane]))
            best = lane;
    });
    work_.spend(60 + own.terms.size());
    if (best)
        apply_shift(std::exchange(place, own.to[*best]), own, *best);
}

/// It takes the two bags to share no column, which is too low if they do.
void annealer::try_jump(bag_id& place, float heat, std::size_t draw) {
    const bag_id to =
        budget_ && random_.below(2) == 0 ? no_bag : bag_id(random_.below(layout_.bags()));
    work_.spend(10);
    if (!may_move(place, to))
        return;
    const float change = change_of(place, true) + change_of(to, false) -
                         rate_ * static_cast<float>(cost_of(to) - cost_of(place));
    if (change + heat * (gumbel_noise()[draw] - gumbel_noise()[draw + 1]) <= 0)
        return;
    set_chosen(std::exchange(place, to), false);
    set_chosen(to, true);
}

void annealer::run(float heat, std::size_t steps) {
    for (std::size_t step = 0; step < steps; ++step) {
        // One random number serves for the place and the noise.
        const std::uint64_t bits = random_.next();
        bag_id& place = places_[static_cast<std::size_t>((bits >> 40) * window_ >> 24)];
        if (place == no_bag || step % heuristic_tuning::steps_per_jump == 0)
            try_jump(place, heat, bits % noise_draws);
        else
            try_shifts(place, heat, bits % noise_draws);
        if (value_ > best_value_ && value_ > start_value_)
            keep_as_best();
    }
    if (value_ > best_value_)
        keep_as_best();
}

void annealer::set_penalty(column_id c, float penalty) {
    columns_[c].penalty = std::min(penalty, static_cast<float>(columns_[c].weight));
    set_deltas(c);
}

/// Gives each column of the window its weight as its penalty, up to `most`.
void annealer::cap_penalties(float most) {
    for (const column_id c : window_columns_)
        set_penalty(c, most);
    work_.spend(5 * window_columns_.size());
}

void annealer::anneal(double heat, std::size_t steps) {
    if (std::exchange(raises_, std::nullopt))
        cap_penalties(HUGE_VALF);
    run(static_cast<float>(heat), steps);
}

void annealer::weight_gaps(double heat, std::size_t steps) {
    namespace tuning = heuristic_tuning;
    const auto growth = static_cast<float>(heat);
    const float least = tuning::least_penalty * growth;
    if (!raises_) {
        raises_ = 0;
        cap_penalties(least);
        set_rate();
    }
    for (std::size_t done = 0; done < steps; done += tuning::steps_per_raise) {
        run(growth, tuning::steps_per_raise);
        for (const column_id c : window_columns_)
            if (columns_[c].count == 0)
                set_penalty(c, columns_[c].penalty + growth);
        work_.spend(window_columns_.size());
        if (++*raises_ % tuning::raises_per_fade == 0)
            for (const column_id c : window_columns_)
                set_penalty(c, least + tuning::fade * std::max(columns_[c].penalty - least, 0.0F));
    }
}

void annealer::keep_as_best() {
    BOOST_ASSERT(!budget_ || spent_ <= *budget_);
    best_value_ = value_;
    best_.clear();
    for (const bag_id bag : places_)
        if (bag != no_bag)
            best_.push_back(layout_.item[bag]);
    work_.spend(places_.size());
}

/// Searches breadth first from the centre, through the columns, until it has met so many chosen
/// bags.
void annealer::move_window_first(bag_id centre, std::size_t items) {
    random_.shuffle(places_);
    std::vector<char> is_met(layout_.bags());
    std::vector<char> is_passed(layout_.columns.size());
    std::vector<bag_id> met;
    std::vector<bag_id> window;
    const auto meet = [&](bag_id bag) {
        if (window.size() == items || std::exchange(is_met[bag], 1) != 0)
            return;
        met.push_back(bag);
        if (is_chosen_[bag] != 0)
            window.push_back(bag);
    };
    const auto pass = [&](column_id c) {
        if (std::exchange(is_passed[c], 1) != 0)
            return false;
        window_columns_.push_back(c);
        return true;
    };
    window_columns_.clear();
    meet(centre);
    std::size_t next = 0;
    for (std::size_t seed = 0; window.size() < items; ++next) {
        while (next == met.size())
            meet(places_[seed++]);
        for (const column_id c : layout_.columns_of[met[next]])
            if (pass(c)) {
                std::for_each(layout_.members[c].begin(), layout_.members[c].end(), meet);
                work_.spend(2 * layout_.members[c].size());
            }
    }
    for (; next < met.size(); ++next) {
        std::for_each(layout_.columns_of[met[next]].begin(), layout_.columns_of[met[next]].end(),
                      pass);
        work_.spend(layout_.columns_of[met[next]].size());
    }
    std::stable_partition(places_.begin(), places_.end(),
                          [&](bag_id bag) { return is_met[bag] != 0; });
    window_ = items;
}

/// Money that is saved counts for something, or no dear item would ever give way to a cheap one.
/// The next unit of it is worth less than the last, which is about the least that any item makes of
/// its cost.
void annealer::set_rate() {
    if (!budget_)
        return;
    double least = HUGE_VAL;
    for (const bag_id bag : places_)
        if (cost_of(bag) > 0)
            least = std::min(least, -change_of(bag, true) / static_cast<double>(cost_of(bag)));
    rate_ = static_cast<float>(least == HUGE_VAL ? 0 : least * random_.unit());
}

void annealer::open_window(const std::vector<item_id>& solution, item_id centre,
                           std::size_t items) {
    BOOST_ASSERT(0 < items && items <= solution.size() && !raises_);
    for (const bag_id bag : places_)
        set_chosen(bag, false);
    places_.clear();
    for (const item_id i : solution)
        set_chosen(places_.emplace_back(layout_.bag_of[i]), true);
    move_window_first(layout_.bag_of[centre], items);
    start_value_ = value_;
    best_value_ = no_solution;
    set_rate();
    if (budget_) {
        places_.insert(places_.begin(), heuristic_tuning::spare_places, no_bag);
        window_ += heuristic_tuning::spare_places;
    }
}

} // namespace boost_tww::detail
