#ifndef BOOST_TWW_SRC_BAG_TABLES_PRICED_SEARCH_HPP
#define BOOST_TWW_SRC_BAG_TABLES_PRICED_SEARCH_HPP

#include "bag_tables/part_search.hpp"
#include "problem/bag_layout.hpp"

#include <deque>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// The fraction `amount / per`, with `per` above 0.
struct item_price {
    value_type amount;
    value_type per;

    /// What a choice is worth once its items are paid for, times `per`.
    value_type net(value_type value, spend_type count) const {
        return value * per - amount * static_cast<value_type>(count);
    }

    /// The most that `count` items are worth, if no choice nets more than `best_net`.
    value_type gross(value_type best_net, spend_type count) const {
        return floor_divide(best_net + amount * static_cast<value_type>(count), per);
    }

    double as_double() const { return static_cast<double>(amount) / static_cast<double>(per); }
    bool operator==(const item_price& other) const {
        return amount == other.amount && per == other.per;
    }
};

/// The search for the choice that nets the most at one price, with the number of items left free or
/// given by a count rule. Its values are those of `item_price::net`.
///
/// It first contracts, greedily and exactly, all bags whose tables are small. On narrow graphs
/// nothing is left. What is left falls into parts, which are searched one by one.
class priced_search {
public:
    /// `room` is the factor by which the layout's values can be scaled without overflow, or 0 if
    /// even their sum over all items is too large.
    priced_search(const bag_layout& layout, item_price price, std::optional<count_rule> counting,
                  value_type room, const bag_effort& effort, meter& work);

    item_price price() const { return price_; }

    /// One dive in each open part. Choices that net less than `need` are given up for good.
    void refine(value_type need, std::size_t rows, meter& work);

    /// Whether the best choice is known, or else nets less than some need.
    bool is_exhausted() const;

    /// `no_solution` if there is no choice.
    value_type upper_bound() const;

    /// The best choice found. A part in which none has been found adds nothing to it.
    std::vector<item_id> best() const;

    /// Whether every part has a solution.
    bool has_solution() const;

    /// The number of rows made since the last call.
    std::uint64_t take_rows_made();

private:
    bag_network first_bags(std::optional<count_rule> counting, meter& work);
    void contract_cheaply(bag_network& net, meter& work);
    void start_multipliers(bag_network& net, meter& work) const;
    value_type scaled_upper_bound() const;

    const bag_layout& layout_;
    item_price price_;
    const bag_effort& effort_;
    value_type grain_ = 1;

    /// By column, the bag that is chosen for it if nothing else reaches it, or `no_bag`.
    std::vector<bag_id> fallback_;

    bool is_empty_ = false;
    value_type settled_value_ = 0;
    std::vector<item_id> settled_items_;
    std::deque<part_search> parts_; // the smallest first
    std::uint64_t rows_made_ = 0;
    std::uint64_t rows_reported_ = 0;
};

} // namespace boost_tww::detail

#endif
