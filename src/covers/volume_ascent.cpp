#include "covers/volume_ascent.hpp"

#include "covers/tuning.hpp"
#include "support/lanes.hpp"

#include <algorithm>

namespace boost_tww::detail {

/// Returns the bound at `trial_`, as the sum of u(t) slope(t) and the costs of the chosen.
double volume_ascent::try_multipliers(const cover_node& node, const std::vector<site_id>& active) {
    chosen_.resize(active.size());
    std::size_t count = 0;
    const float* const trial = trial_.data();
    for (const site_id s : active) {
        const span<target_id> targets = node.targets_of[s];
        const float worth =
            sum_in_lanes<4>(targets.size(), [&](std::size_t i) { return trial[targets[i]]; });
        chosen_[count] = s;
        count += worth > static_cast<float>(node.cost[s]) ? 1 : 0;
    }
    chosen_.resize(count);

    for (target_id t{0}; t < node.targets(); ++t)
        slope_[t] = static_cast<float>(static_cast<std::int32_t>(node.demand[t]));
    value_type cost = 0;
    for (const site_id s : chosen_) {
        cost += node.cost[s];
        for (const target_id t : node.targets_of[s])
            slope_[t] -= 1;
    }
    return static_cast<double>(cost) +
           sum_in_lanes<8>(node.targets(), [&](std::size_t t) { return trial[t] * slope_[t]; });
}

float volume_ascent::run(cover_node& node, const std::vector<site_id>& active, value_type allowance,
                         effort given, meter& work) {
    return with_wide_vectors([&] { return climb(node, active, allowance, given, work); });
}

/// Returns the work of one step.
std::size_t volume_ascent::start_direction(const cover_node& node,
                                           const std::vector<site_id>& active) {
    direction_.assign(node.demand.begin(), node.demand.end());
    std::size_t step_work = 2 * std::size_t{node.targets()} + 8 * active.size();
    for (const site_id s : active) {
        step_work += node.targets_of[s].size() / 2;
        if (node.share[s] > cover_tuning::least_share)
            for (const target_id t : node.targets_of[s])
                direction_[t] -= node.share[s];
    }
    return step_work;
}

void volume_ascent::mix_in_choice(cover_node& node, const std::vector<site_id>& active,
                                  float newest) {
    const float kept = 1 - newest;
    for (std::size_t t = 0; t < direction_.size(); ++t)
        direction_[t] = kept * direction_[t] + newest * slope_[t];
    for (const site_id s : active)
        node.share[s] = node.share[s] > cover_tuning::least_share ? kept * node.share[s] : 0;
    for (const site_id s : chosen_)
        node.share[s] += newest;
}

float volume_ascent::climb(cover_node& node, const std::vector<site_id>& active,
                           value_type allowance, effort given, meter& work) {
    namespace tuning = cover_tuning;
    const std::size_t targets = node.targets();
    trial_ = node.multiplier;
    slope_.resize(targets);
    const std::size_t step_work = start_direction(node, active);
    const float* const direction = direction_.data();

    // The margin is for the errors of single precision, which the exact bound will not have.
    const double goal = static_cast<double>(allowance - node.spent) + 1;
    const double enough = (goal - 1) * (1 + 1e-6) + 1e-4;
    const double start = try_multipliers(node, active);
    double best = start;
    for (unsigned step = 0, failures = 0; step < given.steps && best <= enough; ++step) {
        if (given.gives_up && step == tuning::trial_steps &&
            best - start < tuning::hopeless_progress * (enough - best))
            break;
        work.spend(step_work);
        mix_in_choice(node, active, given.newest);

        // A multiplier at 0 cannot fall, so its part of the direction does not count.
        const float* const multiplier = node.multiplier.data();
        const float norm = sum_in_lanes<8>(targets, [&](std::size_t t) {
            const float part = multiplier[t] > 0 ? direction[t] : std::max(direction[t], 0.0F);
            return part * part;
        });
        const float length =
            given.pace * static_cast<float>(goal - best) / std::max(norm, tuning::least_share);
        for (std::size_t t = 0; t < targets; ++t)
            trial_[t] = std::max(multiplier[t] + length * direction[t], 0.0F);

        if (const double bound = try_multipliers(node, active); bound > best) {
            const float agreement = sum_in_lanes<8>(targets, [&](std::size_t t) {
                return direction[t] * slope_[t] * (trial_[t] > 0 ? 1.0F : 0.0F);
            });
            if (agreement >= 0)
                given.pace = std::min(given.pace * tuning::pace_growth, tuning::most_pace);
            best = bound;
            node.multiplier.swap(trial_);
            failures = 0;
        } else if (++failures == given.patience) {
            given.pace *= tuning::pace_decay;
            failures = 0;
        }
    }
    return given.pace;
}

} // namespace boost_tww::detail
