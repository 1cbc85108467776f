#include "relaxation/relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace boost_tww::detail {
namespace {

class primal_dual {
public:
    primal_dual(set_system& system, meter& work)
        : s_(system), work_(work), score_(s_.profit.begin(), s_.profit.end()),
          item_step_(s_.items()), target_(s_.items()), load_(s_.groups.size()),
          previous_load_(s_.groups.size()), group_step_(s_.groups.size()), cap_(s_.groups.size()) {
        constexpr double balance = 3; // of the steps of shares against those of prices
        const double top_profit = *std::max_element(score_.begin(), score_.end());
        const double mean_profit = std::accumulate(score_.begin(), score_.end(), 0.0) / s_.items();
        for (group_id g = 0; g < s_.groups.size(); ++g) {
            const auto size = static_cast<double>(s_.members[g].size());
            auto scale = static_cast<double>(s_.groups[g].weight);
            cap_[g] = scale;
            if (s_.groups[g].type == group::kind::clique) {
                cap_[g] = size - 1;
                scale = std::sqrt(size - 1);
                cliques_.push_back(g);
            } else if (s_.groups[g].type == group::kind::conflict) {
                cap_[g] = top_profit;
                scale = std::max(1.0, 0.05 * mean_profit);
            }
            s_.price[g] = std::min(s_.price[g], cap_[g]);
            group_step_[g] = scale / (balance * size);
            for (const item_id i : s_.members[g]) {
                item_step_[i] += scale;
                score_[i] -= s_.price[g];
                load_[g] += s_.share[i];
            }
        }
        const double mean_scale =
            std::accumulate(item_step_.begin(), item_step_.end(), 0.0) / s_.items();
        for (double& step : item_step_)
            step = balance / std::max({step, 0.25 * mean_scale, 1.0});
        work_.spend(3 * s_.size());
    }

    double run(value_type need, unsigned most_steps) {
        constexpr unsigned check_interval = 8;
        constexpr double tolerance = 0.25;
        const auto goal = static_cast<double>(need - s_.base);
        double best = dual_value();
        threshold_ = kth_score_;
        std::vector<double> best_price = s_.price;
        for (unsigned step = 1; step <= most_steps && best >= goal - 1e-4; ++step) {
            move_shares();
            move_prices();
            if (step % check_interval != 0)
                continue;
            if (const double dual = dual_value(); dual < best) {
                best = dual;
                best_price = s_.price;
            }
            // Past this point the bound stays above the goal, and is close enough to fix items by.
            if (const double primal = primal_value();
                best - primal <= std::max(tolerance * (best - goal), 1e-3))
                break;
        }
        s_.price = std::move(best_price);
        return best;
    }

private:
    /// The share of an item, before it is clipped, is its target less step times `threshold_`.
    /// Finds the threshold at which the shares sum to k, by Newton's method inside a bracket.
    void project() {
        double low = -HUGE_VAL;
        double high = HUGE_VAL;
        double stride = 1;
        for (int round = 0; round < 60; ++round) {
            double excess = -static_cast<double>(s_.k);
            double slope = 0;
            for (item_id i = 0; i < s_.items(); ++i) {
                const double share = target_[i] - item_step_[i] * threshold_;
                excess += std::min(std::max(share, 0.0), 1.0);
                slope += std::abs(share - 0.5) < 0.5 ? item_step_[i] : 0.0;
            }
            work_.spend(s_.items());
            if (std::abs(excess) < 1e-6)
                return;
            (excess > 0 ? low : high) = threshold_;
            threshold_ += slope > 0 ? excess / slope : std::copysign(stride *= 4, excess);
            if (threshold_ <= low || threshold_ >= high)
                threshold_ = (low + high) / 2;
        }
    }

    void move_shares() {
        for (item_id i = 0; i < s_.items(); ++i)
            target_[i] = s_.share[i] + item_step_[i] * score_[i];
        project();
        previous_load_ = load_;
        std::size_t touched = 0;
        for (item_id i = 0; i < s_.items(); ++i) {
            const double share = std::clamp(target_[i] - item_step_[i] * threshold_, 0.0, 1.0);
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

    void move_prices() {
        std::vector<double>& moved = previous_load_;
        for (group_id g = 0; g < s_.groups.size(); ++g)
            moved[g] = s_.price[g] + group_step_[g] * (2 * load_[g] - previous_load_[g] - 1);
        // Between the prices j and j + 1 a clique is meant to hold j + 1 items, not one.
        for (const group_id g : cliques_) {
            const double j = std::floor(std::max(moved[g], 0.0) / (1 + group_step_[g]));
            moved[g] = std::min(moved[g] - j * group_step_[g], j + 1);
        }
        std::size_t touched = 0;
        for (group_id g = 0; g < s_.groups.size(); ++g) {
            const double price = std::min(std::max(moved[g], 0.0), cap_[g]);
            const double change = price - s_.price[g];
            if (change == 0)
                continue;
            s_.price[g] = price;
            touched += s_.members[g].size();
            for (const item_id i : s_.members[g])
                score_[i] -= change;
        }
        work_.spend(2 * s_.groups.size() + touched);
    }

    double dual_value() {
        target_ = score_;
        std::nth_element(target_.begin(), target_.begin() + (s_.k - 1), target_.end(),
                         std::greater<>());
        kth_score_ = target_[s_.k - 1];
        double value = std::accumulate(target_.begin(), target_.begin() + s_.k, 0.0) +
                       std::accumulate(s_.price.begin(), s_.price.end(), 0.0);
        for (const group_id g : cliques_) {
            const double j = std::floor(s_.price[g]);
            value += j * (s_.price[g] - (j + 1) / 2);
        }
        work_.spend(8 * std::size_t{s_.items()} + s_.groups.size());
        return value;
    }

    /// Exact but for conflicts, whose excess is charged at a guess.
    double primal_value() const {
        double value = 0;
        for (item_id i = 0; i < s_.items(); ++i)
            value += static_cast<double>(s_.profit[i]) * s_.share[i];
        for (group_id g = 0; g < s_.groups.size(); ++g) {
            if (load_[g] <= 1)
                continue;
            const double j = std::floor(load_[g]);
            switch (s_.groups[g].type) {
            case group::kind::overlap: value -= cap_[g] * (load_[g] - 1); break;
            case group::kind::clique: value -= j * (load_[g] - (j + 1) / 2); break;
            case group::kind::conflict: value -= 2 * s_.price[g] * (load_[g] - 1); break;
            }
        }
        return value;
    }

    set_system& s_;
    meter& work_;
    std::vector<double> score_; // profit less prices
    std::vector<double> item_step_;
    std::vector<double> target_;
    std::vector<double> load_; // the sum of a group's shares
    std::vector<double> previous_load_;
    std::vector<double> group_step_;
    std::vector<double> cap_;
    std::vector<group_id> cliques_;
    double threshold_ = 0;
    double kth_score_ = 0;
};

} // namespace

double relax(set_system& system, value_type need, unsigned most_steps, meter& work) {
    return static_cast<double>(system.base) +
           (system.k == 0 ? 0 : primal_dual(system, work).run(need, most_steps));
}

} // namespace boost_tww::detail
