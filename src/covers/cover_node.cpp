#include "covers/cover_node.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <limits>
#include <numeric>

namespace boost_tww::detail {

namespace {

void lease_memory(cover_node& node, meter& work) {
    constexpr std::size_t per_site_or_target = 40; // with the relaxation's own arrays
    node.lease =
        memory_lease(work.limits(), sizeof(target_id) * node.targets_of.entries.capacity() +
                                        per_site_or_target * (node.sites() + node.targets()));
}

/// Takes the sites of the targets that have none to spare. One pass is enough, since taking a site
/// changes no target's spare ones. False if a target has too few.
bool take_forced(const cover_node& node, std::vector<decision>& decisions) {
    std::vector<std::int32_t> spare(node.targets());
    for (site_id s{0}; s < node.sites(); ++s)
        if (decisions[s] != decision::drop)
            for (const target_id t : node.targets_of[s])
                ++spare[t];
    std::int32_t least = 1;
    for (target_id t{0}; t < node.targets(); ++t)
        least = std::min(least, spare[t] -= static_cast<std::int32_t>(node.demand[t]));
    for (site_id s{0}; least == 0 && s < node.sites(); ++s)
        if (decisions[s] == decision::open &&
            std::any_of(node.targets_of[s].begin(), node.targets_of[s].end(),
                        [&](target_id t) { return spare[t] == 0; }))
            decisions[s] = decision::take;
    return least >= 0;
}

} // namespace

cover_node cover_node::whole(const cover_system& system, meter& work) {
    work.spend(3 * system.size());
    cover_node node;
    node.original.resize(system.sites());
    std::iota(node.original.begin(), node.original.end(), site_id{0});
    node.cost = system.cost;
    node.targets_of = system.targets_of;
    node.demand = system.demand;
    node.share.resize(system.sites());
    node.multiplier.assign(system.targets(), std::numeric_limits<float>::max());
    for (site_id s{0}; s < system.sites(); ++s) {
        const span<target_id> targets = system.targets_of[s];
        for (const target_id t : targets)
            node.multiplier[t] =
                std::min(node.multiplier[t],
                         static_cast<float>(system.cost[s]) / static_cast<float>(targets.size()));
    }
    lease_memory(node, work);
    return node;
}

std::optional<cover_node> cover_node::restricted(std::vector<decision> decisions,
                                                 meter& work) const {
    work.spend(500 + 2 * size());
    if (!take_forced(*this, decisions))
        return std::nullopt;
    cover_node rest;
    rest.taken = taken;
    rest.spent = spent;
    std::vector<std::uint32_t> lacking = demand;
    std::size_t most_entries = 0;
    std::size_t most_sites = 0;
    for (site_id s{0}; s < sites(); ++s) {
        if (decisions[s] == decision::open) {
            most_entries += targets_of[s].size();
            ++most_sites;
        } else if (decisions[s] == decision::take) {
            rest.taken.push_back(original[s]);
            rest.spent += cost[s];
            for (const target_id t : targets_of[s])
                lacking[t] -= lacking[t] > 0 ? 1 : 0;
        }
    }

    std::vector<target_id> renamed(targets(), no_group);
    rest.demand.reserve(targets());
    rest.multiplier.reserve(targets());
    for (target_id t{0}; t < targets(); ++t)
        if (lacking[t] > 0) {
            renamed[t] = target_id(rest.targets());
            rest.demand.push_back(lacking[t]);
            rest.multiplier.push_back(multiplier[t]);
        }

    rest.original.reserve(most_sites);
    rest.cost.reserve(most_sites);
    rest.share.reserve(most_sites);
    rest.targets_of.start.reserve(most_sites + 1);
    std::vector<target_id>& entries = rest.targets_of.entries;
    entries.resize(most_entries);
    std::size_t end = 0;
    for (site_id s{0}; s < sites(); ++s) {
        if (decisions[s] != decision::open)
            continue;
        for (const target_id t : targets_of[s]) {
            entries[end] = renamed[t];
            end += renamed[t] != no_group ? 1 : 0;
        }
        if (end == rest.targets_of.start.back())
            continue;
        rest.targets_of.start.push_back(end);
        rest.original.push_back(original[s]);
        rest.cost.push_back(cost[s]);
        rest.share.push_back(share[s]);
    }
    entries.resize(end);
    BOOST_ASSERT_MSG(
        end >= std::accumulate(rest.demand.begin(), rest.demand.end(), std::size_t{rest.targets()}),
        "each target has a site to spare");
    lease_memory(rest, work);
    return rest;
}

} // namespace boost_tww::detail
