#include "bag_tables/bag_method.hpp"
#include "covers/cover_bound.hpp"
#include "covers/cover_branching.hpp"
#include "engine/random_cover.hpp"
#include "reductions/full_cover.hpp"
#include "solve/cover_solver.hpp"

#include <limits>

using namespace test;

namespace {

cover_shape small_shape(std::uint64_t seed) {
    return {13, 30, seed % 2 == 0, seed % 3 == 0};
}

} // namespace

BOOST_AUTO_TEST_SUITE(cover_suite)

BOOST_AUTO_TEST_CASE(any_multipliers_give_true_bounds) {
    call_limits limits;
    meter work(limits);
    std::size_t above_zero = 0;
    for (std::uint64_t seed = 0; seed < trials(600); ++seed) {
        dice roll(seed);
        const cover_system system = random_cover(roll, small_shape(seed), work);
        cover_node node = cover_node::whole(system, work);
        for (float& multiplier : node.multiplier)
            multiplier *= static_cast<float>(roll.below(20)) / 10;
        if (roll.percent(10))
            node.multiplier[0] = roll.percent(50) ? std::numeric_limits<float>::infinity()
                                                  : std::numeric_limits<float>::quiet_NaN();
        const cover_bound bound(node, work);
        const value_type least = least_cost_by_brute_force(system);
        BOOST_TEST_INFO("seed " << seed);
        BOOST_REQUIRE(bound.least_cost() <= least);
        for (site_id s{0}; s < system.sites(); ++s) {
            BOOST_REQUIRE(bound.least_with(s) <= least_cost_by_brute_force(system, bit(s), 0));
            BOOST_REQUIRE(bound.least_without(s) <= least_cost_by_brute_force(system, 0, bit(s)));
        }
        above_zero += bound.least_cost() > 0 ? 1 : 0;
    }
    BOOST_TEST(above_zero > trials(300));
}

BOOST_AUTO_TEST_CASE(the_reductions_keep_the_least_cost) {
    call_limits limits;
    meter work(limits);
    for (std::uint64_t seed = 0; seed < trials(1500); ++seed) {
        dice roll(seed);
        const cover_system system = random_cover(roll, small_shape(seed), work);
        const cover_kernel kernel = reduce_full_cover(system, work);
        value_type cost = kernel.spent();
        for (const cover_system& part : kernel.parts)
            cost += least_cost_by_brute_force(part);
        BOOST_TEST_INFO("seed " << seed);
        BOOST_REQUIRE_EQUAL(cost, least_cost_by_brute_force(system));
    }
}

BOOST_AUTO_TEST_CASE(each_search_alone_agrees_with_brute_force) {
    call_limits limits;
    meter work(limits);
    std::size_t by_tables = 0;
    for (std::uint64_t seed = 0; seed < trials(1500); ++seed) {
        dice roll(seed);
        const cover_system system = random_cover(roll, small_shape(seed), work);
        const value_type least = least_cost_by_brute_force(system);
        for (const bool pruning : {true, false}) {
            BOOST_TEST_INFO("seed " << seed << ", pruning " << pruning);
            BOOST_REQUIRE(least_cost_by(cover_branching_method(), system,
                                        settings(tww::method::branch_and_bound, pruning)) == least);
        }
        // The tables serve neither demands nor the greatest costs.
        if (const maybe_value found = least_cost_by(bag_method(tiny_effort(roll)), system,
                                                    settings(tww::method::bag_tables))) {
            BOOST_TEST_INFO("seed " << seed);
            BOOST_REQUIRE_EQUAL(*found, least);
            ++by_tables;
        }
    }
    BOOST_TEST(by_tables > trials(750));
}

BOOST_AUTO_TEST_CASE(the_whole_solver_agrees_with_brute_force) {
    for (std::uint64_t seed = 0; seed < trials(900); ++seed) {
        dice roll(seed);
        const search_request request{settings(tww::method::automatic, roll.percent(80))};
        solver_call call(request);
        meter work(call.limits);
        const cover_system system = random_cover(roll, small_shape(seed), work);
        const auto result = solve_cover(system, call);
        const auto sites = numbered_as<site_id>(result.vertices);
        BOOST_TEST_INFO("seed " << seed);
        BOOST_REQUIRE(result.status == tww::status::optimal && system.is_cover(sites) &&
                      system.cost_of(sites) == result.cost &&
                      result.cost == least_cost_by_brute_force(system));
    }
}

BOOST_AUTO_TEST_CASE(on_larger_systems_branching_agrees_with_the_tables) {
    call_limits limits;
    meter work(limits);
    std::size_t compared = 0;
    for (std::uint64_t seed = 0; seed < trials(120); ++seed) {
        dice roll(seed);
        const cover_system system = random_cover(roll, {40, 70, seed % 2 == 0, false}, work);
        tww::search_settings options = settings(tww::method::branch_and_bound);
        options.threads = static_cast<unsigned>(1 + seed % 3);
        if (const maybe_value least =
                least_cost_by(bag_method(), system, settings(tww::method::bag_tables))) {
            BOOST_TEST_INFO("seed " << seed);
            BOOST_REQUIRE(least_cost_by(cover_branching_method(), system, options) == least);
            ++compared;
        }
    }
    BOOST_TEST(compared > trials(60));
}

BOOST_AUTO_TEST_SUITE_END()
