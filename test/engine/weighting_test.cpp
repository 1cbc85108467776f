#include "engine/random_cover.hpp"
#include "solve/least_improver.hpp"

using namespace test;

BOOST_AUTO_TEST_SUITE(weighting_suite)

BOOST_AUTO_TEST_CASE(it_finds_least_covers_and_its_state_stays_consistent) {
    call_limits limits;
    meter work(limits);
    std::size_t missed = 0;
    for (std::uint64_t seed = 0; seed < trials(300); ++seed) {
        dice roll(seed);
        const cover_system system =
            random_cover(roll, {14, 40, seed % 2 == 0, seed % 3 == 0}, work);
        weighting_search search(system, {}, even_penalties(system, {}), all_sites(system), seed,
                                work);
        value_type best = system.cost_of(all_sites(system));
        for (int run = 0; run < 10; ++run) {
            if (const auto found = search.run(best - 1, 20'000)) {
                BOOST_REQUIRE(system.is_cover(*found) && system.cost_of(*found) < best);
                best = system.cost_of(*found);
            }
            BOOST_REQUIRE(search.state().is_consistent());
        }
        missed += best > least_cost_by_brute_force(system) ? 1 : 0;
    }
    BOOST_TEST(missed <= trials(9));
}

BOOST_AUTO_TEST_CASE(it_keeps_to_side_conditions_and_targets) {
    std::size_t feasible = 0;
    std::size_t missed = 0;
    for (std::uint64_t seed = 0; seed < trials(600); ++seed) {
        engine_case c(seed, all_problems[seed % 4], 11);
        const value_type most = c.p.reached_weight(c.candidates);
        least_record least{c.p, most - (c.roll.percent(50) ? most / 4 : 0)};
        least_improver(least, c.limits).run(200'000);
        std::size_t fewest = 0;
        while (fewest <= c.candidates.size() && c.truth.optimum(fewest) < least.target)
            ++fewest;
        BOOST_TEST_INFO("seed " << seed);
        BOOST_REQUIRE(!least.best || c.value(*least.best) >= least.target);
        if (0 < fewest && fewest <= c.candidates.size()) {
            ++feasible;
            missed += !least.best || least.best_spends > fewest ? 1 : 0;
        }
    }
    BOOST_TEST(feasible > trials(300));
    BOOST_TEST(missed <= trials(18));
}

BOOST_AUTO_TEST_CASE(a_window_finds_only_members_that_can_leave) {
    call_limits limits;
    meter work(limits);
    for (std::uint64_t seed = 0; seed < trials(150); ++seed) {
        dice roll(seed);
        const graph g = narrow_graph(3 + roll.below(25), 4, roll);
        const reference truth(to_matrix(g), tww::problem::connected_dominating_set);
        const auto shared = intake(g).graph;
        const item_graph among(dynamic_cast<const compact_graph&>(*shared));
        cut_finder cuts(among, work);
        const std::size_t order = num_vertices(g);
        const std::size_t window = roll.percent(50) ? order : 1 + roll.below(order);
        cover_system sites;
        sites.vertex.resize(order);
        sites.cost.resize(order);
        sites.finish(work);
        choice_state all(sites, {}, work);
        for (const site_id s : all_sites(sites))
            all.add(s);
        const auto loose = cuts.loose_members(site_id(roll.below(order)), window, all);
        for (vertex_id v = 0; v < order; ++v) {
            vertex_list rest(order);
            std::iota(rest.begin(), rest.end(), std::size_t{0});
            rest.erase(rest.begin() + v);
            const bool is_loose = std::count(loose.begin(), loose.end(), v) > 0;
            BOOST_TEST_INFO("seed " << seed << ", vertex " << v);
            BOOST_REQUIRE(truth.value(rest) ? is_loose || window < order : !is_loose);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
