#include "medians/chain_bound.hpp"

#include "medians/tuning.hpp"
#include "problem/knapsack.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

namespace boost_tww::detail {

certificate certify(const chain_system& system, meter& work,
                    const std::function<const chain&(std::size_t)>& unlisted) {
    BOOST_ASSERT(system.sites() > 0);
    // No sum in the bound is larger than all its terms together.
    auto magnitude = static_cast<double>(std::abs(system.base));
    for (const value_type fee : system.fee)
        magnitude += static_cast<double>(std::abs(fee));
    double terms = 0;
    for (std::size_t t = 0; t < system.chains.size(); ++t) {
        const std::vector<value_type>& payments = system.chains[t].payments;
        const auto below =
            unlisted ? spend_type{system.sites()}
                     : static_cast<spend_type>(
                           std::lower_bound(payments.begin(), payments.end(), system.multiplier[t],
                                            [](value_type payment, double u) {
                                                return static_cast<double>(payment) < u;
                                            }) -
                           payments.begin());
        terms += system.multiplier[t] *
                 static_cast<double>(1 + (system.rule == site_count::exactly_k
                                              ? std::min(below, system.allowance + 1)
                                              : below));
    }
    // If the multipliers do not fit, smaller ones are as true.
    const std::optional<unsigned> bits = fraction_bits(magnitude + terms);
    const unsigned shift = bits.value_or(0);
    const double scale =
        bits ? std::ldexp(1.0, static_cast<int>(shift)) : static_cast<double>(value_limit) / terms;
    const value_type one = value_type{1} << shift;

    value_type constant = -system.base * one;
    std::vector<value_type> scores;
    scores.reserve(system.sites());
    for (const value_type fee : system.fee)
        scores.push_back(-fee * one);
    for (std::size_t t = 0; t < system.chains.size(); ++t) {
        const chain& own = unlisted ? unlisted(t) : system.chains[t];
        BOOST_ASSERT(system.multiplier[t] >= 0);
        auto u = static_cast<value_type>(system.multiplier[t] * scale);
        if (own.end <= u >> shift)
            u = own.end * one;
        constant -= u;
        std::size_t i = 0;
        for (; i < own.sites.size() && (unlisted || own.payments[i] <= u >> shift); ++i)
            if (own.payments[i] <= u >> shift)
                scores[own.sites[i]] += u - own.payments[i] * one;
        work.spend(30 + 2 * i);
    }
    if (system.rule == site_count::exactly_k)
        return {std::move(scores), constant, shift, static_cast<std::uint32_t>(system.allowance)};
    return {std::move(scores), constant, shift, system.cost,
            static_cast<value_type>(system.allowance)};
}

void reset_scores(const chain_system& system, std::vector<double>& scores) {
    scores.resize(system.sites());
    for (std::size_t s = 0; s < scores.size(); ++s)
        scores[s] = -static_cast<double>(system.fee[s]);
}

double least_stride(const chain_system& system) {
    const std::vector<double>& u = system.multiplier;
    return median_tuning::least_stride * std::accumulate(u.begin(), u.end(), 1.0) /
           static_cast<double>(u.size() + 1);
}

double top_sites::choose(const chain_system& system, const std::vector<double>& scores) {
    double threshold = 0; // of a site's merit
    if (system.rule == site_count::exactly_k) {
        ranked_ = scores;
        const auto last = ranked_.begin() + static_cast<std::ptrdiff_t>(system.allowance - 1);
        std::nth_element(ranked_.begin(), last, ranked_.end(), std::greater<>());
        threshold = *last;
    } else if (system.rule == site_count::within_budget) {
        threshold = merit_at_budget(scores, system.cost, static_cast<value_type>(system.allowance));
    }
    const auto merit_of = [&](std::size_t s) {
        return system.rule == site_count::within_budget ? merit(scores[s], system.cost[s])
                                                        : scores[s];
    };
    // The sites at the threshold share what is left.
    auto left = static_cast<double>(system.allowance);
    double tied = 0;
    for (std::size_t s = 0; s < scores.size(); ++s) {
        const double own = merit_of(s);
        left -= own > threshold ? static_cast<double>(system.cost[s]) : 0;
        tied += own == threshold ? static_cast<double>(system.cost[s]) : 0;
    }
    const double part = tied > 0 ? std::clamp(left / tied, 0.0, 1.0) : 0;
    chosen.resize(scores.size());
    double sum = 0;
    for (std::size_t s = 0; s < scores.size(); ++s) {
        const double own = merit_of(s);
        const double amount = own > threshold ? 1 : own == threshold ? part : 0;
        chosen[s] = static_cast<float>(amount);
        sum += amount * scores[s];
    }
    return sum;
}

/// The bound at `trial_`.
double chain_ascent::try_multipliers(const chain_system& system, meter& work) {
    reset_scores(system, scores_);
    below_.resize(trial_.size());
    auto sum = static_cast<double>(system.base);
    for (std::size_t t = 0; t < trial_.size(); ++t) {
        const chain& own = system.chains[t];
        const double u = trial_[t];
        std::uint32_t i = 0;
        for (double gain = 0;
             i < own.sites.size() && (gain = u - static_cast<double>(own.payments[i])) > 0; ++i)
            scores_[own.sites[i]] += gain;
        below_[t] = i;
        sum += u;
        work.spend(20 + 2 * std::size_t{i});
    }
    work.spend(10 * scores_.size());
    return sum - best_.choose(system, scores_);
}

/// Adds the last trial to the running means. Returns how far its lacks agree with their means.
double chain_ascent::blend(chain_system& system, double newest, meter& work) const {
    double agreement = 0;
    for (std::size_t t = 0; t < trial_.size(); ++t) {
        const chain& own = system.chains[t];
        float served = 0;
        for (std::uint32_t i = 0; i < below_[t]; ++i)
            served += best_.chosen[own.sites[i]];
        const double lack = 1 - served;
        agreement += lack * system.lack[t];
        system.lack[t] += newest * (lack - system.lack[t]);
        work.spend(below_[t]);
    }
    for (std::size_t s = 0; s < best_.chosen.size(); ++s)
        system.share[s] += newest * (best_.chosen[s] - system.share[s]);
    return agreement;
}

/// Sets `trial_`. False if no multiplier can move.
bool chain_ascent::step_from(const chain_system& system, double gap) {
    const std::vector<double>& u = system.multiplier;
    const double least = least_stride(system);
    double slope = 0;
    for (std::size_t t = 0; t < u.size(); ++t) {
        const bool is_stuck =
            system.lack[t] > 0 && u[t] >= static_cast<double>(system.chains[t].end);
        trial_[t] = is_stuck ? 0 : (u[t] + least) * system.lack[t];
        slope += trial_[t] * system.lack[t];
    }
    if (slope <= 0)
        return false;
    const double length = std::min(pace * gap / slope, 1.0);
    for (std::size_t t = 0; t < u.size(); ++t)
        trial_[t] =
            std::clamp(u[t] + length * trial_[t], 0.0, static_cast<double>(system.chains[t].end));
    return true;
}

double chain_ascent::run(chain_system& system, value_type allowed, effort how, meter& work) {
    namespace tuning = median_tuning;
    const auto enough = static_cast<double>(allowed);
    trial_ = system.multiplier;
    double best = try_multipliers(system, work);
    blend(system, how.newest, work);
    for (unsigned step = 0, idle = 0; step < how.steps && best <= enough; ++step) {
        if (!step_from(system, enough + 1 - best)) {
            system.share.assign(best_.chosen.begin(), best_.chosen.end());
            break;
        }
        const double bound = try_multipliers(system, work);
        const double agreement = blend(system, how.newest, work);
        if (bound > best) {
            best = bound;
            system.multiplier.swap(trial_);
            pace = std::min(agreement >= 0 ? pace * tuning::pace_rise : pace, tuning::most_pace);
            idle = 0;
        } else if (++idle == tuning::patience) {
            pace = std::max(pace * tuning::pace_fall, tuning::least_pace);
            idle = 0;
        }
    }
    return best;
}

} // namespace boost_tww::detail
