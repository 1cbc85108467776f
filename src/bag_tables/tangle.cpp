#include "bag_tables/tangle.hpp"

#include "bag_tables/tuning.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace boost_tww::detail {

tangle tangle_of(const ragged<std::uint32_t>& members, const ragged<std::uint32_t>& columns_of) {
    const std::size_t items = columns_of.rows();
    if (members.entries.size() <= bag_tuning::sparse_list * std::min(items, members.rows()))
        return tangle::sparse;

    // Each layer of a breadth-first search is a cut, and the widest says how good the cuts are.
    std::vector<char> is_item_seen(items);
    std::vector<char> is_column_seen(members.rows());
    std::size_t widest = 0;
    for (std::uint32_t first = 0; first < items; ++first) {
        if (std::exchange(is_item_seen[first], 1) != 0)
            continue;
        for (std::vector<std::uint32_t> layer{first}; !layer.empty();) {
            widest = std::max(widest, layer.size());
            for (const std::uint32_t item : std::exchange(layer, {}))
                for (const std::uint32_t column : columns_of[item])
                    if (std::exchange(is_column_seen[column], 1) == 0)
                        std::copy_if(members[column].begin(), members[column].end(),
                                     std::back_inserter(layer), [&](std::uint32_t other) {
                                         return std::exchange(is_item_seen[other], 1) == 0;
                                     });
        }
    }
    return widest > std::max(bag_tuning::narrow_layer, items / 2) ? tangle::tight : tangle::spread;
}

} // namespace boost_tww::detail
