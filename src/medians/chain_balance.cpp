#include "medians/chain_balance.hpp"

#include "medians/chain_bound.hpp"
#include "medians/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>

namespace boost_tww::detail {

namespace {

class balancer {
public:
    balancer(growing_chains& chains, meter& work)
        : chains_(chains), system_(chains.system), work_(work),
          has_allowance_(system_.rule != site_count::any),
          charge_(has_allowance_ ? system_.cost : system_.fee), multiplier_(system_.multiplier),
          least_(least_stride(system_)),
          share_(system_.sites(), 1 / std::sqrt(static_cast<float>(system_.sites()))) {
        if (is_warm_)
            for (std::size_t s = 0; s < share_.size(); ++s)
                share_[s] = static_cast<float>(
                    system_.share[s] > 0 ? system_.share[s] : median_tuning::newcomer_share);
        spend_allowance();
        ahead_ = share_;
    }

    void run(const std::function<bool()>& goes_on) {
        const unsigned steps =
            is_warm_ ? median_tuning::warm_balance_steps : median_tuning::balance_steps;
        double best = move_multipliers(0);
        double stride =
            is_warm_ ? median_tuning::least_balance_stride : median_tuning::first_balance_stride;
        for (unsigned step = 0, report = median_tuning::first_balance_report; step < steps;
             ++step) {
            if (step == report && !goes_on())
                break;
            report *= step == report ? 2 : 1;
            if (const double bound = move_multipliers(stride); bound > best) {
                best = bound;
                system_.multiplier = multiplier_;
                system_.share.assign(share_.begin(), share_.end());
            }
            // The sites within a multiplier grow with its square in the plane, which steadies it as
            // a stride of a half would.
            move_shares(median_tuning::balance_rate * (1 / stride + 2));
            stride = std::max(stride * median_tuning::balance_decay,
                              median_tuning::least_balance_stride);
        }
        for (double& share : system_.share)
            share = std::min(share, 1.0);
    }

private:
    /// Each by a stride that is this part of itself. Sets the scores, and returns the bound.
    double move_multipliers(double part) {
        reset_scores(system_, scores_);
        auto sum = static_cast<double>(system_.base);
        for (std::size_t t = 0; t < multiplier_.size();) {
            const chain& own = system_.chains[t];
            const auto payment = [&](std::size_t i) {
                return static_cast<double>(own.payments[i]);
            };
            const double stride = part * (multiplier_[t] + least_);
            double u = multiplier_[t] + stride;
            std::size_t below = 0;
            for (const std::size_t links = own.sites.size(); below < links && payment(below) < u;
                 ++below)
                u -= stride * ahead_[own.sites[below]];
            u = below > 0 ? std::max(u, payment(below - 1)) : u;
            work_.spend(20 + 3 * below);
            if (u > static_cast<double>(own.end) && !chains_.is_whole(t)) {
                chains_.lengthen(t);
                continue;
            }
            u = std::min(u, static_cast<double>(own.end));
            for (std::size_t i = 0; i < below; ++i)
                scores_[own.sites[i]] += u - payment(i);
            sum += multiplier_[t++] = u;
        }
        return sum - best_.choose(system_, scores_);
    }

    void move_shares(double rate) {
        const auto saving = [&](std::size_t s) {
            return scores_[s] + static_cast<double>(system_.fee[s]);
        };
        double saved = 0;
        for (std::size_t s = 0; s < share_.size(); ++s)
            saved += share_[s] * saving(s);
        const double mean = has_allowance_ ? saved / spent() : 1; // a fee is worth itself
        ahead_ = share_;
        for (std::size_t s = 0; s < share_.size() && mean > 0; ++s) {
            const double merit =
                saving(s) / (mean * static_cast<double>(std::max<value_type>(charge_[s], 1)));
            share_[s] *= std::exp(static_cast<float>(
                std::clamp(rate * (merit - 1), -median_tuning::most_share_exponent,
                           median_tuning::most_share_exponent)));
        }
        spend_allowance();
        for (std::size_t s = 0; s < share_.size(); ++s)
            ahead_[s] = std::max(2 * share_[s] - ahead_[s], 0.0F);
        work_.spend(40 * share_.size());
    }

    /// Above 0.
    double spent() const {
        double sum = median_tuning::least_share;
        for (std::size_t s = 0; s < share_.size(); ++s)
            sum += share_[s] * static_cast<double>(charge_[s]);
        return sum;
    }

    /// Scales the shares so that they take just the allowance. A free site is taken whole.
    void spend_allowance() {
        const double scale = has_allowance_ ? static_cast<double>(system_.allowance) / spent() : 1;
        for (std::size_t s = 0; s < share_.size(); ++s)
            share_[s] =
                charge_[s] <= 0
                    ? 1
                    : static_cast<float>(std::clamp(share_[s] * scale, median_tuning::least_share,
                                                    median_tuning::most_share));
    }

    growing_chains& chains_;
    chain_system& system_;
    meter& work_;
    const bool is_warm_ =
        std::any_of(system_.share.begin(), system_.share.end(), [](double own) { return own > 0; });
    const bool has_allowance_;
    const std::vector<value_type>& charge_; // what each site takes, of the allowance or of the sum
    std::vector<double> multiplier_;
    const double least_; // see `least_stride`

    // By site.
    std::vector<float> share_;
    std::vector<float> ahead_; // y' above
    std::vector<double> scores_;
    top_sites best_;
};

} // namespace

void balance(growing_chains& chains, meter& work, const std::function<bool()>& goes_on) {
    BOOST_ASSERT(chains.system.has_choice());
    balancer(chains, work).run(goes_on);
}

} // namespace boost_tww::detail
