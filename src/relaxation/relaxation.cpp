#include "relaxation/relaxation.hpp"

#include "problem/knapsack.hpp"
#include "relaxation/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace boost_tww::detail {
namespace {

namespace tuning = relaxation_tuning;

class primal_dual {
public:
    primal_dual(set_system& system, meter& work)
        : s_(system), work_(work), score_(s_.profit.begin(), s_.profit.end()),
          item_step_(s_.items()), target_(s_.items()), load_(s_.groups.size()),
          previous_load_(s_.groups.size()), moved_(s_.groups.size()), group_step_(s_.groups.size()),
          cap_(s_.groups.size()), floor_(s_.groups.size()), demand_(s_.groups.size(), 1) {
        BOOST_ASSERT(s_.budget ? s_.items() > 0 : 0 < s_.k && s_.k <= s_.items());
        BOOST_ASSERT(s_.share.size() == s_.items() && s_.dual.size() == s_.groups.size());
        const double top_profit = *std::max_element(score_.begin(), score_.end());
        const double mean_profit = std::accumulate(score_.begin(), score_.end(), 0.0) / s_.items();
        for (group_id g{0}; g < s_.groups.size(); ++g) {
            const auto size = static_cast<double>(std::max<std::size_t>(s_.members[g].size(), 2));
            auto scale = static_cast<double>(s_.groups[g].weight);
            switch (s_.groups[g].type) {
            case group::kind::overlap: cap_[g] = scale; break;
            case group::kind::threshold:
                cap_[g] = scale;
                demand_[g] = s_.groups[g].demand;
                scale /= demand_[g];
                floor_[g] = cap_[g] - scale;
                thresholds_.push_back(g);
                break;
            case group::kind::clique:
                cap_[g] = size - 1;
                scale = std::sqrt(size - 1);
                cliques_.push_back(g);
                break;
            case group::kind::conflict:
                cap_[g] = top_profit;
                scale = std::max(1.0, tuning::conflict_scale * mean_profit);
                break;
            }
            s_.dual[g] = std::clamp(s_.dual[g], floor_[g], cap_[g]);
            group_step_[g] = scale / (tuning::step_balance * size);
            for (const item_id i : s_.members[g]) {
                item_step_[i] += scale;
                score_[i] -= s_.dual[g];
                load_[g] += s_.share[i];
            }
        }
        const double mean_scale =
            std::accumulate(item_step_.begin(), item_step_.end(), 0.0) / s_.items();
        for (double& step : item_step_)
            step =
                tuning::step_balance / std::max({step, tuning::least_item_scale * mean_scale, 1.0});
        if (s_.budget)
            cost_unit_ = std::max(static_cast<double>(s_.full_allowance()) / s_.items(), 1.0);
        for (item_id i{0}; i < s_.items(); ++i) {
            cost_.push_back(static_cast<double>(s_.cost_of(i)) / cost_unit_);
            pull_.push_back(item_step_[i] * cost_[i]);
        }
        work_.spend(3 * s_.size());
    }

    double run(value_type need, unsigned most_steps) {
        const auto goal = static_cast<double>(need - s_.base);
        double best = dual_value();
        threshold_ = kth_score_;
        std::vector<double> best_dual = s_.dual;
        for (unsigned step = 1; step <= most_steps && best >= goal - tuning::value_noise; ++step) {
            move_shares();
            move_duals();
            if (step % tuning::check_interval != 0)
                continue;
            if (const double dual = dual_value(); dual < best) {
                best = dual;
                best_dual = s_.dual;
            }
            if (const double primal = primal_value();
                best - primal <=
                std::max(tuning::gap_tolerance * (best - goal), tuning::converged_gap))
                break;
        }
        s_.dual = std::move(best_dual);
        return best;
    }

    double run_fully(unsigned steps) {
        dual_value();
        threshold_ = kth_score_;
        for (unsigned step = 0; step < steps; ++step) {
            move_shares();
            move_duals();
        }
        return primal_value();
    }

private:
    /// The share of an item, before it is clipped, is its target less step times cost times
    /// `threshold_`. Finds the threshold at which the shares spend the allowance, by Newton's
    /// method inside a bracket. A budget need not be spent, so its threshold stops at 0.
    void project() {
        double low = -HUGE_VAL;
        double high = HUGE_VAL;
        double stride = 1;
        for (int round = 0; round < tuning::most_projection_rounds; ++round) {
            double excess = -static_cast<double>(s_.allowance()) / cost_unit_;
            double slope = 0;
            for (item_id i{0}; i < s_.items(); ++i) {
                const double share = target_[i] - pull_[i] * threshold_;
                excess += cost_[i] * std::min(std::max(share, 0.0), 1.0);
                const bool unclipped = std::abs(share - 0.5) < 0.5;
                slope += unclipped ? cost_[i] * pull_[i] : 0.0;
            }
            work_.spend(s_.items());
            if (std::abs(excess) < tuning::share_noise ||
                (s_.budget && threshold_ == 0 && excess < 0))
                return;
            (excess > 0 ? low : high) = threshold_;
            threshold_ += slope > 0 ? excess / slope : std::copysign(stride *= 4, excess);
            if (threshold_ <= low || threshold_ >= high)
                threshold_ = (low + high) / 2;
            if (s_.budget)
                threshold_ = std::max(threshold_, 0.0);
        }
    }

    void move_shares() {
        for (item_id i{0}; i < s_.items(); ++i)
            target_[i] = s_.share[i] + item_step_[i] * score_[i];
        project();
        previous_load_ = load_;
        std::size_t touched = 0;
        for (item_id i{0}; i < s_.items(); ++i) {
            const double share = std::clamp(target_[i] - pull_[i] * threshold_, 0.0, 1.0);
            const double change = share - s_.share[i];
            if (change == 0)
                continue;
            s_.share[i] = share;
            touched += s_.groups_of[i].size();
            for (const group_id g : s_.groups_of[i])
                load_[g] += change;
        }
        work_.spend(s_.items() + touched);
    }

    /// The proximal step of a clique. Between the duals j and j + 1 it is meant to hold j + 1
    /// items and not one, so the plain step has overshot by j times its length. At a whole dual
    /// any load from j + 1 to j + 2 is right, so the dual may rest there.
    static double clique_dual(double plain, double step) {
        const double j = std::floor(std::max(plain, 0.0) / (1 + step));
        return std::min(plain - j * step, j + 1);
    }

    void move_duals() {
        for (group_id g{0}; g < s_.groups.size(); ++g) {
            const double expected_load = 2 * load_[g] - previous_load_[g];
            moved_[g] = s_.dual[g] + group_step_[g] * (expected_load - demand_[g]);
        }
        for (const group_id g : cliques_)
            moved_[g] = clique_dual(moved_[g], group_step_[g]);
        std::size_t touched = 0;
        for (group_id g{0}; g < s_.groups.size(); ++g) {
            const double dual = std::min(std::max(moved_[g], floor_[g]), cap_[g]);
            const double change = dual - s_.dual[g];
            if (change == 0)
                continue;
            s_.dual[g] = dual;
            touched += s_.members[g].size();
            for (const item_id i : s_.members[g])
                score_[i] -= change;
        }
        work_.spend(2 * s_.groups.size() + touched);
    }

    /// The most that the scores of a choice sum to. Sets `kth_score_`, under a budget to the
    /// critical merit.
    double best_scores() {
        if (!s_.budget) {
            target_ = score_;
            std::nth_element(target_.begin(), target_.begin() + (s_.k - 1), target_.end(),
                             std::greater<>());
            kth_score_ = target_[s_.k - 1];
            return std::accumulate(target_.begin(), target_.begin() + s_.k, 0.0);
        }
        const double rate = merit_at_budget(score_, s_.cost, *s_.budget);
        kth_score_ = rate * cost_unit_;
        double sum = rate * static_cast<double>(*s_.budget);
        for (item_id i{0}; i < s_.items(); ++i)
            sum += std::max(score_[i] - kth_score_ * cost_[i], 0.0);
        return sum;
    }

    /// The bound of certificate.hpp, in floating point.
    double dual_value() {
        double value = best_scores() + std::accumulate(s_.dual.begin(), s_.dual.end(), 0.0);
        for (const group_id g : cliques_) {
            const double j = std::floor(s_.dual[g]);
            value += j * (s_.dual[g] - (j + 1) / 2);
        }
        for (const group_id g : thresholds_)
            value -= (demand_[g] - 1) * (cap_[g] - s_.dual[g]);
        work_.spend(8 * std::size_t{s_.items()} + s_.groups.size());
        return value;
    }

    /// Exact but for conflicts, whose excess is charged at a guess.
    double primal_value() const {
        double value = 0;
        for (item_id i{0}; i < s_.items(); ++i)
            value += static_cast<double>(s_.profit[i]) * s_.share[i];
        for (group_id g{0}; g < s_.groups.size(); ++g) {
            value -= floor_[g] * load_[g];
            if (load_[g] <= demand_[g])
                continue;
            const double j = std::floor(load_[g]);
            switch (s_.groups[g].type) {
            case group::kind::overlap:
            case group::kind::threshold:
                value -= (cap_[g] - floor_[g]) * (load_[g] - demand_[g]);
                break;
            case group::kind::clique: value -= j * (load_[g] - (j + 1) / 2); break;
            case group::kind::conflict: value -= 2 * s_.dual[g] * (load_[g] - 1); break;
            }
        }
        return value;
    }

    set_system& s_;
    meter& work_;
    std::vector<double> score_; // profit less duals
    std::vector<double> item_step_;
    std::vector<double> cost_; // in units of the mean
    std::vector<double> pull_; // step times cost
    double cost_unit_ = 1;
    std::vector<double> target_;
    std::vector<double> load_; // the sum of a group's shares
    std::vector<double> previous_load_;
    std::vector<double> moved_; // the next duals, before they are clipped
    std::vector<double> group_step_;
    std::vector<double> cap_; // the range of the duals
    std::vector<double> floor_;
    std::vector<double> demand_;
    std::vector<group_id> thresholds_;
    std::vector<group_id> cliques_;
    double threshold_ = 0;
    double kth_score_ = 0;
};

} // namespace

double relax(set_system& system, value_type need, unsigned most_steps, meter& work) {
    return static_cast<double>(system.base) +
           (system.k == 0 ? 0 : primal_dual(system, work).run(need, most_steps));
}

std::vector<double> scores_at_duals(const set_system& system) {
    std::vector<double> scores(system.profit.begin(), system.profit.end());
    for (group_id g{0}; g < system.groups.size(); ++g)
        for (const item_id i : system.members[g])
            scores[i] -= system.dual[g];
    return scores;
}

double relax_fully(set_system& system, unsigned steps, meter& work) {
    return static_cast<double>(system.base) + primal_dual(system, work).run_fully(steps);
}

} // namespace boost_tww::detail
