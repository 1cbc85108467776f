#include <boost_tww/connected_partial_dominating_set.hpp>
#include <boost_tww/independent_partial_dominating_set.hpp>
#include <boost_tww/partial_dominating_set.hpp>
#include <boost_tww/partial_vertex_cover.hpp>
#include <boost_tww/solve_least.hpp>

#include "support/brute_force.hpp"
#include "support/checks.hpp"

BOOST_AUTO_TEST_SUITE(solve_suite)

BOOST_AUTO_TEST_CASE(every_method_agrees_with_brute_force) {
    for (std::uint64_t seed = 0; seed < test::trials(4000); ++seed) {
        test::dice roll(seed);
        const std::size_t order = roll.below(11);
        const test::graph g = test::random_graph(order, roll);
        const test::sequence steps = test::random_sequence(order, roll);
        const std::size_t k = roll.below(order + 2);
        const tww::problem kind = test::all_problems[seed % 4];
        const std::size_t radius =
            kind != tww::problem::vertex_cover && roll.percent(20) ? 2 + roll.below(2) : 1;
        const test::reference truth(test::to_matrix(g), kind, radius);
        for (const tww::method method : test::methods_for(kind))
            for (const bool pruning : {true, false}) {
                tww::solve_options options = test::with(method, pruning);
                options.radius = radius;
                const auto result = roll.percent(70) ? tww::solve(g, steps, kind, k, options)
                                                     : tww::solve(g, kind, k, options);
                BOOST_TEST_INFO("seed " << seed << ", method " << static_cast<int>(method)
                                        << ", pruning " << pruning);
                BOOST_REQUIRE_EQUAL(truth.fault(result, k), "");
                BOOST_REQUIRE(result.method == method || method == tww::method::automatic);
            }
    }
}

// These are large enough that the front end leaves a gap for the searches to close.
BOOST_AUTO_TEST_CASE(the_methods_agree_with_each_other_on_larger_graphs) {
    std::size_t searched = 0;
    for (std::uint64_t seed = 0; seed < test::trials(400); ++seed) {
        test::dice roll(seed);
        const test::graph g = test::random_graph(24 + roll.below(16), roll, 20);
        const std::size_t k = 3 + roll.below(4);
        const tww::problem kind = test::all_problems[seed % 4];
        const test::reference truth(test::to_matrix(g), kind);
        const auto table = tww::solve(g, kind, k, test::with(tww::method::twin_width));
        searched += table.states > 0 ? 1 : 0;
        for (const tww::method method : test::methods_for(kind)) {
            const auto result = tww::solve(g, kind, k, test::with(method));
            BOOST_TEST_INFO("seed " << seed);
            BOOST_REQUIRE_EQUAL(
                test::fault(result, table.has_solution ? truth.value(table.vertices) : std::nullopt,
                            truth.value(result.vertices)),
                "");
        }
    }
    BOOST_TEST(searched > test::trials(50));
}

BOOST_AUTO_TEST_CASE(a_result_says_what_proved_it) {
    const auto proof_of = [](const test::graph& g, std::size_t k,
                             const tww::solve_options& options) {
        const auto result = tww::partial_dominating_set(g, k, options);
        BOOST_TEST(result.method == options.method);
        return result.proved_by;
    };
    for (const auto& [method, proof] :
         {std::pair(tww::method::twin_width, tww::proof::twin_width),
          {tww::method::branch_and_bound, tww::proof::branch_and_bound},
          {tww::method::bag_tables, tww::proof::bag_tables}}) {
        tww::solve_options options = test::with(method);
        BOOST_TEST(proof_of(test::path(9), 2, options) == tww::proof::first_bounds);
        BOOST_TEST(
            tww::solve_least(test::path(9), tww::problem::dominating_set, options).proved_by ==
            tww::proof::first_bounds);
        // The relaxation dominates this grid with fewer than the 10 vertices that it needs.
        BOOST_TEST(proof_of(test::grid(6, 6), 9, options) == proof);
        BOOST_TEST(
            tww::solve_least(test::grid(6, 6), tww::problem::dominating_set, options).proved_by ==
            proof);
        options.time_limit = std::chrono::seconds(0);
        BOOST_TEST(proof_of(test::grid(6, 6), 9, options) == tww::proof::none);
    }
}

BOOST_AUTO_TEST_CASE(thresholds_are_decided_correctly) {
    for (std::uint64_t seed = 0; seed < test::trials(1500); ++seed) {
        test::dice roll(seed);
        const test::graph g = test::random_graph(4 + roll.below(12), roll, 50);
        const std::size_t k = 1 + roll.below(4);
        const tww::problem kind = test::all_problems[seed % 4];
        const test::reference truth(test::to_matrix(g), kind);
        const test::maybe_value best = truth.optimum(k);
        const std::vector<tww::method> methods = test::methods_for(kind);
        tww::solve_options options =
            test::with(methods[seed / 4 % methods.size()], roll.percent(80));
        options.at_least = best.value_or(0) - 2 + static_cast<std::int64_t>(roll.below(6));
        const auto result = tww::solve(g, kind, k, options);
        BOOST_TEST_CONTEXT("seed " << seed) {
            BOOST_REQUIRE(result.holds == (best >= options.at_least));
            BOOST_REQUIRE(result.status != tww::status::stopped);
            BOOST_REQUIRE((result.status == tww::status::infeasible) == !best);
            if (!best)
                continue;
            BOOST_REQUIRE(truth.value(result.vertices) == result.value);
            BOOST_REQUIRE(result.upper_bound >= *best);
            BOOST_REQUIRE((result.status == tww::status::optimal) ==
                          (result.value == result.upper_bound));
            BOOST_REQUIRE(*result.holds ? result.value >= options.at_least
                                        : result.upper_bound < options.at_least);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_named_functions_solve_their_own_problems) {
    const test::graph g =
        test::make_graph(8, {{0, 1}, {0, 2}, {0, 3}, {3, 4}, {4, 5}, {5, 6}, {5, 7}});
    const test::sequence steps{{1, 2}, {6, 7}, {0, 1}, {0, 3}, {0, 4}, {0, 5}, {0, 6}};
    const test::vertex_list hubs{0, 5};
    BOOST_TEST(tww::partial_dominating_set(g, 2).vertices == hubs);
    BOOST_TEST(tww::partial_dominating_set(g, steps, 2).value == 8);
    BOOST_TEST(tww::partial_vertex_cover(g, 2).vertices == hubs);
    BOOST_TEST(tww::partial_vertex_cover(g, steps, 2).value == 6);
    BOOST_TEST(tww::connected_partial_dominating_set(g, 2).value == 5);
    BOOST_TEST(tww::connected_partial_dominating_set(g, steps, 3, {}).value == 6);
    BOOST_TEST(tww::independent_partial_dominating_set(g, 6).status == tww::status::infeasible);
    BOOST_TEST(tww::independent_partial_dominating_set(g, steps, 5).value == 8);
}

BOOST_AUTO_TEST_CASE(degenerate_sizes) {
    for (const tww::problem kind : test::all_problems) {
        BOOST_TEST(tww::solve(test::graph(), kind, 0).status == tww::status::optimal);
        BOOST_TEST(tww::solve(test::graph(), kind, 1).status == tww::status::infeasible);
        BOOST_TEST(tww::solve(test::graph(1), kind, 1).vertices == test::vertex_list{0});
        BOOST_TEST(tww::solve(test::path(3), kind, ~std::size_t{0}).status ==
                   tww::status::infeasible);
    }
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_refused) {
    const auto refuses = [](const auto& change, const std::string& message) {
        tww::solve_options options;
        change(options);
        return test::refuses([&] { tww::partial_vertex_cover(test::path(3), 1, options); },
                             message);
    };
    BOOST_TEST(refuses([](auto& o) { o.threads = 0; }, "threads"));
    BOOST_TEST(refuses([](auto& o) { o.radius = 0; }, "radius is 0"));
    BOOST_TEST(refuses([](auto& o) { o.radius = 2; }, "vertex cover has no radius"));
    BOOST_TEST(refuses([](auto& o) { o.time_limit = std::chrono::seconds(-1); }, "time limit"));
    BOOST_CHECK_THROW(tww::partial_dominating_set(test::path(3), test::sequence{}, 0),
                      tww::invalid_sequence);
}

BOOST_AUTO_TEST_SUITE_END()
