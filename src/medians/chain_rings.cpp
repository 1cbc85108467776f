#include "medians/chain_rings.hpp"

#include "relaxation/certificate.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace boost_tww::detail {

namespace {

/// Calls `visit(links, low, high)` for each ring of a chain: its first so many sites ask `low` at
/// most, and the next asks `high`.
template <class Visit>
void for_each_ring(const chain& own, value_type horizon, const Visit& visit) {
    BOOST_ASSERT(horizon <= own.end);
    for (std::size_t links = 1; links <= own.sites.size() && own.payments[links - 1] < horizon;
         ++links)
        if (const value_type high =
                links < own.sites.size() ? std::min(own.payments[links], horizon) : horizon;
            high > own.payments[links - 1])
            visit(links, own.payments[links - 1], high);
}

} // namespace

ring_size::ring_size(const chain_system& system, const std::vector<value_type>& horizons) {
    for (std::size_t t = 0; t < horizons.size(); ++t) {
        std::size_t longest = 0;
        for_each_ring(system.chains[t], horizons[t],
                      [&](std::size_t own, value_type, value_type) { entries += longest = own; });
        links += longest;
        weight += static_cast<double>(horizons[t]);
    }
}

chain_rings::chain_rings(const chain_system& system, const std::vector<value_type>& horizons,
                         meter& work)
    : ceiling(std::accumulate(horizons.begin(), horizons.end(), system.base)),
      lease(work.limits()) {
    relaxed.multipliers.shift = fraction_bits(static_cast<double>(ceiling)).value_or(0);
    const double scale = std::ldexp(1.0, static_cast<int>(relaxed.multipliers.shift));
    for (std::size_t t = 0; t < horizons.size(); ++t)
        for_each_ring(
            system.chains[t], horizons[t], [&](std::size_t links, value_type low, value_type high) {
                lease.grow(sizeof(vertex_id) * links + 2 * sizeof(value_type));
                problem.weights.push_back(high - low);
                const double below = std::clamp(system.multiplier[t] - static_cast<double>(low),
                                                0.0, static_cast<double>(high - low));
                relaxed.multipliers.values.push_back(
                    std::min(static_cast<value_type>(below * scale),
                             (high - low) << relaxed.multipliers.shift));
            });
    const auto list_rings = [&](auto emit) {
        vertex_id ring = 0;
        for (std::size_t t = 0; t < horizons.size(); ++t)
            for_each_ring(system.chains[t], horizons[t],
                          [&](std::size_t links, value_type, value_type) {
                              work.spend(4 * links);
                              for (std::size_t i = 0; i < links; ++i)
                                  emit(system.chains[t].sites[i], ring);
                              ++ring;
                          });
    };
    const vertex_id rings = checked_order(problem.weights.size());
    problem.reach = reach_by_lists(ragged<vertex_id>::gather(system.sites(), list_rings), rings);
    problem.candidates.assign(system.sites(), 1);
    if (system.rule == site_count::within_budget) {
        problem.rule.budget = 0;
        problem.costs = system.cost;
    }
    relaxed.shares.reserve(system.sites());
    for (const double share : system.share)
        relaxed.shares.push_back(static_cast<float>(share));
}

} // namespace boost_tww::detail
