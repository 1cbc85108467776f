#include "problem/cover_system.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <numeric>

namespace boost_tww::detail {

void cover_system::add_target(span<site_id> sites, std::uint32_t its_demand,
                              value_type its_weight) {
    BOOST_ASSERT(std::is_sorted(sites.begin(), sites.end()));
    BOOST_ASSERT(1 <= its_demand && its_demand <= sites.size());
    sites_of.entries.insert(sites_of.entries.end(), sites.begin(), sites.end());
    sites_of.end_row();
    demand.push_back(its_demand);
    weight.push_back(its_weight);
}

void cover_system::finish(meter& work) {
    work.spend(4 * size());
    lease = memory_lease(work.limits(),
                         2 * sites_of.bytes() + 2 * sizeof(value_type) * (sites() + targets()));
    targets_of = sites_of.transposed<group_id>(sites());
}

value_type cover_system::cost_of(const std::vector<site_id>& chosen) const {
    value_type sum = 0;
    for (const site_id s : chosen)
        sum += cost[s];
    return sum;
}

std::vector<vertex_id> cover_system::vertices_of(const std::vector<site_id>& chosen) const {
    std::vector<vertex_id> vertices;
    vertices.reserve(chosen.size());
    for (const site_id s : chosen)
        vertices.push_back(vertex[s]);
    return vertices;
}

bool cover_system::has_unit_costs() const {
    return std::all_of(cost.begin(), cost.end(), [](value_type c) { return c == 1; });
}

bool cover_system::has_unit_demands() const {
    return std::all_of(demand.begin(), demand.end(), [](std::uint32_t d) { return d == 1; });
}

feature_set cover_system::features() const {
    feature_set has;
    has.add_if(!has_unit_costs(), feature::costs);
    has.add_if(!has_unit_demands(), feature::demands);
    return has;
}

bool cover_system::is_graph() const {
    for (target_id t{0}; t < targets(); ++t)
        if (sites_of[t].size() != 2 || demand[t] != 1)
            return false;
    return true;
}

bool cover_system::is_cover(const std::vector<site_id>& chosen) const {
    std::vector<std::uint32_t> count(targets());
    for (const site_id s : chosen)
        for (const target_id t : targets_of[s])
            ++count[t];
    return std::equal(count.begin(), count.end(), demand.begin(), std::greater_equal<>());
}

cover_system cover_system::over(const std::vector<site_id>& some, meter& work) const {
    cover_system part;
    part.vertex = numbered_as<vertex_id>(some);
    part.demand = demand;
    part.weight = weight;
    for (const site_id s : some)
        part.cost.push_back(cost[s]);
    part.sites_of = ragged<site_id>::gather(targets(), [&](auto emit) {
        for (site_id i{0}; i < some.size(); ++i)
            for (const target_id t : targets_of[some[i]])
                emit(t, i);
    });
    part.finish(work);
    return part;
}

cover_system as_cover(const set_system& system, meter& work) {
    cover_system cover;
    cover.vertex = system.vertex;
    cover.sites_of.entries.reserve(system.members.entries.size());
    for (group_id g{0}; g < system.groups.size(); ++g)
        switch (system.groups[g].type) {
        case group::kind::overlap:
        case group::kind::threshold:
            cover.add_target(system.members[g], system.groups[g].demand, system.groups[g].weight);
            break;
        case group::kind::clique: BOOST_ASSERT_MSG(false, "a clique is no single target"); break;
        case group::kind::conflict: break;
        }
    for (item_id i{0}; i < system.items(); ++i) {
        cover.cost.push_back(system.cost_of(i));
        if (const value_type own = system.own_profit(i); own > 0)
            cover.add_target({&i, 1}, 1, own);
    }
    cover.finish(work);
    return cover;
}

set_system as_coverage(const cover_system& cover, meter& work) {
    BOOST_ASSERT(cover.has_unit_demands());
    set_system system;
    system.monotone = true;
    system.vertex.resize(cover.sites());
    std::iota(system.vertex.begin(), system.vertex.end(), vertex_id{0});
    for (site_id s{0}; s < cover.sites(); ++s)
        system.profit.push_back(static_cast<value_type>(cover.targets_of[s].size()));
    if (!cover.has_unit_costs()) {
        system.cost = cover.cost;
        system.budget = 0;
    }
    system.allow(system.full_allowance());
    system.share.resize(system.items());
    group_merger merger(system, cover.targets());
    for (target_id t{0}; t < cover.targets(); ++t)
        merger.add({group::kind::overlap, 1}, 0, cover.sites_of[t]);
    merger.finish(work);
    return system;
}

} // namespace boost_tww::detail
