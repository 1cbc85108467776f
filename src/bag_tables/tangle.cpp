#include "bag_tables/tangle.hpp"

#include "bag_tables/tuning.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace boost_tww::detail {

tangle tangle_of(const ragged<item_id>& members, const ragged<group_id>& groups_of) {
    const std::size_t items = groups_of.rows();
    if (members.entries.size() <= bag_tuning::sparse_list * std::min(items, members.rows()))
        return tangle::sparse;

    // Each layer of a breadth-first search is a cut, and the widest says how good the cuts are.
    std::vector<char> is_item_seen(items);
    std::vector<char> is_group_seen(members.rows());
    std::size_t widest = 0;
    for (item_id first{0}; first < items; ++first) {
        if (std::exchange(is_item_seen[first], 1) != 0)
            continue;
        for (std::vector<item_id> layer{first}; !layer.empty();) {
            widest = std::max(widest, layer.size());
            for (const item_id item : std::exchange(layer, {}))
                for (const group_id g : groups_of[item])
                    if (std::exchange(is_group_seen[g], 1) == 0)
                        std::copy_if(members[g].begin(), members[g].end(),
                                     std::back_inserter(layer), [&](item_id other) {
                                         return std::exchange(is_item_seen[other], 1) == 0;
                                     });
        }
    }
    return widest > std::max(bag_tuning::narrow_layer, items / 2) ? tangle::tight : tangle::spread;
}

} // namespace boost_tww::detail
