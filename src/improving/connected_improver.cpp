#include "improving/connected_improver.hpp"

#include "improving/gumbel_noise.hpp"
#include "improving/tuning.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace boost_tww::detail {

connected_improver::connected_improver(const coverage_problem& p, const presolved& left,
                                       std::uint64_t seed, ledger& known, budget& limits)
    : known_(known), work_(limits), random_(seed), in_(p, left, work_), system_(in_.system),
      anchors_of_(in_.anchors.transposed(system_.items())), place_(system_.items(), no_vertex),
      count_(system_.groups.size()), anchored_(in_.anchors.rows()) {
    for (item_id i = 0; i < system_.items(); ++i)
        own_profit_.push_back(system_.own_profit(i));
}

/// The weight that an item reaches and so many chosen ones do.
value_type connected_improver::stake_of(item_id i, std::uint32_t count) {
    value_type stake = own_profit_[i];
    for (const group_id g : system_.groups_of[i])
        stake += count_[g] == count ? system_.groups[g].weight : 0;
    work_.spend(5 + 2 * system_.groups_of[i].size());
    return stake;
}

void connected_improver::add(item_id i) {
    value_ += stake_of(i, 0);
    spent_ += system_.cost_of(i);
    for (const group_id g : system_.groups_of[i])
        ++count_[g];
    for (const item_id anchor : anchors_of_[i])
        ++anchored_[anchor];
    place_[i] = static_cast<item_id>(chosen_.size());
    chosen_.push_back(i);
}

void connected_improver::remove(item_id i) {
    value_ -= stake_of(i, 1);
    spent_ -= system_.cost_of(i);
    for (const group_id g : system_.groups_of[i])
        --count_[g];
    for (const item_id anchor : anchors_of_[i])
        --anchored_[anchor];
    place_[chosen_[place_[i]] = chosen_.back()] = place_[i];
    place_[i] = no_vertex;
    chosen_.pop_back();
}

/// Hopcroft and Tarjan's search for articulation points, among the chosen.
void connected_improver::mark_cut_items() {
    struct visit {
        item_id place;
        const item_id* next;
    };
    std::vector<std::uint32_t> time(chosen_.size());
    std::vector<std::uint32_t> low(chosen_.size());
    std::vector<visit> path;
    path.reserve(chosen_.size());
    std::uint32_t now = 0;
    const auto enter = [&](item_id place) {
        time[place] = low[place] = ++now;
        path.push_back({place, in_.graph.neighbours(chosen_[place]).begin()});
        work_.spend(20 + 3 * std::size_t{in_.graph.degree(chosen_[place])});
    };
    is_cut_.assign(chosen_.size(), 0);
    unsigned root_children = 0;
    for (enter(0); !path.empty();) {
        const item_id at = path.back().place;
        if (path.back().next != in_.graph.neighbours(chosen_[at]).end()) {
            const item_id next = place_[*path.back().next++];
            if (next != no_vertex && time[next] == 0)
                enter(next);
            else if (next != no_vertex)
                low[at] = std::min(low[at], time[next]);
            continue;
        }
        path.pop_back();
        if (path.empty())
            break;
        const item_id parent = path.back().place;
        low[parent] = std::min(low[parent], low[at]);
        if (parent == 0 ? ++root_children > 1 : low[at] >= time[parent])
            is_cut_[parent] = 1;
    }
}

/// The best of a few, or `no_vertex`.
item_id connected_improver::pick_neighbour() {
    std::pair<value_type, item_id> best{-1, no_vertex};
    for (std::size_t tries = 1 + random_.below(improving_tuning::most_neighbour_tries); tries > 0;
         --tries) {
        const span<item_id> around = in_.graph.neighbours(chosen_[random_.below(chosen_.size())]);
        work_.spend(20);
        if (const item_id i = around.empty() ? chosen_[0] : around[random_.below(around.size())];
            place_[i] == no_vertex && system_.cost_of(i) <= system_.allowance())
            best = std::max(best, {stake_of(i, 0), i},
                            [](const auto& a, const auto& b) { return a.first < b.first; });
    }
    return best.second;
}

/// `no_vertex` if the anchors need all that could leave. Under a budget losses count for each unit
/// of the mean cost.
item_id connected_improver::pick_leaver() {
    mark_cut_items();
    const double mean_cost = static_cast<double>(spent_) / static_cast<double>(chosen_.size());
    std::pair<double, item_id> best{HUGE_VAL, no_vertex};
    for (const item_id i : chosen_) {
        if (is_cut_[place_[i]] != 0 ||
            std::any_of(anchors_of_[i].begin(), anchors_of_[i].end(),
                        [&](item_id anchor) { return anchored_[anchor] == 1; }))
            continue;
        const double loss = static_cast<double>(stake_of(i, 1)) * mean_cost /
                            static_cast<double>(std::max<value_type>(system_.cost_of(i), 1));
        best = std::min(best, {loss - heat_ * gumbel_noise()[random_.below(noise_draws)], i});
    }
    return best.second;
}

void connected_improver::move() {
    const item_id entrant = pick_neighbour();
    if (entrant == no_vertex)
        return;
    add(entrant);
    while (spent_ > system_.allowance()) {
        const item_id leaver = pick_leaver();
        if (leaver == no_vertex) { // a dead end
            stages_left_ = 0;
            return;
        }
        remove(leaver);
    }
    if (value_ <= best_value_ || (!system_.budget && chosen_.size() < in_.rule.k))
        return;
    if (const std::vector<vertex_id> vertices = system_.solution(chosen_);
        in_.rule.admits(vertices)) {
        known_.offer(best_value_ = value_, vertices);
        last_gain_ = work_spent();
    }
}

void connected_improver::begin_episode() {
    namespace tuning = improving_tuning;
    const solve_result<vertex_id> best = known_.result();
    while (!chosen_.empty())
        remove(chosen_.back());
    // The front end may have gone on without some of the best vertices.
    const std::vector<item_id> items = system_.items_among(best.vertices);
    work_.spend(5 * std::size_t{system_.items()});
    if (!items.empty() && items.size() == best.vertices.size() &&
        (in_.anchors.rows() > 0 || random_.below(2) == 0)) {
        for (const item_id i : items)
            add(i);
    } else {
        item_id seed = random_.below(system_.items());
        for (std::size_t tries = random_.below(tuning::most_seed_tries); tries > 0; --tries)
            if (const item_id other = random_.below(system_.items());
                system_.profit[other] > system_.profit[seed])
                seed = other;
        add(seed);
    }
    const double worth = static_cast<double>(best.value) /
                         static_cast<double>(std::max<std::size_t>(best.vertices.size(), 1));
    heat_ = worth * random_.between(tuning::coolest_connected, tuning::hottest_connected);
    stages_left_ = tuning::stages;
}

bool connected_improver::step() {
    if (!known_.has_solution())
        return false;
    best_value_ = known_.progress().value.value();
    if (stages_left_ == 0)
        begin_episode();
    const std::size_t moves =
        improving_tuning::connected_moves_per_item * system_.k / improving_tuning::stages;
    for (std::size_t done = 0; done < moves && stages_left_ > 0; ++done)
        move();
    heat_ *= std::pow(improving_tuning::connected_cooling, 1.0 / improving_tuning::stages);
    stages_left_ -= stages_left_ > 0 ? 1 : 0;
    return true;
}

} // namespace boost_tww::detail
