#include "relaxation/certificate.hpp"

#include "problem/knapsack.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace boost_tww::detail {

namespace {

/// Far more than the relative error of the few floating-point operations behind a charge.
constexpr double rounding_margin = 0x1p-48;

/// A selection among fewer scores than this costs more than it saves.
constexpr std::size_t least_selection = 256;

/// Takes from each score at most `rate` times its cost, and returns the sum of those that stay
/// above 0.
value_type charge(std::vector<value_type>& scores, const std::vector<value_type>& costs,
                  double rate) {
    BOOST_ASSERT(rate >= 0 && costs.size() == scores.size());
    value_type sum = 0;
    for (std::size_t i = 0; i < scores.size(); ++i) {
        scores[i] -= static_cast<value_type>(
            std::min(rate * static_cast<double>(costs[i]) * (1 - rounding_margin),
                     static_cast<double>(value_limit)));
        // The items that are left fit the budget, or have no more than a rounding error left.
        sum = std::min(sum + std::max<value_type>(scores[i], 0), 4 * value_limit);
    }
    return sum;
}

/// The terms of the bound of a system, in fixed point.
struct scored_system {
    scored_system(const set_system& system, meter& work) : scores(system.profit) {
        const value_type top = *std::max_element(scores.begin(), scores.end());
        const rounded_duals duals(system, static_cast<double>(system.base) +
                                              static_cast<double>(top) * (system.k + 1.0));
        shift = duals.shift;
        for (value_type& score : scores)
            score <<= shift;
        constant = system.base << shift;
        for (group_id g{0}; g < system.groups.size(); ++g) {
            if (duals.values[g] == 0)
                continue;
            constant += duals.surplus(system, g);
            for (const item_id i : system.members[g])
                scores[i] -= duals.values[g];
        }
        work.spend(2 * system.size());
    }

    std::size_t fewest_for(value_type target) {
        std::sort(scores.begin(), scores.end(), std::greater<>());
        std::size_t count = 0;
        for (value_type sum = constant; (sum >> shift) < target; sum += scores[count++])
            if (count == scores.size() || scores[count] <= 0)
                return scores.size() + 1;
        return count;
    }

    /// What the scores lack of the target once they are charged at a rate, a budget must make up at
    /// that rate.
    spend_type cheapest_for(value_type target, const std::vector<value_type>& costs) {
        if (target > value_limit >> shift)
            return 0;
        const value_type missing = (target << shift) - constant;
        const double rate = merit_at_gain({scores.begin(), scores.end()}, costs,
                                          static_cast<double>(missing) * (1 - rounding_margin));
        if (rate == 0)
            return 0;
        const double least = static_cast<double>(missing - charge(scores, costs, rate)) / rate;
        return static_cast<spend_type>(std::clamp(std::ceil(least * (1 - rounding_margin)), 0.0,
                                                  static_cast<double>(value_limit)));
    }

    std::vector<value_type> scores;
    value_type constant = 0;
    unsigned shift = 0;
};

} // namespace

std::optional<unsigned> fraction_bits(double magnitude) {
    BOOST_ASSERT(!std::isnan(magnitude) && magnitude > -1);
    const int spare = 59 - std::ilogb(magnitude + 1);
    if (spare < 0)
        return std::nullopt;
    return static_cast<unsigned>(std::min(spare, 30));
}

certificate::certificate(std::vector<value_type> scores, value_type constant, unsigned shift,
                         std::uint32_t k)
    : scores_(std::move(scores)), shift_(shift), total_(constant) {
    BOOST_ASSERT(0 < k && k <= scores_.size());
    // The best k + 1 are kept, and the floor rises whenever twice as many have passed it.
    const std::size_t kept = std::size_t{k} + 1;
    std::vector<value_type> best;
    value_type floor = std::numeric_limits<value_type>::min();
    for (const value_type score : scores_) {
        if (score <= floor)
            continue;
        best.push_back(score);
        if (best.size() == 2 * kept + least_selection) {
            std::nth_element(best.begin(), best.begin() + k, best.end(), std::greater<>());
            floor = best[k];
            best.resize(kept);
        }
    }
    const auto kth = best.begin() + (k - 1);
    std::nth_element(best.begin(), kth, best.end(), std::greater<>());
    total_ = std::accumulate(best.begin(), kth + 1, total_);
    last_in_ = *kth;
    // With no next score, a choice that lacks an item is one short, or does not exist.
    first_out_ =
        k < best.size() ? *std::max_element(kth + 1, best.end()) : std::min<value_type>(*kth, 0);
    BOOST_ASSERT(first_out_ <= last_in_);
}

certificate::certificate(std::vector<value_type> scores, value_type constant, unsigned shift,
                         const std::vector<value_type>& costs, value_type budget)
    : scores_(std::move(scores)), shift_(shift), total_(constant) {
    const double rate = merit_at_budget({scores_.begin(), scores_.end()}, costs, budget);
    // This is at most the scores of the items that fit and of one more, for which the fixed point
    // has room.
    BOOST_ASSERT(budget >= 0 &&
                 rate * static_cast<double>(budget) <= static_cast<double>(4 * value_limit));
    total_ += static_cast<value_type>(
        std::ceil(rate * static_cast<double>(budget) * (1 + rounding_margin)));
    total_ += charge(scores_, costs, rate);
}

rounded_duals::rounded_duals(const set_system& system, double extra)
    : values(system.groups.size()) {
    double magnitude = extra;
    for (group_id g{0}; g < values.size(); ++g)
        magnitude += system.dual[g] * static_cast<double>(system.members[g].size() + 1);
    const std::optional<unsigned> bits = fraction_bits(magnitude);
    if (!bits)
        return; // duals of 0 are a weak bound, but cannot overflow
    shift = *bits;
    const double unit = std::ldexp(1.0, static_cast<int>(shift));
    for (group_id g{0}; g < values.size(); ++g) {
        BOOST_ASSERT(system.dual[g] >= 0);
        values[g] = static_cast<value_type>(system.dual[g] * unit);
        const group& of = system.groups[g];
        if ((of.type == group::kind::overlap || of.type == group::kind::threshold) &&
            (values[g] >> shift) >= of.weight)
            values[g] = of.weight << shift;
    }
}

// An overlap's dual is at most its weight, and a conflict allows one member, so both earn the most
// at j = 1. The j-th member of a clique adds j - 1 to its penalty, which pays while that is at most
// the dual. A threshold of weight w earns w - j (w - y) if j meets its demand, so the most at that
// demand or at j = 0.
value_type rounded_duals::surplus(const set_system& system, group_id g) const {
    switch (system.groups[g].type) {
    case group::kind::overlap:
    case group::kind::conflict: return values[g];
    case group::kind::threshold: {
        const group& own = system.groups[g];
        const value_type whole = own.weight << shift;
        const value_type multiplier = whole - values[g];
        BOOST_ASSERT(0 <= multiplier && multiplier <= whole);
        return multiplier > whole / own.demand ? 0 : whole - own.demand * multiplier;
    }
    case group::kind::clique: break;
    }
    const value_type j =
        std::min((values[g] >> shift) + 1, static_cast<value_type>(system.members[g].size()));
    return j * values[g] - (j * (j - 1) / 2 << shift);
}

certificate certify(const set_system& system, meter& work) {
    scored_system scored(system, work);
    if (system.budget)
        return {std::move(scored.scores), scored.constant, scored.shift, system.cost,
                *system.budget};
    return {std::move(scored.scores), scored.constant, scored.shift, system.k};
}

spend_type least_allowance(const set_system& system, value_type target, meter& work) {
    BOOST_ASSERT(static_cast<spend_type>(system.allowance()) == system.full_allowance());
    scored_system scored(system, work);
    return system.budget ? scored.cheapest_for(target, system.cost) : scored.fewest_for(target);
}

} // namespace boost_tww::detail
