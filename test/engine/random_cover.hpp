#ifndef BOOST_TWW_TEST_ENGINE_RANDOM_COVER_HPP
#define BOOST_TWW_TEST_ENGINE_RANDOM_COVER_HPP

#include "engine/fixture.hpp"
#include "problem/cover_question.hpp"
#include "schedule/search_method.hpp"

#include <algorithm>
#include <numeric>

namespace test {

struct cover_shape {
    std::size_t most_sites;
    std::size_t most_targets;
    bool has_costs;
    bool has_demands;
};

/// Of any density. Some have only pairs, some free sites, and some costs near the limit.
inline cover_system random_cover(dice& roll, cover_shape shape, meter& work) {
    cover_system system;
    const std::size_t sites = 2 + roll.below(shape.most_sites - 1);
    const value_type dearest =
        std::array<value_type, 3>{4, 100, value_type{1} << 53}[roll.below(3)];
    for (site_id s{0}; s < sites; ++s) {
        system.vertex.push_back(s);
        system.cost.push_back(shape.has_costs ? roll.amount_below(dearest) : 1);
    }
    const std::size_t density = roll.percent(20) ? 0 : roll.below(50);
    for (std::size_t left = 1 + roll.below(shape.most_targets); left > 0; --left) {
        const std::size_t first = roll.below(sites);
        const std::size_t second = roll.below(sites);
        std::vector<site_id> own;
        for (site_id s{0}; s < sites; ++s)
            if (s == first || s == second || roll.percent(density))
                own.push_back(s);
        const std::size_t most_demand =
            shape.has_demands ? std::min<std::size_t>(own.size(), 3) : 1;
        system.add_target(own, static_cast<std::uint32_t>(1 + roll.below(most_demand)));
    }
    system.finish(work);
    return system;
}

/// Vertex cover with even costs. It keeps repeated edges.
inline cover_system edge_system(std::size_t sites, const edge_list& edges, meter& work) {
    cover_system system;
    system.vertex = first_numbers<vertex_id>(sites);
    system.cost.assign(sites, 1);
    for (const auto& [a, b] : edges)
        system.add_target(std::vector{static_cast<site_id>(std::min(a, b)),
                                      static_cast<site_id>(std::max(a, b))});
    system.finish(work);
    return system;
}

/// There are at least two vertices.
inline edge_list random_edges(std::size_t order, std::size_t count, dice& roll) {
    edge_list edges(count);
    for (auto& [a, b] : edges) {
        a = roll.below(order);
        b = (a + 1 + roll.below(order - 1)) % order;
    }
    return edges;
}

/// Tries every set of up to 16 sites that has all of `with` and none of `without`. It is
/// `value_limit` if none is a cover.
inline value_type least_cost_by_brute_force(const cover_system& system, word with = 0,
                                            word without = 0) {
    std::vector<word> masks(system.targets());
    for (target_id t{0}; t < system.targets(); ++t)
        for (const site_id s : system.sites_of[t])
            masks[t] |= bit(s);
    value_type least = value_limit;
    for (word chosen = 0; chosen < bit(system.sites()); ++chosen) {
        if ((chosen & with) != with || (chosen & without) != 0)
            continue;
        target_id met{0};
        while (met < system.targets() && count_bits(masks[met] & chosen) >= system.demand[met])
            ++met;
        value_type cost = met == system.targets() ? 0 : value_limit;
        for (site_id s{0}; s < system.sites() && cost < least; ++s)
            cost += (chosen & bit(s)) != 0 ? system.cost[s] : 0;
        least = std::min(least, cost);
    }
    return least;
}

inline std::vector<site_id> all_sites(const cover_system& system) {
    auto all = first_numbers<site_id>(system.sites());
    return all;
}

/// The least cost by one method alone, from the cover of all sites and without reductions. It
/// pauses after every turn. Nothing if the method has no proof.
inline maybe_value least_cost_by(const search_method& method, const cover_system& system,
                                 const tww::search_settings& options) {
    call_limits limits;
    meter work(limits);
    cover_question question(system.over(all_sites(system), work), all_sites(system));
    given_sequence no_sequence;
    const search_context context{options, no_sequence, question.known, limits};
    if (system.features().first_beyond(method.serves))
        return std::nullopt;
    if (const auto plan = method.for_cover(question, context)) {
        schedule turns({*plan}, options.threads, question.known, limits);
        try {
            while (turns.run(1)) {
            }
        } catch (const interrupted&) {
            // The thread that settles it halts the others.
        }
    }
    BOOST_REQUIRE(system.is_cover(question.best()));
    if (system.cost_of(question.best()) != question.lower_bound())
        return std::nullopt;
    return question.lower_bound();
}

} // namespace test

#endif
