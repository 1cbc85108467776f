#include "improving/improver.hpp"

#include "bag_tables/bag_solver.hpp"
#include "heuristics/local_search.hpp"
#include "improving/tuning.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace boost_tww::detail {

improver::improver(const coverage_problem& p, const set_system& system, std::uint64_t seed,
                   ledger& known, budget& limits)
    : p_(p), system_(system), known_(known), work_(limits), random_(seed),
      layout_(system, system.items(), work_),
      annealer_(layout_, system.budget, random_.next(), work_),
      pool_(system.items(), decision::drop) {}

void improver::keep(const std::vector<item_id>& items, value_type value) {
    if (value < best_value_)
        return;
    best_ = items;
    best_value_ = value;
    if (value <= known_.progress().value.value_or(no_solution))
        return;
    offer_filled(p_, system_.solution(items), value, known_);
    last_gain_ = work_spent();
}

/// The system may lack some of the vertices, since the front end has gone on without them.
void improver::adopt(const std::vector<vertex_id>& vertices) {
    vertex_mask is_given(p_.order());
    for (const vertex_id v : vertices)
        is_given[v] = 1;
    std::vector<item_id> items;
    for (item_id i = 0; i < system_.items(); ++i)
        if (is_given[system_.vertex[i]] != 0)
            items.push_back(i);
    local_search search(system_, work_);
    search.adopt(items);
    search.fill_greedily();
    if (search.complete())
        keep(search.chosen(), search.value());
}

void improver::catch_up() {
    const value_type value = known_.progress().value.value_or(no_solution);
    if (value > best_value_ && std::exchange(adopted_value_, value) != value)
        adopt(known_.result().vertices);
}

void improver::begin_episode() {
    namespace tuning = improving_tuning;
    const auto between = [&](double low, double high) {
        return low * std::pow(high / low, random_.unit());
    };
    const auto chosen = static_cast<double>(best_.size());
    const double window =
        std::min(std::floor(between(tuning::least_window, tuning::most_window)), chosen);
    annealer_.open_window(best_, static_cast<std::size_t>(window));
    heat_ = between(tuning::coolest, tuning::hottest) * static_cast<double>(best_value_) / chosen;
    const double moves = window * (tuning::first_moves_per_item + tuning::moves_growth * moves_);
    moves_ += moves;
    moves_per_stage_ = static_cast<std::size_t>(moves / tuning::stages);
    stages_left_ = tuning::stages;
}

void improver::recombine() {
    for (const item_id i : best_)
        pool_[i] = decision::open;
    // The bounds of the pool hold for it alone, so it has a ledger of its own.
    ledger own(0, p_.total_weight(), {});
    own.offer(best_value_, system_.solution(best_));
    bag_effort effort;
    effort.most_rows = improving_tuning::pool_rows;
    bag_solver solver(
        system_
            .restricted(std::exchange(pool_, std::vector(system_.items(), decision::drop)), work_)
            .value(),
        effort, work_.limits());
    solver.ask(p_, own, nullptr);
    while (!own.settled() &&
           (pool_work_ + solver.work_spent()) * improving_tuning::pool_work_divisor < work_.spent())
        solver.step();
    pool_work_ += solver.work_spent();
    adopt(own.result().vertices);
}

bool improver::step() {
    if (stages_left_ == 0) {
        catch_up();
        if (best_.empty())
            return false;
        if (static_cast<std::size_t>(std::count(pool_.begin(), pool_.end(), decision::open)) >=
            improving_tuning::pool_ratio * best_.size())
            recombine();
        else
            begin_episode();
        return true;
    }
    // The last stage only descends.
    annealer_.run(--stages_left_ == 0 ? 0 : heat_, moves_per_stage_);
    heat_ *= std::pow(improving_tuning::cooling, 1.0 / improving_tuning::stages);
    if (annealer_.best_value() > best_value_ || stages_left_ == 0)
        keep(annealer_.best(), annealer_.best_value());
    if (stages_left_ == 0)
        for (const item_id i : annealer_.best())
            pool_[i] = decision::open;
    return true;
}

} // namespace boost_tww::detail
