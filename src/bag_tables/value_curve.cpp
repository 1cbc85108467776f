#include "bag_tables/value_curve.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <iterator>

namespace boost_tww::detail {

namespace {

/// Whether b lies strictly above the line from a to c.
bool is_above(const value_curve::point& a, const value_curve::point& b,
              const value_curve::point& c) {
    return (b.value - a.value) * static_cast<value_type>(c.count - a.count) >
           (c.value - a.value) * static_cast<value_type>(b.count - a.count);
}

} // namespace

void value_curve::add(point choice) {
    BOOST_ASSERT(std::all_of(lines_.begin(), lines_.end(), [&](const line& l) {
        return l.price.net(choice.value, choice.count) <= l.best_net;
    }));
    const point& left = below(choice.count);
    const point* const right = above(choice.count);
    if (left.count == choice.count ? choice.value <= left.value
                                   : right != nullptr && !is_above(left, choice, *right))
        return;
    const spend_type count = choice.count;
    const auto added = hull_.insert_or_assign(count, std::move(choice)).first;
    while (std::distance(hull_.begin(), added) >= 2 &&
           !is_above(std::prev(added, 2)->second, std::prev(added)->second, added->second))
        hull_.erase(std::prev(added));
    while (std::distance(added, hull_.end()) > 2 &&
           !is_above(added->second, std::next(added)->second, std::next(added, 2)->second))
        hull_.erase(std::next(added));
}

void value_curve::add(const line& bound) {
    BOOST_ASSERT(best_net(bound.price) <= bound.best_net);
    const auto same = std::find_if(lines_.begin(), lines_.end(),
                                   [&](const line& l) { return l.price == bound.price; });
    if (same == lines_.end())
        lines_.push_back(bound);
    else if (bound.best_net <= same->best_net)
        *same = bound;
}

const value_curve::point* value_curve::above(spend_type k) const {
    const auto next = hull_.upper_bound(k);
    return next == hull_.end() ? nullptr : &next->second;
}

value_type value_curve::best_net(item_price price) const {
    value_type best = no_solution;
    for (const auto& [count, choice] : hull_)
        best = std::max(best, price.net(choice.value, count));
    return best;
}

const value_curve::line* value_curve::lowest_at(spend_type k) const {
    // The whole part is exact, and the fraction only breaks ties.
    const auto height = [k](const line& l) {
        const value_type whole = l.price.gross(l.best_net, k);
        return std::pair(whole, static_cast<double>(l.best_net - l.price.net(whole, k)) /
                                    static_cast<double>(l.price.per));
    };
    const auto lowest =
        std::min_element(lines_.begin(), lines_.end(),
                         [&](const line& a, const line& b) { return height(a) < height(b); });
    return lowest == lines_.end() ? nullptr : &*lowest;
}

} // namespace boost_tww::detail
