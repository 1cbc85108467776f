#include "engine/fixture.hpp"
#include "medians/chain_root.hpp"
#include "medians/swap_descent.hpp"
#include "solve/evaluate.hpp"
#include "solve/first_choices.hpp"
#include "solve/radius_walk.hpp"
#include "solve/service_table.hpp"

#include <boost_tww/points_within.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/within_distance.hpp>

#include <cmath>

using namespace test;

namespace {

/// Points, or a grid with lengths, with weights and costs.
tww::annotated_graph<std::size_t> random_places(std::size_t side, dice& roll) {
    std::vector<std::pair<double, double>> points;
    std::vector<std::size_t> weights;
    std::vector<std::size_t> costs;
    for (std::size_t v = 0; v < side * side; ++v) {
        points.emplace_back(roll.below(1000), roll.below(1000));
        weights.push_back(roll.below(5));
        costs.push_back(4 + roll.below(3));
    }
    const graph roads = grid(side, side);
    const auto length = [&](const auto& e) { return 10 * costs[source(e, roads)]; };
    return (roll.percent(50) ? tww::points_within(points, HUGE_VAL)
                             : tww::within_distance(roads, length, 1'000'000))
        .weights(weights)
        .costs(costs);
}

} // namespace

BOOST_AUTO_TEST_SUITE(chain_suite)

BOOST_AUTO_TEST_CASE(a_core_of_the_sites_gives_a_bound_for_all_of_them) {
    for (std::uint64_t seed = 0; seed < trials(12); ++seed) {
        dice roll(seed);
        const auto g = random_places(22, roll);
        tww::question<> asked;
        asked.goal = tww::goal::least_distance;
        if (seed % 2 == 0)
            asked.k = 2;
        else
            asked.budget = 9;
        if (seed % 3 == 0)
            asked.unreached = 400;
        const std::int64_t least = tww::solve(g, asked).objective;

        const auto& input = intake_with_arcs(g);
        const resolved_question q =
            resolve(input, numbered(asked, *input.numbering), purpose::answer);
        ledger known(1 - value_limit, 0, {});
        const std::vector<vertex_id> first = random_choice(q).value();
        known.offer(-value_of(q, first).value(), first);
        call_limits none;
        meter work(none);
        const auto keep = [&](const std::vector<vertex_id>& chosen, value_type paid) {
            BOOST_REQUIRE(value_of(q, chosen) == paid);
            known.offer(-paid, chosen);
        };
        chain_root(q, known, keep, work).relax_cores(0);
        BOOST_TEST(-known.upper_bound() <= least);
        BOOST_TEST(-known.upper_bound() >= least / 10 * 8);
    }
}

BOOST_AUTO_TEST_CASE(breathing_keeps_to_the_allowance_and_gets_beyond_a_descent) {
    unsigned gains = 0;
    for (std::uint64_t seed = 0; seed < 6; ++seed) {
        dice roll(seed);
        const auto g = random_places(18, roll);
        tww::question<> asked;
        asked.goal = tww::goal::least_distance;
        if (seed % 2 == 0)
            asked.k = 40;
        else
            asked.budget = 200;
        const auto& input = intake_with_arcs(g);
        const resolved_question q =
            resolve(input, numbered(asked, *input.numbering), purpose::answer);
        const std::vector<vertex_id> first = random_choice(q).value();
        value_type least = value_of(q, first).value() + 1;
        call_limits none;
        meter work(none);
        growing_chains chains(q, least, first.size(), work);
        const auto check = [&](const std::vector<item_id>& chosen, value_type paid) {
            const std::vector<vertex_id> vertices = chains.system.solution(chosen);
            BOOST_REQUIRE(seed % 2 == 0 ? vertices.size() == 40 : q.spent_by(vertices) <= 200);
            BOOST_REQUIRE(value_of(q, vertices) == paid);
            BOOST_REQUIRE(paid < std::exchange(least, paid));
        };
        swap_descent descent(chains, work);
        descent.run(chains.sites_among(first), 0, check);
        const value_type descended = least;
        descent.breathe(50'000'000, 0, check);
        gains += least < descended ? 1 : 0;
    }
    BOOST_TEST(gains >= 3);
}

BOOST_AUTO_TEST_CASE(the_walk_brings_a_radius_near_the_least) {
    for (std::uint64_t seed = 0; seed < trials(6); ++seed) {
        dice roll(seed);
        const auto g = random_places(11, roll);
        tww::question<> asked;
        asked.goal = tww::goal::least_radius;
        asked.k = 6;
        const double least = tww::solve(g, asked).radius;

        const auto& input = intake_with_arcs(g);
        const resolved_question q =
            resolve(input, numbered(asked, *input.numbering), purpose::answer);
        call_limits none;
        meter work(none);
        const auto radius_of = [&](const std::vector<vertex_id>& chosen) {
            return radius_for(input, service_by(input, chosen, 1, work), q.total()).value();
        };
        std::vector<vertex_id> best = random_choice(q).value();
        radius_walk walk(q, none);
        for (int turn = 0; turn < 150 && radius_of(best) > least; ++turn) {
            std::sort(best.begin(), best.end());
            if (const auto cover = walk.run(best, radius_of(best), least, 100'000)) {
                BOOST_REQUIRE(cover->size() <= 6 && radius_of(*cover) < radius_of(best));
                best = *cover;
            }
        }
        BOOST_TEST(radius_of(best) <= 1.05 * least);
    }
}

BOOST_AUTO_TEST_SUITE_END()
