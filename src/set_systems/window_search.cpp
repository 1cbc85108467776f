#include "set_systems/window_search.hpp"

#include "heuristics/local_search.hpp"
#include "set_systems/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

namespace boost_tww::detail {

window_search::window_search(const coverage_problem& p, const set_system& system,
                             std::uint64_t seed, ledger& known, call_limits& limits)
    : improver(known, limits), p_(p), system_(system), random_(seed),
      layout_(system, system.items(), work_),
      annealer_(layout_, system.budget, random_.next(), work_), pool_(p, system, limits) {}

void window_search::keep(const std::vector<item_id>& items, value_type value) {
    if (value < best_value_)
        return;
    best_ = items;
    best_value_ = value;
    if (is_new_best(value))
        offer_filled(p_, system_.solution(items), value, known_);
}

/// The system may lack some of the vertices, since the front end has gone on without them.
void window_search::adopt(const std::vector<vertex_id>& vertices) {
    local_search search(system_, work_);
    search.adopt(system_.items_among(vertices));
    search.fill_greedily();
    if (search.complete())
        keep(search.state().chosen(), search.value());
}

void window_search::catch_up() {
    const value_type value = known_.best_value().value_or(no_solution);
    if (value > best_value_ && std::exchange(adopted_value_, value) != value)
        adopt(known_.result().vertices);
}

void window_search::begin_episode(item_id centre, double window, double heat) {
    namespace tuning = system_tuning;
    const auto chosen = static_cast<double>(kick_.items.size());
    window = std::min(std::floor(window), chosen);
    annealer_.open_window(kick_.items, centre, static_cast<std::size_t>(window));
    const double worth = static_cast<double>(best_value_ - layout_.base) / chosen;
    const double missed = static_cast<double>(layout_.base + layout_.total - best_value_) / chosen;
    // Opening a window takes a pass over the choice, which the steps must be worth.
    double steps =
        std::max(window * (tuning::first_steps_per_item + tuning::steps_growth * steps_), chosen);
    steps_ += steps;
    episode_.is_weighting =
        random_.unit() < (missed < tuning::near_cover * worth ? tuning::weighting_near_cover
                                                              : tuning::weighting_otherwise);
    if (episode_.is_weighting) {
        episode_.heat = random_.between(tuning::least_weighting_heat, 1) *
                        std::min(missed, tuning::most_weighting_heat * worth);
        steps *= tuning::weighting_length;
    } else {
        episode_.heat = heat * worth;
    }
    episode_.steps_per_stage = static_cast<std::size_t>(steps / tuning::stages);
    episode_.stages_left = tuning::stages;
}

void window_search::begin_kick() {
    namespace tuning = system_tuning;
    std::sort(best_.begin(), best_.end());
    kick_ = {best_, best_, no_solution, {}, 0};
    begin_episode(best_[random_.below(best_.size())], tuning::first_window, tuning::hottest);
}

void window_search::run_stage() {
    if (--episode_.stages_left == 0) { // the last stage only descends
        annealer_.anneal(0, episode_.steps_per_stage);
    } else if (episode_.is_weighting) {
        annealer_.weight_gaps(episode_.heat, episode_.steps_per_stage);
    } else {
        annealer_.anneal(episode_.heat, episode_.steps_per_stage);
        episode_.heat *= std::pow(system_tuning::cooling, 1.0 / system_tuning::stages);
    }
    if (annealer_.best_value() > best_value_ || episode_.stages_left == 0)
        keep(annealer_.best(), annealer_.best_value());
    if (episode_.stages_left == 0)
        end_episode();
}

void window_search::end_episode() {
    pool_.add(annealer_.best());
    kick& e = kick_;
    if (annealer_.best_value() <= e.value) {
        BOOST_ASSERT(e.tries_left > 0);
        --e.tries_left;
        return;
    }
    e.items = annealer_.best();
    e.value = annealer_.best_value();
    std::sort(e.items.begin(), e.items.end());
    BOOST_ASSERT(std::is_sorted(e.start.begin(), e.start.end()));
    e.changed.clear();
    std::set_difference(e.items.begin(), e.items.end(), e.start.begin(), e.start.end(),
                        std::back_inserter(e.changed));
    e.tries_left = e.changed.size() / system_tuning::changes_per_try;
    work_.spend(30 * e.items.size());
}

bool window_search::step() {
    namespace tuning = system_tuning;
    if (episode_.stages_left > 0) {
        run_stage();
        return true;
    }
    catch_up();
    if (best_.empty())
        return wait();
    const auto annealed = static_cast<double>(work_.spent());
    if (static_cast<double>(pool_.fresh_items()) >=
            tuning::fresh_share *
                std::min(static_cast<double>(best_.size()), tuning::first_window) &&
        static_cast<double>(pool_.work_spent()) < tuning::pool_start * annealed)
        adopt(pool_.recombine(best_, best_value_,
                              static_cast<std::uint64_t>(tuning::pool_stop * annealed)));
    else if (kick_.tries_left == 0)
        begin_kick();
    else {
        const item_id centre = kick_.changed[random_.below(kick_.changed.size())];
        const double window = random_.between(tuning::least_window, tuning::most_window);
        begin_episode(centre, window, random_.between(tuning::coolest, tuning::hottest));
    }
    return true;
}

} // namespace boost_tww::detail
