#ifndef BOOST_TWW_SRC_BAG_TABLES_VALUE_CURVE_HPP
#define BOOST_TWW_SRC_BAG_TABLES_VALUE_CURVE_HPP

#include "bag_tables/priced_search.hpp"

#include <map>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// What is known of the best value as a function of the number of items: choices that lie on or
/// under it, and lines that lie over it. If no choice nets more than N at a price p, then k items
/// are worth at most N + p k. The best such lines touch the upper concave hull of the choices, so
/// only that hull is kept.
class value_curve {
public:
    struct point {
        std::vector<item_id> items;
        value_type value;

        spend_type count; ///< See `bag_layout::count_of`.
    };

    struct line {
        item_price price;
        value_type best_net; ///< An upper bound.
    };

    /// The empty choice is worth `base`.
    explicit value_curve(value_type base) { hull_.emplace(0, point{{}, base, 0}); }

    /// Keeps the choice if it is above the hull.
    void add(point choice);
    void add(const line& bound);

    /// The points of the hull with the most items up to k, and with the fewest above k, if any.
    const point& below(spend_type k) const { return std::prev(hull_.upper_bound(k))->second; }
    const point* above(spend_type k) const;

    /// The most that a known choice nets.
    value_type best_net(item_price price) const;

    /// Whether a known choice lies on the line.
    bool is_exact(const line& l) const { return best_net(l.price) == l.best_net; }

    /// The line that is lowest at k. Null if there is none.
    const line* lowest_at(spend_type k) const;

    const std::vector<line>& lines() const { return lines_; }

private:
    std::map<spend_type, point> hull_;
    std::vector<line> lines_;
};

} // namespace boost_tww::detail

#endif
