#include "solve/service_table.hpp"

#include <algorithm>

namespace boost_tww::detail {

service_table::service_table(const instance& input, std::size_t targets, std::size_t sites)
    : counts_(targets) {
    for (vertex_id t = 0; t < targets; ++t)
        places_.start.push_back(places_.start.back() +
                                std::min(std::size_t{input.demand(t)} + 1, sites));
    places_.entries.resize(places_.start.back());
}

void service_table::note(std::size_t target, entry site) {
    entry* const first = places_.entries.data() + places_.start[target];
    const std::size_t room = places_[target].size();
    std::size_t place = std::min(counts_[target]++, room);
    for (; place > 0 && site.distance < first[place - 1].distance; --place)
        if (place < room)
            first[place] = first[place - 1];
    if (place < room)
        first[place] = site;
}

span<service_table::entry> service_table::nearest(std::size_t target) const {
    return {places_[target].begin(), std::min(counts_[target], places_[target].size())};
}

} // namespace boost_tww::detail
