#include "heuristics/shift_table.hpp"

#include <algorithm>
#include <utility>

namespace boost_tww::detail {

shift_table::shift_table(const bag_layout& layout, meter& work)
    : layout_(layout), work_(work),
      lease_(work.limits(),
             2 * sizeof(void*) * layout.bags() + sizeof(lane_set) * layout.columns.size()),
      made_(layout.bags()), shared_(layout.bags()), holders_(layout.columns.size()) {}

/// Those that differ from it in the fewest columns.
std::vector<bag_id> shift_table::similar_to(bag_id bag) {
    std::vector<bag_id> met;
    for (const column_id c : layout_.columns_of[bag]) {
        for (const bag_id other : layout_.members[c])
            if (shared_[other]++ == 0)
                met.push_back(other);
        work_.spend(layout_.members[c].size());
    }
    std::vector<std::pair<std::int64_t, bag_id>> ranked;
    ranked.reserve(met.size());
    for (const bag_id other : met)
        if (const std::int64_t shared = std::exchange(shared_[other], 0); other != bag)
            ranked.emplace_back(
                static_cast<std::int64_t>(layout_.columns_of[other].size()) - 2 * shared, other);
    const std::size_t kept = std::min(ranked.size(), shift_lanes);
    std::partial_sort(ranked.data(), ranked.data() + kept, ranked.data() + ranked.size());
    met.resize(kept);
    for (std::size_t i = 0; i < kept; ++i)
        met[i] = ranked[i].second;
    return met;
}

const shifts& shift_table::make(bag_id bag) {
    auto own = std::make_unique<shifts>();
    own->profit.fill(barred);
    lane_set all = 0;
    std::vector<column_id> met;
    const std::vector<bag_id> similar = similar_to(bag);
    for (std::size_t lane = 0; lane < similar.size(); ++lane) {
        const bag_id to = own->to[lane] = similar[lane];
        own->profit[lane] = static_cast<float>(layout_.own_profit[to] - layout_.own_profit[bag]);
        own->cost[lane] = static_cast<float>(layout_.cost[to] - layout_.cost[bag]);
        all |= lane_set{1} << lane;
        for (const column_id c : layout_.columns_of[to]) {
            if (holders_[c] == 0)
                met.push_back(c);
            holders_[c] |= lane_set{1} << lane;
        }
        work_.spend(20 + 2 * layout_.columns_of[to].size());
    }
    std::vector<shift_term>& terms = own->terms;
    terms.reserve(met.size() + layout_.columns_of[bag].size() + 1);
    for (const column_id c : layout_.columns_of[bag])
        if (const lane_set lacking = all & ~std::exchange(holders_[c], 0); lacking != 0)
            terms.push_back({delta_of(c, true), lacking});
    for (const column_id c : met)
        if (const lane_set holding = std::exchange(holders_[c], 0); holding != 0)
            terms.push_back({delta_of(c, false), holding});
    if (terms.size() % 2 != 0)
        terms.push_back({static_cast<std::uint32_t>(2 * holders_.size()), 0});
    terms.shrink_to_fit();
    lease_.grow(sizeof(shifts) + terms.size() * sizeof(shift_term));
    return *(made_[bag] = std::move(own));
}

} // namespace boost_tww::detail
