#include "improving/annealer.hpp"

#include "improving/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>
#include <utility>

namespace boost_tww::detail {

namespace {

/// Quantiles of the exponential distribution. A move may lose the temperature times a random one.
const std::array<float, 1024>& allowed_losses() {
    static const std::array<float, 1024> losses = [] {
        std::array<float, 1024> quantiles{};
        for (std::size_t i = 0; i < quantiles.size(); ++i)
            quantiles[i] = static_cast<float>(
                -std::log((static_cast<double>(i) + 0.5) / static_cast<double>(quantiles.size())));
        return quantiles;
    }();
    return losses;
}

/// The rows of a shift are padded to a multiple of this, so that the sum runs in as many
/// independent chains.
constexpr std::size_t lanes = 4;

float sum_of(span<std::uint32_t> entries, const float* stakes) {
    std::array<float, lanes> sums{};
    for (const std::uint32_t* at = entries.begin(); at != entries.end(); at += lanes)
        for (std::size_t lane = 0; lane < lanes; ++lane)
            sums[lane] += stakes[at[lane]];
    return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

} // namespace

annealer::annealer(const bag_layout& layout, std::optional<value_type> budget, std::uint64_t seed,
                   meter& work)
    : layout_(layout), budget_(budget), random_(seed), work_(work),
      lease_(work.limits(), layout.bags() * (sizeof(shifts) + 2 * sizeof(double)) +
                                3 * layout.columns.size() * sizeof(float)),
      shifts_(layout.bags()), shared_(layout.bags()), is_chosen_(layout.bags()),
      count_(layout.columns.size()), stakes_(2 * layout.columns.size() + 1),
      value_(layout.base) { // the last stake stays 0, for padding
    for (column_id c = 0; c < count_.size(); ++c)
        set_stakes(c);
}

void annealer::set_stakes(column_id c) {
    const column& own = layout_.columns[c];
    const auto weight = static_cast<float>(own.weight);
    const float barred = own.is_conflict ? -HUGE_VALF : 0;
    stakes_[2 * c] = count_[c] == 0 ? weight : barred;
    stakes_[2 * c + 1] = count_[c] == 1 ? -weight : 0;
}

inline void annealer::count_member(column_id c, bool joins) {
    const std::uint32_t others = joins ? count_[c]++ : --count_[c];
    BOOST_ASSERT(others == 0 || !layout_.columns[c].is_conflict);
    const value_type worth = others == 0 ? layout_.columns[c].weight : 0;
    value_ += joins ? worth : -worth;
    set_stakes(c);
}

void annealer::set_chosen(bag_id bag, bool is_chosen) {
    if (bag == no_vertex)
        return;
    for (const column_id c : layout_.columns_of[bag])
        count_member(c, is_chosen);
    is_chosen_[bag] = is_chosen ? 1 : 0;
    value_ += is_chosen ? layout_.own_profit[bag] : -layout_.own_profit[bag];
    spent_ += is_chosen ? layout_.cost[bag] : -layout_.cost[bag];
    work_.spend(10 + 4 * layout_.columns_of[bag].size());
}

void annealer::apply_shift(bag_id from, bag_id to, span<std::uint32_t> stakes) {
    for (const std::uint32_t stake : stakes)
        if (stake / 2 < count_.size())
            count_member(stake / 2, stake % 2 == 0);
    std::swap(is_chosen_[from], is_chosen_[to]);
    value_ += layout_.own_profit[to] - layout_.own_profit[from];
    spent_ += layout_.cost[to] - layout_.cost[from];
    work_.spend(20 + 4 * stakes.size());
}

/// Those that differ from it in the fewest columns.
std::vector<bag_id> annealer::similar_to(bag_id bag) {
    std::vector<bag_id> met;
    for (const column_id c : layout_.columns_of[bag]) {
        for (const bag_id other : layout_.members[c]) {
            if (shared_[other] == 0)
                met.push_back(other);
            shared_[other] += 1;
        }
        work_.spend(layout_.members[c].size());
    }
    std::vector<std::pair<double, bag_id>> ranked;
    for (const bag_id other : met)
        if (const double shared = std::exchange(shared_[other], 0); other != bag)
            ranked.emplace_back(static_cast<double>(layout_.columns_of[other].size()) - 2 * shared,
                                other);
    const std::size_t kept = std::min(ranked.size(), improving_tuning::similar_items);
    std::partial_sort(ranked.data(), ranked.data() + kept, ranked.data() + ranked.size());
    met.resize(kept);
    for (std::size_t i = 0; i < kept; ++i)
        met[i] = ranked[i].second;
    return met;
}

const annealer::shifts& annealer::shifts_from(bag_id bag) {
    shifts& own = shifts_[bag];
    if (!own.to.empty() || layout_.columns_of[bag].empty())
        return own;
    own.to = similar_to(bag);
    std::vector<std::uint32_t>& entries = own.stakes.entries;
    for (const bag_id to : own.to) {
        for (const auto& [first, second, leaves] : {std::tuple(to, bag, 0U), {bag, to, 1U}}) {
            const span<column_id> has = layout_.columns_of[first];
            const span<column_id> lacks = layout_.columns_of[second];
            const std::size_t start = entries.size();
            std::set_difference(has.begin(), has.end(), lacks.begin(), lacks.end(),
                                std::back_inserter(entries));
            for (std::size_t i = start; i < entries.size(); ++i)
                entries[i] = 2 * entries[i] + leaves;
            work_.spend(2 * (has.size() + lacks.size()));
        }
        entries.resize((entries.size() + lanes - 1) / lanes * lanes,
                       static_cast<std::uint32_t>(stakes_.size() - 1));
        own.stakes.end_row();
    }
    entries.shrink_to_fit();
    lease_.grow(2 * own.stakes.bytes());
    return own;
}

/// It takes the two bags to share no column, which is too low if they do.
float annealer::jump_change(bag_id from, bag_id to) const {
    float change = 0;
    for (const auto& [bag, leaves] : {std::pair(to, 0U), {from, 1U}})
        if (bag != no_vertex) {
            for (const column_id c : layout_.columns_of[bag])
                change += stakes_[2 * c + leaves];
            work_.spend(2 * layout_.columns_of[bag].size());
        }
    return change;
}

bool annealer::may_move(bag_id from, bag_id to) const {
    return (to == no_vertex || is_chosen_[to] == 0) &&
           (!budget_ || spent_ - cost_of(from) + cost_of(to) <= *budget_);
}

/// Money that is saved counts for something, or no dear item would ever give way to a cheap one.
float annealer::own_change(bag_id from, bag_id to) const {
    const value_type profit = (to == no_vertex ? 0 : layout_.own_profit[to]) -
                              (from == no_vertex ? 0 : layout_.own_profit[from]);
    return static_cast<float>(budget_ ? static_cast<double>(profit) -
                                            rate_ * static_cast<double>(cost_of(to) - cost_of(from))
                                      : static_cast<double>(profit));
}

void annealer::run(double heat, std::size_t moves) {
    const std::array<float, 1024>& losses = allowed_losses();
    const auto temperature = static_cast<float>(heat);
    for (std::size_t move = 0; move < moves; ++move) {
        // One draw serves for the place, the shift and the loss.
        const std::uint64_t bits = random_.next();
        bag_id& place = places_[(bits >> 40) * window_ >> 24];
        const bag_id from = place;
        bag_id to = no_vertex;
        span<std::uint32_t> stakes; // of a shift
        float change = 0;
        if (move % improving_tuning::moves_per_jump == 0 || from == no_vertex ||
            shifts_from(from).to.empty()) {
            to = budget_ && random_.below(2) == 0 ? no_vertex : random_.below(layout_.bags());
            change = jump_change(from, to);
        } else {
            const shifts& own = shifts_[from];
            const std::size_t shift = (bits >> 16 & 0xffff) * own.to.size() >> 16;
            to = own.to[shift];
            stakes = own.stakes[shift];
            change = sum_of(stakes, stakes_.data());
            work_.spend(16 + stakes.size());
        }
        if (change + own_change(from, to) < -temperature * losses[bits % losses.size()] ||
            !may_move(from, to))
            continue;
        place = to;
        if (stakes.empty()) {
            set_chosen(from, false);
            set_chosen(to, true);
        } else {
            apply_shift(from, to, stakes);
        }
        if (value_ > best_value_ && value_ > start_value_)
            keep_as_best();
    }
    work_.spend(moves);
    if (value_ > best_value_)
        keep_as_best();
}

void annealer::keep_as_best() {
    best_value_ = value_;
    best_.clear();
    for (const bag_id bag : places_)
        if (bag != no_vertex)
            best_.push_back(layout_.item[bag]);
    work_.spend(places_.size());
}

/// Searches breadth first from a random place, through the columns, until it has met so many chosen
/// bags.
void annealer::move_window_first(std::size_t items) {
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
    for (std::size_t next = 0, seed = 0; window.size() < items; ++next) {
        while (next == met.size())
            meet(places_[seed++]);
        for (const column_id c : layout_.columns_of[met[next]])
            if (std::exchange(is_passed[c], 1) == 0) {
                std::for_each(layout_.members[c].begin(), layout_.members[c].end(), meet);
                work_.spend(2 * layout_.members[c].size());
            }
    }
    std::stable_partition(places_.begin(), places_.end(),
                          [&](bag_id bag) { return is_met[bag] != 0; });
    window_ = items;
}

void annealer::open_window(const std::vector<item_id>& solution, std::size_t items) {
    BOOST_ASSERT(0 < items && items <= solution.size());
    for (const bag_id bag : places_)
        set_chosen(bag, false);
    places_.clear();
    for (const item_id i : solution)
        set_chosen(places_.emplace_back(layout_.bag_of[i]), true);
    move_window_first(items);
    start_value_ = value_;
    best_value_ = no_solution;
    if (!budget_)
        return;
    // The next unit of money is worth less than the last, which is about the least that any item
    // makes of its cost.
    double least = HUGE_VAL;
    for (const bag_id bag : places_)
        if (layout_.cost[bag] > 0)
            least = std::min(least, (static_cast<double>(layout_.own_profit[bag]) -
                                     jump_change(bag, no_vertex)) /
                                        static_cast<double>(layout_.cost[bag]));
    rate_ = least == HUGE_VAL ? 0 : least * random_.unit();
    places_.insert(places_.begin(), improving_tuning::spare_places, no_vertex);
    window_ += improving_tuning::spare_places;
}

} // namespace boost_tww::detail
