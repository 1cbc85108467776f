// Everything that runs on several threads, in a program of its own for ThreadSanitizer.

#include <boost_tww/evaluate.hpp>
#include <boost_tww/generators.hpp>
#include <boost_tww/model_check.hpp>
#include <boost_tww/parse_formula.hpp>
#include <boost_tww/sequence_width.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/solve_least.hpp>
#include <boost_tww/twin_width.hpp>

#include "support/brute_force.hpp"
#include "support/checks.hpp"

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <future>
#include <vector>

BOOST_AUTO_TEST_CASE(threads_find_the_same_optimum_and_one_thread_the_same_answer) {
    const test::graph g = test::grid(9, 9);
    for (const tww::problem kind : test::all_problems)
        for (const tww::method method : {tww::method::automatic, tww::method::branch_and_bound}) {
            const std::size_t k = kind == tww::problem::connected_dominating_set ? 9 : 19;
            tww::solve_options options = test::with(method);
            const auto first = tww::solve(g, kind, k, options);
            const auto second = tww::solve(g, kind, k, options);
            BOOST_TEST(first.vertices == second.vertices);
            BOOST_TEST(first.states == second.states);

            options.threads = 3;
            options.progress = [](const tww::solve_progress&) { return true; };
            const auto shared = tww::solve(g, kind, k, options);
            BOOST_TEST(test::fault(
                           shared, first.value,
                           test::reference(test::to_matrix(g), kind).value(shared.vertices)) == "");
        }
}

BOOST_AUTO_TEST_CASE(threads_contract_regions_and_large_tables) {
    tww::solve_options options = test::with(tww::method::bag_tables);
    options.threads = 2;
    options.progress = [](const tww::solve_progress&) { return true; };
    // A ladder of n rungs needs (n + 2) / 2 vertices, and this one is longer than a region.
    const auto ladder =
        tww::solve_least(test::grid(2, 9000), tww::problem::dominating_set, options);
    BOOST_TEST(ladder.status == tww::status::optimal);
    BOOST_TEST(ladder.vertices.size() == 4501U);
    options.method = tww::method::automatic;
    const auto square = tww::solve_least(test::grid(13, 13), tww::problem::dominating_set, options);
    BOOST_TEST(square.status == tww::status::optimal);
    BOOST_TEST(square.vertices.size() == 40U);
}

BOOST_AUTO_TEST_CASE(threads_share_a_search_for_a_vertex_cover) {
    test::dice roll(1);
    test::graph g(140);
    for (int edge = 0; edge < 700; ++edge)
        add_edge(roll.below(140), roll.below(140), g);
    tww::solve_options options;
    const auto alone = tww::solve_least(g, tww::problem::vertex_cover, options);
    options.threads = 3;
    const auto shared = tww::solve_least(g, tww::problem::vertex_cover, options);
    BOOST_TEST(shared.status == tww::status::optimal);
    BOOST_TEST(shared.vertices.size() == alone.vertices.size());
    BOOST_TEST(tww::evaluate(g, tww::problem::vertex_cover, shared.vertices).value() ==
               alone.value);
}

BOOST_AUTO_TEST_CASE(threads_improve_an_answer_that_nothing_proves) {
    test::dice roll(1);
    test::graph g(600);
    for (int edge = 0; edge < 1800; ++edge)
        add_edge(roll.below(600), roll.below(600), g);
    tww::solve_options options;
    options.threads = 2;
    options.time_limit = std::chrono::seconds(5);
    const auto result = tww::solve(g, tww::problem::dominating_set, 80, options);
    BOOST_TEST(tww::evaluate(g, tww::problem::dominating_set, result.vertices).value() ==
               result.value);
    BOOST_TEST(result.value <= result.upper_bound);
}

BOOST_AUTO_TEST_CASE(threads_fill_one_profile_table) {
    const tww::twin_model model = tww::random_twin_model(300, 3, 2);
    const test::graph g = test::grid(5, 7);
    for (const tww::problem kind : test::all_problems) {
        const auto agree = [&](const auto& graph, std::size_t k, bool pruning) {
            tww::solve_options options = test::with(tww::method::twin_width, pruning);
            const auto alone = tww::solve(graph, kind, k, options);
            options.threads = 2;
            const auto shared = tww::solve(graph, kind, k, options);
            BOOST_TEST(shared.status == tww::status::optimal);
            BOOST_TEST(shared.value == alone.value);
            BOOST_TEST(tww::evaluate(graph, kind, shared.vertices).value() == alone.value);
        };
        agree(model, 3, false);
        agree(g, 7, true);
    }
}

BOOST_AUTO_TEST_CASE(threads_share_a_search_over_tuples) {
    const test::graph g = test::grid(6, 6);
    const tww::formula f = tww::parse_formula("exists a, b, c: #y (E(a,y) | E(b,y)) - #y (E(c,y))");
    for (const tww::method method : test::all_methods) {
        tww::solve_options options = test::with(method, false);
        options.threads = 2;
        BOOST_TEST(tww::model_check(g, f, options).value == 6);
    }
}

BOOST_AUTO_TEST_CASE(threads_share_a_search_for_a_sequence) {
    const test::graph g = test::grid(12, 12);
    tww::sequence_options options;
    options.threads = 2;
    options.time_limit = std::chrono::milliseconds(500);
    options.progress = [](const tww::sequence_progress&) { return true; };
    const auto found = tww::twin_width(g, options);
    BOOST_TEST(tww::sequence_width(g, found.sequence) == found.width);
    BOOST_TEST(found.lower_bound <= 4U);
}

BOOST_AUTO_TEST_CASE(threads_share_one_model) {
    const tww::twin_model model = tww::random_twin_model(400, 2, 5);
    const auto best = [&](std::size_t k) {
        return tww::solve(model, tww::problem::dominating_set, k,
                          test::with(tww::method::twin_width, false))
            .value;
    };
    std::vector<std::future<std::int64_t>> answers;
    for (std::size_t k = 1; k <= 4; ++k)
        answers.push_back(std::async(std::launch::async, best, k));
    for (std::size_t k = 1; k <= 4; ++k)
        BOOST_TEST(answers[k - 1].get() == best(k));
}
