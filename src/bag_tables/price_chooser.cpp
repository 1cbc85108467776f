#include "bag_tables/price_chooser.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace boost_tww::detail {

// Above the best profit nothing is worth choosing. Where fewer items may be chosen no price is
// below 0. Otherwise it may take a reward that outweighs everything.
//
// Why no sum overflows. Let P be 1 more than the larger size of those two limits. Every price p
// that leaves this class `fits`: |p| times the mean cost is at most P, and its denominator at most
// `room_`. All items together cost at most `bags` times the mean, and so pay at most `bags` P. A
// sum of profits and payments is thus at most `magnitude` in size. A search scales it by the
// denominator and a grain, together no more than `room_`, which leaves it within a quarter of
// `value_limit`. The multipliers have the rest: see `deepest_multiplier`.
price_chooser::price_chooser(const bag_layout& layout)
    : layout_(layout), least_whole_(layout.allows_fewer ? 0 : -layout.total - 1),
      most_whole_(layout.best_profit + 1) {
    const double bags = layout.bags() + 1.0;
    const double magnitude = layout.summed_profit + static_cast<double>(layout.base) +
                             bags * static_cast<double>(std::max(most_whole_, -least_whole_) + 1);
    // The hull multiplies values by counts.
    if (static_cast<double>(layout.total) * (static_cast<double>(layout.total_count) + 1) <
        static_cast<double>(value_limit))
        room_ = static_cast<value_type>(static_cast<double>(value_limit) / 4 / magnitude);
    if (room_ < layout.mean_cost)
        room_ = 0;
    while (nudge_ < 2 * value_type{layout.bags()} && 2 * nudge_ <= room_ / layout.mean_cost)
        nudge_ *= 2;
}

bool price_chooser::fits(item_price price) const {
    const auto most = static_cast<double>(std::max(most_whole_, -least_whole_) + 1);
    return 0 < price.per && price.per <= room_ &&
           std::abs(price.as_double()) * static_cast<double>(layout_.mean_cost) <=
               most * (1 + 1e-9);
}

item_price price_chooser::beside(value_type whole, int side) const {
    whole = std::clamp(whole, least_whole_, most_whole_);
    return {whole * nudge_ + (whole == least_whole_ ? 1 : side), nudge_ * layout_.mean_cost};
}

std::optional<item_price> price_chooser::for_everything() const {
    if (room_ == 0 || (!layout_.monotone && nudge_ <= layout_.bags()))
        return std::nullopt;
    if (!layout_.monotone)
        return item_price{1, nudge_ * layout_.mean_cost};
    // If the dearest item costs the lightest weight, whatever is left out is worth an item of its
    // own.
    value_type dearest = 1;
    for (const value_type cost : layout_.cost)
        dearest = std::max(dearest, cost);
    if (dearest > room_)
        return std::nullopt;
    value_type lightest = most_whole_;
    for (const column& c : layout_.columns)
        lightest = std::min(lightest, c.weight);
    for (const value_type own : layout_.own_profit)
        lightest = own > 0 ? std::min(lightest, own) : lightest;
    return item_price{lightest, dearest};
}

item_price price_chooser::tie(const value_curve::point& fewer,
                              const value_curve::point& more) const {
    BOOST_ASSERT(room_ > 0 && fewer.count < more.count);
    value_type amount = more.value - fewer.value;
    auto per = static_cast<value_type>(more.count - fewer.count);
    if (const value_type common = std::gcd(amount, per); per / common <= room_) {
        amount /= common;
        per /= common;
    } else {
        amount = std::llround(static_cast<double>(amount) / static_cast<double>(per) *
                              static_cast<double>(room_));
        per = room_;
    }
    return within_limits(amount, per);
}

item_price price_chooser::within_limits(value_type amount, value_type per) const {
    return {std::clamp(amount, least_whole_ * per, most_whole_ * per / layout_.mean_cost), per};
}

item_price price_chooser::close_to(double price) const {
    BOOST_ASSERT(room_ > 0 && !std::isnan(price));
    price = std::clamp(price, static_cast<double>(least_whole_), static_cast<double>(most_whole_));
    value_type per = 1;
    while (static_cast<double>(per) * std::abs(price) < bag_tuning::price_steps &&
           per / bag_tuning::price_steps < layout_.mean_cost && 2 * per <= room_)
        per *= 2;
    return within_limits(std::llround(price * static_cast<double>(per)), per);
}

/// The next price above (side 1) or below (-1) all that have been tried.
item_price price_chooser::probe(const value_curve& curve, int side, double guess) {
    is_probing_ = true;
    const auto mean_cost = static_cast<double>(layout_.mean_cost);
    if (curve.lines().empty())
        return beside(std::max<value_type>(std::llround(guess * mean_cost), 1), 1);
    double farthest = -HUGE_VAL;
    for (const value_curve::line& l : curve.lines())
        farthest = std::max(farthest, side * l.price.as_double() * mean_cost);
    // Small prices are met one by one at first. Large ones move by a share of their size.
    const double stride = std::max(std::abs(farthest) / bag_tuning::whole_prices_below, 0.5) *
                          std::exp2(std::min(probes_++, 60U));
    const double whole = std::min(std::ceil(farthest) + std::floor(std::max(stride - 1, 0.0)),
                                  static_cast<double>(value_limit));
    return beside(side * static_cast<value_type>(whole), side);
}

std::optional<item_price> price_chooser::next(const value_curve& curve, spend_type k, double guess,
                                              std::optional<item_price> open) {
    if (room_ == 0)
        return std::nullopt;
    const value_curve::point& fewer = curve.below(k);
    const value_curve::point* const more = curve.above(k);
    std::optional<item_price> price;
    if (more != nullptr || fewer.count == k) {
        // No line can lie below the hull, so a price is as good as any if its best known choice
        // touches it at k.
        const value_type on_hull =
            fewer.value + (more == nullptr
                               ? 0
                               : floor_divide((more->value - fewer.value) *
                                                  static_cast<value_type>(k - fewer.count),
                                              static_cast<value_type>(more->count - fewer.count)));
        const value_curve::line* const lowest = curve.lowest_at(k);
        if (lowest != nullptr && lowest->price.gross(lowest->best_net, k) <= on_hull)
            return std::nullopt;
        if (open && (!is_probing_ || more == nullptr) &&
            open->gross(curve.best_net(*open), k) <= on_hull)
            return open;
    }
    if (more == nullptr || fewer.count == 0)
        price = probe(curve, more == nullptr ? -1 : 1, guess);
    if (more != nullptr && (!price || price->as_double() >= tie(fewer, *more).as_double())) {
        price = tie(fewer, *more);
        is_probing_ = false;
    }
    const auto is_done = [&](const value_curve::line& l) {
        return l.price == *price && curve.is_exact(l);
    };
    return std::any_of(curve.lines().begin(), curve.lines().end(), is_done) ? std::nullopt : price;
}

} // namespace boost_tww::detail
