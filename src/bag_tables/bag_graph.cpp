#include "bag_tables/bag_graph.hpp"

#include <boost/assert.hpp>

#include <utility>

namespace boost_tww::detail {

bag_graph::bag_graph(std::vector<std::vector<column_id>> boundaries, std::size_t columns)
    : boundaries_(std::move(boundaries)) {
    BOOST_ASSERT(
        std::all_of(boundaries_.begin(), boundaries_.end(), [](const std::vector<column_id>& own) {
            return std::is_sorted(own.begin(), own.end());
        }));
    ragged<bag_id> all = ragged<bag_id>::gather(columns, [&](auto emit) {
        for (bag_id bag{0}; bag < bags(); ++bag)
            for (const column_id c : boundaries_[bag])
                emit(c, bag);
    });
    lists_.reserve(columns);
    for (column_id c{0}; c < columns; ++c)
        lists_.push_back({all.start[c], all[c].size()});
    holders_ = std::move(all.entries);
    holders_.push_back(no_bag); // so that an empty list at the end has an address
}

bool bag_graph::are_neighbours(bag_id a, bag_id b) const {
    bool shared = false;
    for_each_of_union(boundaries_[a], boundaries_[b],
                      [&](column_id, std::uint32_t in_a, std::uint32_t in_b) {
                          shared = shared || (in_a != no_vertex && in_b != no_vertex);
                      });
    return shared;
}

void bag_graph::merge(bag_id kept, bag_id removed, std::vector<column_id>& scratch) {
    BOOST_ASSERT(kept != removed);
    scratch.clear();
    for_each_of_union(boundaries_[kept], boundaries_[removed],
                      [&](column_id c, std::uint32_t in_kept, std::uint32_t in_removed) {
                          if (in_kept == no_vertex)
                              holder(c, removed) = kept;
                          else if (in_removed != no_vertex)
                              remove_holder(c, removed);
                          if (in_kept != no_vertex && in_removed != no_vertex &&
                              lists_[c].size == 1)
                              lists_[c].size = 0;
                          else
                              scratch.push_back(c);
                      });
    boundaries_[kept] = scratch;
    std::vector<column_id>().swap(boundaries_[removed]);
}

} // namespace boost_tww::detail
