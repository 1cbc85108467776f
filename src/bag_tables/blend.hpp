#ifndef BOOST_TWW_SRC_BAG_TABLES_BLEND_HPP
#define BOOST_TWW_SRC_BAG_TABLES_BLEND_HPP

#include "bag_tables/priced_search.hpp"

#include <vector>

namespace boost_tww::detail {

/// The choices that lie between two others.
///
/// The items in which the two differ fall into pieces that share no conflict, and no target that
/// the common items leave open. Each piece can be taken from either choice, and changes the count
/// and the value by amounts of its own. If both choices are best at one price then so is every
/// blend, and a subset sum over the pieces often comes to any count in between.
class blend {
public:
    blend(const bag_layout& layout, const std::vector<item_id>& first,
          const std::vector<item_id>& second, meter& work);

    /// The blend that nets the most at a price. Ties go to the first choice.
    std::vector<item_id> best_at(item_price price) const;

    /// Good blends with counts near k, the nearest first: one of k if there is one, and the next
    /// below and above. `price` is about what an item is worth there.
    std::vector<std::vector<item_id>> around(spend_type k, item_price price, meter& work) const;

private:
    /// What changes if a piece is taken from the second choice.
    struct piece {
        std::int64_t count = 0;
        value_type value = 0;
    };
    struct differing_item {
        item_id item;
        std::uint32_t piece;
        bool in_second;
    };

    static value_type net(const piece& p, item_price price) {
        return p.value * price.per - price.amount * p.count;
    }
    std::vector<item_id> items(const std::vector<char>& from_second) const;

    std::vector<item_id> common_;
    std::vector<differing_item> differing_;
    std::vector<piece> pieces_;
    spend_type first_count_;
};

} // namespace boost_tww::detail

#endif
