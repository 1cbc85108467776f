#include "relaxation/certificate.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace boost_tww::detail {

std::optional<unsigned> fraction_bits(double magnitude) {
    const int spare = 59 - std::ilogb(magnitude + 1);
    if (spare < 0)
        return std::nullopt;
    return static_cast<unsigned>(std::min(spare, 30));
}

certificate::certificate(std::vector<value_type> scores, value_type constant, unsigned shift,
                         std::uint32_t k)
    : scores_(std::move(scores)), shift_(shift), constant_(constant), total_(constant) {
    BOOST_ASSERT(0 < k && k <= scores_.size());
    std::vector<value_type> best = scores_;
    const auto kth = best.begin() + (k - 1);
    std::nth_element(best.begin(), kth, best.end(), std::greater<>());
    total_ = std::accumulate(best.begin(), kth + 1, total_);
    last_in_ = *kth;
    // With no next score, a choice that lacks an item is one short, or does not exist.
    first_out_ =
        k < best.size() ? *std::max_element(kth + 1, best.end()) : std::min<value_type>(*kth, 0);
}

std::size_t certificate::fewest_for(value_type target) const {
    std::vector<value_type> best = scores_;
    std::sort(best.begin(), best.end(), std::greater<>());
    std::size_t count = 0;
    for (value_type sum = constant_; (sum >> shift_) < target; sum += best[count++])
        if (count == best.size() || best[count] <= 0)
            return best.size() + 1;
    return count;
}

rounded_prices::rounded_prices(const set_system& system, double extra)
    : values(system.groups.size()) {
    double magnitude = extra;
    for (group_id g = 0; g < values.size(); ++g)
        magnitude += system.price[g] * static_cast<double>(system.members[g].size() + 1);
    const std::optional<unsigned> bits = fraction_bits(magnitude);
    if (!bits)
        return; // prices of 0 are a weak bound, but cannot overflow
    shift = *bits;
    const double unit = std::ldexp(1.0, static_cast<int>(shift));
    for (group_id g = 0; g < values.size(); ++g) {
        BOOST_ASSERT(system.price[g] >= 0);
        values[g] = static_cast<value_type>(system.price[g] * unit);
        const group& of = system.groups[g];
        if (of.type == group::kind::overlap && (values[g] >> shift) >= of.weight)
            values[g] = of.weight << shift;
    }
}

// An overlap's price is at most its weight, and a conflict allows one member, so both earn the most
// at j = 1. The j-th member of a clique adds j - 1 to its penalty, which pays while that is at most
// the price.
value_type rounded_prices::surplus(const set_system& system, group_id g) const {
    if (system.groups[g].type != group::kind::clique)
        return values[g];
    const value_type j =
        std::min((values[g] >> shift) + 1, static_cast<value_type>(system.members[g].size()));
    return j * values[g] - (j * (j - 1) / 2 << shift);
}

certificate certify(const set_system& system, meter& work) {
    const value_type top = *std::max_element(system.profit.begin(), system.profit.end());
    const rounded_prices prices(system, static_cast<double>(system.base) +
                                            static_cast<double>(top) * system.k);
    std::vector<value_type> scores = system.profit;
    for (value_type& score : scores)
        score <<= prices.shift;
    value_type constant = system.base << prices.shift;
    for (group_id g = 0; g < system.groups.size(); ++g) {
        if (prices.values[g] == 0)
            continue;
        constant += prices.surplus(system, g);
        for (const item_id i : system.members[g])
            scores[i] -= prices.values[g];
    }
    work.spend(2 * system.size());
    return {std::move(scores), constant, prices.shift, system.k};
}

} // namespace boost_tww::detail
