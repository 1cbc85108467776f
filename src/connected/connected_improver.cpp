#include "connected/connected_improver.hpp"

#include "connected/tuning.hpp"
#include "heuristics/gumbel_noise.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace boost_tww::detail {

connected_improver::connected_improver(const coverage_problem& p, const presolved& left,
                                       std::uint64_t seed, ledger& known, call_limits& limits)
    : improver(known, limits), random_(seed), in_(p, left, work_), system_(in_.system),
      anchors_of_(in_.anchors.transposed(system_.items())), state_(system_, work_),
      cuts_(in_.graph, work_) {}

/// The best of a few.
std::optional<item_id> connected_improver::pick_neighbour() {
    const std::vector<item_id>& chosen = state_.chosen();
    std::optional<item_id> best;
    for (std::size_t tries = 1 + random_.below(connected_tuning::most_neighbour_tries); tries > 0;
         --tries) {
        const auto around = in_.graph.neighbours(chosen[random_.below(chosen.size())]);
        work_.spend(20);
        if (around.empty())
            continue;
        if (const item_id i = around[random_.below(around.size())];
            !state_.is_chosen(i) && system_.cost_of(i) <= system_.allowance() &&
            (!best || state_.gain(i) > state_.gain(*best)))
            best = i;
    }
    return best;
}

bool connected_improver::holds_an_anchor(item_id i) const {
    return std::any_of(anchors_of_[i].begin(), anchors_of_[i].end(), [&](std::size_t anchor) {
        const span<item_id> members = in_.anchors[anchor];
        return std::count_if(members.begin(), members.end(),
                             [&](item_id j) { return state_.is_chosen(j); }) == 1;
    });
}

/// Nothing if the anchors need all that could leave. Under a budget losses count for each unit of
/// the mean cost.
std::optional<item_id> connected_improver::pick_leaver() {
    const std::vector<item_id>& chosen = state_.chosen();
    const double mean_cost =
        static_cast<double>(state_.spent()) / static_cast<double>(chosen.size());
    std::optional<item_id> best;
    double least = HUGE_VAL;
    for (const item_id i : cuts_.loose_members(chosen[0], chosen.size(), state_)) {
        const double loss = static_cast<double>(state_.loss(i)) * mean_cost /
                                static_cast<double>(std::max<value_type>(system_.cost_of(i), 1)) -
                            heat_ * gumbel_noise()[random_.below(noise_draws)];
        if (loss < least && !holds_an_anchor(i)) {
            least = loss;
            best = i;
        }
    }
    return best;
}

void connected_improver::move() {
    const std::optional<item_id> entrant = pick_neighbour();
    if (!entrant)
        return;
    state_.add(*entrant);
    while (state_.spent() > system_.allowance()) {
        const std::optional<item_id> leaver = pick_leaver();
        if (!leaver) { // a dead end
            stages_left_ = 0;
            return;
        }
        state_.drop(*leaver);
    }
    if (state_.value() <= best_value_ || (!system_.budget && state_.chosen().size() < in_.rule.k))
        return;
    if (const std::vector<vertex_id> vertices = system_.solution(state_.chosen());
        in_.rule.admits(vertices) && is_new_best(best_value_ = state_.value()))
        known_.offer(best_value_, vertices);
}

void connected_improver::begin_episode() {
    namespace tuning = connected_tuning;
    const answer<vertex_id> best = known_.result();
    while (!state_.chosen().empty())
        state_.drop(state_.chosen().back());
    // The front end may have gone on without some of the best vertices.
    const std::vector<item_id> items = system_.items_among(best.vertices);
    work_.spend(5 * std::size_t{system_.items()});
    if (!items.empty() && items.size() == best.vertices.size() &&
        (in_.anchors.rows() > 0 || random_.below(2) == 0)) {
        for (const item_id i : items)
            state_.add(i);
    } else {
        item_id seed(random_.below(system_.items()));
        for (std::size_t tries = random_.below(tuning::most_seed_tries); tries > 0; --tries)
            if (const item_id other(random_.below(system_.items()));
                system_.profit[other] > system_.profit[seed])
                seed = other;
        state_.add(seed);
    }
    const double worth = static_cast<double>(best.value) /
                         static_cast<double>(std::max<std::size_t>(best.vertices.size(), 1));
    heat_ = worth * random_.between(tuning::coolest_connected, tuning::hottest_connected);
    stages_left_ = tuning::stages;
}

bool connected_improver::step() {
    if (!known_.has_solution())
        return wait();
    best_value_ = known_.best_value().value();
    if (stages_left_ == 0)
        begin_episode();
    const std::size_t moves =
        connected_tuning::connected_moves_per_item * system_.k / connected_tuning::stages;
    for (std::size_t done = 0; done < moves && stages_left_ > 0; ++done)
        move();
    heat_ *= std::pow(connected_tuning::connected_cooling, 1.0 / connected_tuning::stages);
    stages_left_ -= stages_left_ > 0 ? 1 : 0;
    return true;
}

} // namespace boost_tww::detail
