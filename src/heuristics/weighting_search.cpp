#include "heuristics/weighting_search.hpp"

#include "heuristics/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <functional>
#include <numeric>
#include <queue>
#include <utility>

namespace boost_tww::detail {

// Where some targets may stay open, it matters what they weigh.
std::vector<value_type> even_penalties(const cover_system& system, const cover_rule& rule) {
    const double first = heuristic_tuning::first_penalty_per_site *
                         static_cast<double>(system.entries()) / system.targets();
    const double mean =
        std::accumulate(system.weight.begin(), system.weight.end(), 0.0) / system.targets();
    std::vector<value_type> penalties;
    for (const value_type weight : system.weight)
        penalties.push_back(
            1 + static_cast<value_type>(rule.slack > 0 ? first * static_cast<double>(weight) / mean
                                                       : first));
    return penalties;
}

std::uint64_t last_find_after_descent(std::uint64_t work_at_find, const cover_system& system) {
    const std::uint64_t descent =
        heuristic_tuning::descent_work + heuristic_tuning::descent_work_per_entry * system.size();
    return work_at_find > descent ? work_at_find : 0;
}

weighting_search::weighting_search(const cover_system& system, cover_rule rule,
                                   const std::vector<value_type>& penalties,
                                   const std::vector<site_id>& start, std::uint64_t seed,
                                   meter& work)
    : system_(system), rule_(rule), work_(work), random_(seed),
      lease_(work.limits(), 6 * sizeof(value_type) * (system.sites() + system.targets())),
      state_(system, penalties, work), swaps_(rule.condition == side_condition::none &&
                                              system.has_unit_costs() && system.has_unit_demands()),
      moved_at_(system.sites()), free_at_(system.sites()), relief_(system.sites()),
      is_in_best_(system.sites()), has_moved_(system.sites()) {
    if (rule.condition == side_condition::connected) {
        chosen_neighbours_.resize(system.sites());
        cuts_.emplace(*rule.graph, work);
    }
    for (const value_type cost : system.cost)
        per_cost_.push_back(1 / std::max(static_cast<float>(cost), 0.5F)); // free is not endless
    for (const site_id s : start)
        flip(s);
    if (start.empty() && rule.condition == side_condition::none)
        fill_greedily();
    std::fill(free_at_.begin(), free_at_.end(), 0);
}

inline void weighting_search::consider(rated_site& best, site_id s, float merit) const {
    if (merit < best.merit || is_tabu(s))
        return;
    if (const std::uint64_t rest = steps_ - moved_at_[s]; merit > best.merit || rest > best.rest)
        best = {merit, rest, s};
}

void weighting_search::flip(site_id s) {
    const bool joins = !state_.is_chosen(s);
    BOOST_ASSERT(rule_.condition != side_condition::independent ||
                 std::none_of(rule_.graph->neighbours(s).begin(), rule_.graph->neighbours(s).end(),
                              [&](site_id other) { return state_.is_chosen(other); }));
    joins ? state_.add(s) : state_.drop(s);
    moved_at_[s] = steps_;
    free_at_[s] = steps_ + heuristic_tuning::tenure +
                  (joins ? 0 : random_.below(heuristic_tuning::extra_tenure));
    if (std::exchange(has_moved_[s], 1) == 0)
        moved_.push_back(s);
    if (cuts_)
        for (const site_id other : rule_.graph->neighbours(s))
            joins ? ++chosen_neighbours_[other] : --chosen_neighbours_[other];
}

// A gain only falls, so a queued one is a bound.
void weighting_search::fill_greedily() {
    const auto merit = [&](site_id s) { return static_cast<float>(state_.gain(s)) * per_cost_[s]; };
    std::priority_queue<std::pair<float, site_id>> queue;
    for (site_id s{0}; s < system_.sites(); ++s)
        queue.emplace(merit(s), s);
    while (state_.open_weight() > rule_.slack) {
        const auto [promised, s] = queue.top();
        queue.pop();
        work_.spend(40);
        merit(s) < promised ? void(queue.emplace(merit(s), s)) : flip(s);
    }
}

void weighting_search::move_to(const std::vector<site_id>& cover) {
    BOOST_ASSERT(rule_.condition == side_condition::none);
    std::vector<char> is_wanted(system_.sites());
    for (const site_id s : cover) {
        is_wanted[s] = 1;
        if (!state_.is_chosen(s))
            flip(s);
    }
    for (site_id s{0}; s < system_.sites(); ++s)
        if (is_wanted[s] == 0 && state_.is_chosen(s))
            flip(s);
}

void weighting_search::keep_as_best() {
    for (const site_id s : moved_) {
        is_in_best_[s] = state_.is_chosen(s) ? 1 : 0;
        has_moved_[s] = 0;
    }
    moved_.clear();
    has_new_best_ = true;
    allowance_ = state_.spent() - 1;
}

/// Whether a site can join as the choice is. The condition is not independence.
inline bool weighting_search::may_enter(site_id s) const {
    return !state_.is_chosen(s) && system_.cost[s] <= allowance_ &&
           (!cuts_ || chosen_neighbours_[s] > 0 || state_.chosen().empty());
}

site_id weighting_search::best_entrant(span<site_id> sites) const {
    work_.spend(2 * sites.size());
    rated_site best;
    for (const site_id s : sites)
        if (const float merit = static_cast<float>(state_.gain(s)) * per_cost_[s];
            merit >= best.merit && may_enter(s))
            consider(best, s, merit);
    return best.site;
}

/// With a slack most gaps should stay open, so it takes the best site of several.
site_id weighting_search::plain_entrant() {
    sample_.clear();
    for (std::size_t gaps = rule_.slack > 0 ? heuristic_tuning::gaps_with_slack : 1; gaps > 0;
         --gaps)
        if (const site_id s = best_entrant(system_.sites_of[random_gap()]); s != no_item)
            sample_.push_back(s);
    return best_entrant(sample_);
}

/// A site for a gap that is next to the set, or else a neighbour of a random member.
site_id weighting_search::connected_entrant() {
    const std::vector<site_id>& chosen = state_.chosen();
    // A vertex that closes a cycle reaches nothing new, but frees the others on it.
    const bool strays = !chosen.empty() && random_.below(heuristic_tuning::steps_per_stray) == 0;
    if (const site_id s = strays ? no_item : best_entrant(system_.sites_of[random_gap()]);
        s != no_item || chosen.empty())
        return s;
    const span<site_id> around = rule_.graph->neighbours(chosen[random_.below(chosen.size())]);
    return best_entrant(strays && !around.empty() ? span(&around[random_.below(around.size())], 1)
                                                  : around);
}

/// Some chosen sites that can leave, at least one. In a connected set they lie near a member.
span<site_id> weighting_search::possible_leavers(site_id near) {
    const std::vector<site_id>& chosen = state_.chosen();
    if (cuts_) {
        if (near == no_item || !state_.is_chosen(near))
            near = chosen[random_.below(chosen.size())];
        for (std::size_t window = heuristic_tuning::cut_window;; window *= 4)
            if (const span<site_id> loose = cuts_->loose_members(near, window, state_);
                loose.size() > 1 || window >= chosen.size())
                return loose;
    }
    if (chosen.size() <= 2 * heuristic_tuning::sampled_leavers)
        return chosen;
    sample_.resize(heuristic_tuning::sampled_leavers);
    for (site_id& s : sample_)
        s = chosen[random_.below(chosen.size())];
    return sample_;
}

/// One that loses little for its cost. It is seldom `spared`.
site_id weighting_search::pick_leaver(site_id spared) {
    const span<site_id> some = possible_leavers(spared);
    work_.spend(3 * some.size());
    rated_site best;
    for (const site_id s : some)
        consider(best, s, -static_cast<float>(state_.loss(s)) * per_cost_[s]);
    if (best.site != no_item)
        return best.site;
    const std::size_t place = random_.below(some.size());
    return some[place] != spared ? some[place] : some[(place + 1) % some.size()];
}

/// With a slack there are always open targets, and to raise them all would drown their weights.
void weighting_search::raise_penalties() {
    if (rule_.slack == 0)
        for (const target_id t : state_.open())
            state_.raise(t, 1);
    else if (!state_.open().empty())
        state_.raise(random_gap(), 1);
}

bool weighting_search::accepts(float merit) {
    return merit >= 0 || random_.below(state_.open().size()) < heuristic_tuning::free_gaps;
}

void weighting_search::add_and_drop(site_id entrant) {
    if (entrant != no_item)
        flip(entrant);
    else if (!state_.chosen().empty() && random_.below(heuristic_tuning::steps_per_shake) == 0)
        flip(pick_leaver(no_item));
    while (state_.spent() > allowance_)
        flip(pick_leaver(entrant));
    raise_penalties();
}

/// Puts those of a gap's sites in `entrants_` that gain the most and are not tabu.
void weighting_search::shortlist(span<site_id> sites) {
    work_.spend(2 * sites.size());
    entrants_.clear();
    for (const site_id s : sites) {
        const bool is_full = entrants_.size() == heuristic_tuning::judged_entrants;
        if ((is_full && state_.gain(s) <= entrants_.front().first) || is_tabu(s) ||
            system_.cost[s] > allowance_)
            continue;
        if (is_full) {
            std::pop_heap(entrants_.begin(), entrants_.end(), std::greater<>());
            entrants_.pop_back();
        }
        entrants_.emplace_back(state_.gain(s), s);
        std::push_heap(entrants_.begin(), entrants_.end(), std::greater<>());
    }
}

/// An entrant relieves a chosen site of the targets that no third one shares with them. Calls
/// `visit(site, its relief so far, the part that is new)` for each such target. Demands are 1.
template <class Visit>
void weighting_search::relieve(site_id entrant, const Visit& visit) {
    const span<target_id> targets = system_.targets_of[entrant];
    work_.spend(20 + 6 * targets.size());
    shared_.resize(std::max(shared_.size(), targets.size()));
    std::size_t count = 0;
    for (const target_id t : targets) {
        shared_[count] = t;
        count += state_.count(t) == 1 ? 1 : 0;
    }
    for (std::size_t i = 0; i < count; ++i) {
        const site_id s = state_.only_member(shared_[i]);
        const value_type penalty = state_.weight(shared_[i]);
        visit(s, relief_[s] += penalty, penalty);
    }
    for (std::size_t i = 0; i < count; ++i)
        relief_[state_.only_member(shared_[i])] = 0;
}

/// With even costs a step is a swap, and is judged as a whole: by the entrant's gain, less the
/// leaver's loss, plus its relief. That finds far better covers than to add and then drop.
void weighting_search::swap() {
    shortlist(system_.sites_of[random_gap()]);
    site_id best_leaver = pick_leaver(no_item);
    const rated_site cheapest{-static_cast<float>(state_.loss(best_leaver)),
                              steps_ - moved_at_[best_leaver], best_leaver};
    rated_site best;
    for (const auto& [gain, entrant] : entrants_) {
        if (static_cast<float>(gain) < best.merit)
            continue;
        rated_site leaver = cheapest;
        relieve(entrant, [&](site_id s, value_type relief, value_type) {
            consider(leaver, s, static_cast<float>(relief - state_.loss(s)));
        });
        consider(best, entrant, static_cast<float>(gain) + leaver.merit);
        if (best.site == entrant)
            best_leaver = leaver.site;
    }
    if (best.site != no_item && accepts(best.merit)) {
        flip(best.site);
        flip(best_leaver);
    }
    if (best.merit <= 0)
        raise_penalties();
}

/// An entrant drives out its chosen neighbours. What that saves or spends is valued at the loss,
/// for its cost, of a site that could leave.
void weighting_search::add_independent() {
    shortlist(system_.sites_of[random_gap()]);
    const site_id leaver = state_.chosen().empty() ? no_item : pick_leaver(no_item);
    const float rate =
        leaver == no_item ? 0 : static_cast<float>(state_.loss(leaver)) * per_cost_[leaver];
    rated_site best;
    for (const auto& [gain, entrant] : entrants_) {
        const span<site_id> rivals = rule_.graph->neighbours(entrant);
        value_type change = gain;
        value_type spent = system_.cost[entrant];
        for (const site_id rival : rivals)
            if (state_.is_chosen(rival)) {
                change -= state_.loss(rival);
                spent -= system_.cost[rival];
            }
        work_.spend(2 * rivals.size());
        relieve(entrant, [&, entrant = entrant](site_id s, value_type, value_type part) {
            change += rule_.graph->adjacent(entrant, s) ? part : 0;
        });
        const value_type room = allowance_ - state_.spent();
        consider(best, entrant,
                 static_cast<float>(change) -
                     rate * static_cast<float>(spent > 0 ? std::max<value_type>(spent - room, 0)
                                                         : spent));
    }
    if (best.site == no_item || !accepts(best.merit))
        return raise_penalties();
    for (const site_id rival : rule_.graph->neighbours(best.site))
        if (state_.is_chosen(rival))
            flip(rival);
    add_and_drop(best.site);
}

void weighting_search::step() {
    ++steps_;
    work_.spend(20);
    if (state_.spent() > allowance_)
        flip(pick_leaver(no_item));
    else if (state_.open_weight() <= rule_.slack)
        keep_as_best();
    else if (swaps_ && state_.spent() == allowance_ && allowance_ > 0)
        swap();
    else if (rule_.condition == side_condition::independent)
        add_independent();
    else
        add_and_drop(cuts_ ? connected_entrant() : plain_entrant());
}

std::optional<std::vector<site_id>> weighting_search::run(value_type allowance,
                                                          std::uint64_t work) {
    // An interrupted run may have left a best cover that is yet to be returned.
    if (!has_new_best_ || allowance <= allowance_) {
        allowance_ = allowance;
        has_new_best_ = false;
    }
    for (const std::uint64_t until = work_.spent() + work;
         work_.spent() < until && allowance_ >= 0;)
        step();
    if (!has_new_best_)
        return std::nullopt;
    work_.spend(system_.sites());
    has_new_best_ = false;
    std::vector<site_id> best;
    for (site_id s{0}; s < system_.sites(); ++s)
        if (is_in_best_[s] != 0)
            best.push_back(s);
    BOOST_ASSERT(system_.cost_of(best) == allowance_ + 1 && allowance_ < allowance);
    return best;
}

} // namespace boost_tww::detail
