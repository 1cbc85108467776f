#include "connected/connected_improver.hpp"
#include "connected/connected_search.hpp"
#include "connected/linking_search.hpp"
#include "connected/root_order.hpp"
#include "connected/walk_duals.hpp"
#include "engine/fixture.hpp"
#include "engine/named_problem.hpp"
#include "support/bits.hpp"

#include <boost/test/unit_test.hpp>

#include <cstdint>

using namespace boost_tww::detail;

namespace {

constexpr tww::problem connected = tww::problem::connected_dominating_set;

struct rooted_sets {
    value_type best = -1;
    word members = 0; // of all the best sets
};

/// Tries the connected sets of up to k items that have the first.
rooted_sets best_with_first_item(const coverage_problem& p, const set_system& system) {
    rooted_sets found;
    for (word items = 1; items < bit(system.items()); items += 2) {
        if (count_bits(items) > system.k)
            continue;
        std::vector<vertex_id> chosen;
        for_each_bit(&items, 1, [&](std::size_t i) { chosen.push_back(system.vertex[i]); });
        const value_type value = p.value(chosen).value_or(-1);
        if (value > found.best)
            found = {value, 0};
        found.members |= value == found.best ? items : 0;
    }
    return found;
}

} // namespace

BOOST_AUTO_TEST_SUITE(connected_suite)

BOOST_AUTO_TEST_CASE(growing_and_linking_each_find_the_optimum_alone) {
    std::size_t with_passes = 0;
    for (std::uint64_t seed = 0; seed < 600; ++seed) {
        test::engine_case c(seed, connected, 13, seed % 2 == 0 ? 30 : 60);
        const presolved left{c.candidates, {}, nullptr};
        const test::maybe_value optimum = c.truth.optimum(c.p.rule.k);
        for (const bool grows : {true, false}) {
            ledger known(0, c.p.total_weight(), {});
            const auto searching = (grows ? connected_search(c.p, left, true, known, c.limits)
                                          : linking_search(c.p, left, known, c.limits))(0);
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
    coverage_problem p = test::translate(intake(tree), connected, 1);
    call_limits limits;
    meter work(limits);
    for (std::size_t k = 1; k < 8; ++k) {
        p.allow(k);
        const connected_instance in(p, {p.candidate_list(), {}, nullptr}, work);
        const root_order order(p, in, true, ledger(0, 14, {}), work);
        BOOST_TEST(order.ceiling[order.roots[0]] == truth.optimum(k).value());
    }
}

BOOST_AUTO_TEST_CASE(walks_with_duals_keep_every_best_set_and_mostly_prove_it) {
    const std::size_t trials = test::trials(600);
    std::size_t proven = 0;
    std::size_t by_duals = 0;
    std::size_t dropped = 0;
    for (std::uint64_t seed = 0; seed < trials; ++seed) {
        BOOST_TEST_CONTEXT("seed " << seed) {
            test::engine_case c(seed, connected, 13, 40);
            // Great weights are rounded in the walks' fixed point.
            for (value_type& weight : c.p.weights)
                weight = seed % 5 == 0 ? (weight << 40) + static_cast<value_type>(c.roll.below(999))
                                       : weight;
            const connected_instance in(c.p, {c.candidates, {}, nullptr}, c.work);
            const rooted_sets truth = best_with_first_item(c.p, in.system);
            const std::vector<item_id> root{item_id(0)};
            const choice_state nothing(in.system, c.work);
            const walk_scope scope{root, [](item_id i) { return i != 0; }, nothing, in.system.k};
            walk_bounds walks(in, c.work);
            walk_duals mover(in, walks, c.work);
            walk_bounds::dual_list duals = walks.no_duals();
            walks.lay_out(scope);
            walks.weigh(duals);
            const bool is_loose = walks.bound(walks.tree(0, scope.most)) > truth.best;

            const bool is_proven = mover.refutes(scope, truth.best + 1, duals);
            proven += is_proven ? 1 : 0;
            by_duals += is_proven && is_loose ? 1 : 0;
            BOOST_REQUIRE(!mover.refutes(scope, truth.best, duals));
            for (const item_id i : walks.useless_items(truth.best)) {
                BOOST_REQUIRE(!has_bit(&truth.members, i));
                ++dropped;
            }
        }
    }
    BOOST_TEST(proven > trials * 2 / 3);
    BOOST_TEST(by_duals > trials / 50);
    BOOST_TEST(dropped > trials / 10);
}

BOOST_AUTO_TEST_CASE(growing_with_duals_agrees_with_plain_growing) {
    for (std::uint64_t seed = 0; seed < test::trials(45); ++seed) {
        test::dice roll(seed);
        test::graph g(22);
        for (std::size_t v = 1; v < 22; ++v)
            add_edge(v, v - 1 - roll.below(std::min<std::size_t>(v, 2)), g);
        for (int chord = 0; chord < 5; ++chord)
            add_edge(roll.below(11), 11 + roll.below(11), g);
        coverage_problem p = test::translate(intake(g), connected, 1);
        // Each vertex has weight of its own, so that k do not reach everything.
        ragged<vertex_id> lists;
        for (vertex_id v = 0; v < 22; ++v) {
            p.graph->append_neighbours(v, lists.entries);
            lists.entries.insert(lists.entries.end(), {v, 22 + v});
            lists.end_row();
            p.weights.push_back(static_cast<value_type>(roll.below(7)));
        }
        p.reach = reach_by_lists(std::move(lists), 44);
        p.allow(12 + seed % 3);
        const auto optimum = [&](bool pruning) {
            call_limits limits;
            ledger known(0, p.total_weight(), {});
            const auto searching =
                connected_search(p, {p.candidate_list(), {}, nullptr}, pruning, known, limits)(0);
            while (!known.settled() && searching->advance(100'000)) {
            }
            BOOST_TEST(p.value(known.result().vertices).value() == known.upper_bound());
            return known.upper_bound();
        };
        BOOST_TEST(optimum(true) == optimum(false), "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(walks_are_left_out_where_their_tables_would_not_fit) {
    const auto pay_on = [](const test::graph& g, std::size_t k, std::optional<std::size_t> memory) {
        coverage_problem p = test::translate(intake(g), connected, 1);
        p.allow(k);
        call_limits limits;
        meter work(limits);
        return walk_bounds::pay_on({p, {p.candidate_list(), {}, nullptr}, work},
                                   call_limits({}, memory));
    };
    BOOST_TEST(pay_on(test::grid(30, 30), 8, {}));
    BOOST_TEST(!pay_on(test::grid(30, 30), 8, 1 << 20));
    BOOST_TEST(!pay_on(test::graph(2000), 2000, {}));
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
        BOOST_TEST(search.state().is_consistent());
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
