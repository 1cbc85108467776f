#include "branching/connected_search.hpp"
#include "branching/root_order.hpp"
#include "branching/system_search.hpp"
#include "engine/fixture.hpp"
#include "improving/connected_improver.hpp"

#include <boost/test/unit_test.hpp>

#include <cstdint>

using namespace boost_tww::detail;

namespace {

constexpr tww::problem connected = tww::problem::connected_dominating_set;

} // namespace

BOOST_AUTO_TEST_SUITE(connected_suite)

BOOST_AUTO_TEST_CASE(growing_and_linking_each_find_the_optimum_alone) {
    std::size_t with_passes = 0;
    for (std::uint64_t seed = 0; seed < 600; ++seed) {
        test::engine_case c(seed, connected, 13, seed % 2 == 0 ? 30 : 60);
        const presolved left{c.candidates, {}, nullptr};
        const test::maybe_value optimum = c.truth.optimum(c.p.rule.k);
        for (const auto search : {connected_search, system_search}) {
            ledger known(0, c.p.total_weight(), {});
            const auto searching = search(c.p, left, true, known, c.limits)();
            while (!known.settled() && searching->advance(500))
                BOOST_REQUIRE(known.upper_bound() >= optimum.value_or(-1));
            const auto result = known.result();
            BOOST_TEST_INFO("seed " << seed);
            BOOST_REQUIRE_EQUAL(test::fault(result, optimum, c.value(result.vertices)), "");
        }
        const connected_instance in(c.p, left, c.work);
        with_passes +=
            root_order(c.p, in, true, ledger(0, c.p.total_weight(), {}), c.work).goals.size() > 1
                ? 1
                : 0;
    }
    BOOST_TEST(with_passes > 300U);
}

BOOST_AUTO_TEST_CASE(walks_bound_a_tree_exactly) {
    test::dice roll(1);
    test::graph tree(14);
    for (std::size_t v = 1; v < 14; ++v)
        add_edge(v, roll.below(v), tree);
    const test::reference truth(test::to_matrix(tree), connected);
    coverage_problem p = translate(intake(tree), connected, 1);
    budget limits;
    meter work(limits);
    for (std::size_t k = 1; k < 8; ++k) {
        p.allow(k);
        const connected_instance in(p, {p.candidate_list(), {}, nullptr}, work);
        const root_order order(p, in, true, ledger(0, 14, {}), work);
        BOOST_TEST(order.ceiling[order.roots[0]] == truth.optimum(k).value());
    }
}

BOOST_AUTO_TEST_CASE(annealing_offers_connected_sets_and_finds_small_optima) {
    std::size_t improved = 0;
    std::size_t missed = 0;
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        test::engine_case c(seed, connected, 13, 50);
        const std::vector<vertex_id> first(c.candidates.begin(), c.candidates.begin() + c.p.rule.k);
        if (!c.value(first))
            continue;
        ledger known(0, c.p.total_weight(), {});
        known.offer(c.value(first).value(), first);
        connected_improver search(c.p, {c.candidates, {}, nullptr}, seed, known, c.limits);
        for (int step = 0; step < 260; ++step)
            search.step();
        const auto result = known.result();
        BOOST_TEST(result.vertices.size() == c.p.rule.k);
        BOOST_TEST(c.value(result.vertices).value_or(-1) == result.value);
        improved += result.value > c.value(first) ? 1 : 0;
        missed += result.value < c.truth.optimum(c.p.rule.k) ? 1 : 0;
    }
    BOOST_TEST(improved > 5U);
    BOOST_TEST(missed < 5U);
}

BOOST_AUTO_TEST_SUITE_END()
