#include <boost_tww/evaluate.hpp>
#include <boost_tww/model_check.hpp>
#include <boost_tww/parse_formula.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/solve_each.hpp>
#include <boost_tww/solve_least.hpp>

#include "support/brute_force.hpp"
#include "support/checks.hpp"

namespace {

constexpr auto dominating = tww::problem::dominating_set;

/// Cancels once a method has begun, so the answer is that of the first bounds on any machine.
tww::solve_options until_a_search_begins(tww::method method) {
    tww::solve_options options = test::with(method);
    options.progress = [](const tww::solve_progress& now) { return now.states == 0; };
    return options;
}

} // namespace

BOOST_AUTO_TEST_SUITE(least_suite)

BOOST_AUTO_TEST_CASE(bag_tables_prove_the_known_domination_numbers_of_grids) {
    for (const auto& [side, least] :
         {std::pair<std::size_t, std::size_t>{8, 16}, {10, 24}, {12, 35}}) {
        const auto result = tww::solve_least(test::grid(side, side), dominating);
        BOOST_TEST(result.proved_by == tww::proof::bag_tables);
        BOOST_TEST(result.vertices.size() == least);
        BOOST_TEST(
            (tww::evaluate(test::grid(side, side), dominating, result.vertices) == result.target));
    }
}

BOOST_AUTO_TEST_CASE(a_long_series_agrees_with_single_questions) {
    test::dice roll(3);
    const test::graph g = test::narrow_graph(500, 8, roll);
    for (const tww::problem kind :
         {dominating, tww::problem::vertex_cover, tww::problem::independent_dominating_set}) {
        const auto least = tww::solve_least(g, kind);
        BOOST_REQUIRE(least.status == tww::status::optimal);
        const auto results = tww::solve_each(g, kind, least.vertices.size());
        BOOST_REQUIRE(results.size() == least.vertices.size() + 1);
        BOOST_TEST(results.back().value == least.target);
        BOOST_TEST(results[results.size() - 2].upper_bound < least.target);
        for (std::size_t k = 1; k < results.size(); k += 17)
            BOOST_TEST(test::fault(results[k], tww::solve(g, kind, k).value,
                                   tww::evaluate(g, kind, results[k].vertices)) == "");
    }
}

BOOST_AUTO_TEST_CASE(the_lower_bound_is_at_least_that_of_the_relaxation) {
    // The linear relaxation of this grid's domination is 84.67, by HiGHS, and the optimum 92.
    const auto result = tww::solve_least(test::grid(20, 20), dominating,
                                         until_a_search_begins(tww::method::branch_and_bound));
    BOOST_TEST(result.status == tww::status::stopped);
    BOOST_TEST(result.lower_bound >= 85U);
    BOOST_TEST(result.lower_bound <= 92U);
}

BOOST_AUTO_TEST_CASE(a_stopped_search_for_a_connected_or_independent_set_has_vertices) {
    const test::graph g = test::grid(20, 20);
    for (const tww::problem kind :
         {tww::problem::connected_dominating_set, tww::problem::independent_dominating_set}) {
        tww::solve_options options;
        options.progress = [](const tww::solve_progress& now) {
            return !now.value;
        }; // until some k is asked
        const auto result = tww::solve_least(g, kind, options);
        BOOST_TEST(result.status == tww::status::stopped);
        BOOST_TEST((tww::evaluate(g, kind, result.vertices) == 400));
    }
}

BOOST_AUTO_TEST_CASE(the_callback_sees_the_cost_and_its_bound) {
    for (const tww::problem kind : {dominating, tww::problem::connected_dominating_set}) {
        tww::solve_progress last;
        tww::solve_options options;
        options.progress = [&](const tww::solve_progress& now) {
            last = now;
            return now.lower_bound < 50;
        };
        const auto result = tww::solve_least(test::grid(20, 20), kind, options);
        BOOST_TEST(result.status == tww::status::stopped);
        BOOST_TEST(last.cost.value() == result.cost);
        BOOST_TEST(last.lower_bound == static_cast<std::int64_t>(result.lower_bound));
    }
}

BOOST_AUTO_TEST_CASE(bag_tables_name_what_they_do_not_serve) {
    const tww::solve_options options = test::with(tww::method::bag_tables);
    BOOST_TEST(test::refuses(
        [&] { tww::solve(test::path(3), tww::problem::connected_dominating_set, 1, options); },
        "bag-tables method does not serve connected dominating set"));
    BOOST_TEST(test::refuses(
        [&] {
            tww::model_check(test::path(3), tww::parse_formula("exists a: #y E(a,y)"), options);
        },
        "bag-tables method does not serve formulas"));
}

BOOST_AUTO_TEST_SUITE_END()
