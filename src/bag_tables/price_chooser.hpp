#ifndef BOOST_TWW_SRC_BAG_TABLES_PRICE_CHOOSER_HPP
#define BOOST_TWW_SRC_BAG_TABLES_PRICE_CHOOSER_HPP

#include "bag_tables/value_curve.hpp"

#include <optional>

namespace boost_tww::detail {

/// Chooses the prices at which to search, and keeps them small enough for exact sums.
///
/// First it probes outwards from a guess until there are best choices with at most k items and with
/// more. A probe lies just beside a whole number: with even weights many counts tie at a whole
/// price, and the two sides of it give the fewest and the most. Then it takes the price at which
/// the two choices tie, which either finds a choice above them or proves that there is none.
///
/// Under a budget a price is that of one unit of cost, and the whole numbers are prices of the mean
/// cost.
class price_chooser {
public:
    explicit price_chooser(const bag_layout& layout);

    /// The factor by which values can be scaled. 0 if there is no room for prices at all.
    value_type room() const { return room_; }

    /// Whether a search at this price cannot overflow.
    bool fits(item_price price) const;

    /// The price at which a best choice reaches everything, if any choice does, with the fewest
    /// items.
    std::optional<item_price> for_everything() const;

    /// `guess` is about what the k-th item is worth, and `open` a price whose search can go on.
    /// Nothing once no price can lower the bound at k.
    std::optional<item_price> next(const value_curve& curve, spend_type k, double guess,
                                   std::optional<item_price> open);

    /// A price near a number. There is room.
    item_price close_to(double price) const;

    /// Begins the probes for another k.
    void restart() { probes_ = 0; }

    /// The price at which two choices of different counts net the same, or one near it.
    item_price tie(const value_curve::point& fewer, const value_curve::point& more) const;

private:
    item_price within_limits(value_type amount, value_type per) const;
    item_price beside(value_type whole, int side) const;
    item_price probe(const value_curve& curve, int side, double guess);

    const bag_layout& layout_;
    value_type least_whole_;
    value_type most_whole_;
    value_type room_ = 0;
    value_type nudge_ = 1; // a probe lies one part in so many beside its whole number
    unsigned probes_ = 0;
    bool is_probing_ = false; // whether the last price was a probe
};

} // namespace boost_tww::detail

#endif
