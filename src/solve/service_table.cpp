#include "solve/service_table.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace boost_tww::detail {

service_table::service_table(const instance& input, std::size_t targets, std::size_t sites,
                             meter& work)
    : lease_(work.limits()), counts_(targets) {
    for (vertex_id t = 0; t < targets; ++t) {
        greatest_demand_ = std::max(greatest_demand_, input.demand(t));
        places_.start.push_back(places_.start.back() +
                                std::min(std::size_t{input.demand(t)} + 1, sites));
    }
    // Two places for each target are no more than the question itself takes.
    lease_.resize((places_.start.back() - std::min(places_.start.back(), 2 * targets)) *
                  sizeof(entry));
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

void service_table::note_nearest(ball_search& search, const std::vector<vertex_id>& sites,
                                 std::size_t count, meter& work) {
    search.visit_nearest(sites, count, work,
                         [this](vertex_id v, std::size_t place, double distance) {
                             note(v, {distance, place});
                         });
}

span<service_table::entry> service_table::nearest(std::size_t target) const {
    return {places_[target].begin(), std::min(counts_[target], places_[target].size())};
}

service_list service_by(const instance& input, std::vector<vertex_id> chosen, std::size_t radius,
                        meter& work) {
    chosen.insert(chosen.end(), input.fixed.begin(), input.fixed.end());
    service_table table(input, input.graph->order(), chosen.size(), work);
    table.note_nearest(*search_of(input, radius), chosen, table.greatest_demand(), work);
    service_list served(input.graph->order(), {HUGE_VAL, 0});
    for (vertex_id v = 0; v < served.size(); ++v)
        if (const std::uint32_t demand = input.demand(v); demand <= table.sites_in_reach(v))
            served[v] = demand == 0 ? service_table::entry{0, 0} : table.nearest(v)[demand - 1];
    return served;
}

std::optional<double> radius_for(const instance& input, const service_list& served,
                                 value_type weight) {
    if (weight <= 0)
        return 0;
    std::vector<std::pair<double, value_type>> targets;
    value_type spare = -weight;
    for (vertex_id v = 0; v < served.size(); ++v)
        if (input.weight(v) > 0 && !std::isinf(served[v].distance)) {
            targets.emplace_back(served[v].distance, input.weight(v));
            spare += input.weight(v);
        }
    if (spare < 0)
        return std::nullopt;
    // The farthest are given up while they can be spared, which is seldom many.
    std::make_heap(targets.begin(), targets.end());
    for (; targets.front().second <= spare; targets.pop_back()) {
        spare -= targets.front().second;
        std::pop_heap(targets.begin(), targets.end());
    }
    return targets.front().first;
}

} // namespace boost_tww::detail
