#include <boost_tww/annotate.hpp>
#include <boost_tww/evaluate.hpp>
#include <boost_tww/formulas.hpp>
#include <boost_tww/graph_power.hpp>
#include <boost_tww/model_check.hpp>
#include <boost_tww/parse_formula.hpp>
#include <boost_tww/twin_model.hpp>

#include "support/checks.hpp"
#include "support/formulas.hpp"

#include <string>
#include <vector>

namespace {

using world = test::random_formula::world;

tww::solve_result<std::size_t> by_table(const test::graph& g, const std::string& text) {
    return tww::model_check(g, tww::parse_formula(text),
                            test::with(tww::method::twin_width, false));
}

} // namespace

BOOST_AUTO_TEST_SUITE(model_check_suite)

BOOST_AUTO_TEST_CASE(random_formulas_agree_with_trying_every_tuple) {
    std::size_t infeasible = 0;
    std::size_t tabled = 0;
    for (std::uint64_t seed = 0; seed < test::trials(3000); ++seed) {
        test::dice roll(seed);
        const std::size_t variables = 1 + roll.below(4);
        const std::size_t order = roll.below(variables == 4 ? 7 : 12);
        const test::graph g = test::random_graph(order, roll);
        const test::sequence steps = test::random_sequence(order, roll);
        const bool plain = seed % 2 == 0;
        const world w = test::random_world(g, roll, plain);
        const auto input = seed % 5 == 0 ? test::annotated(tww::twin_model(g, steps), w, plain)
                                         : test::annotated(g, w, plain);
        const test::random_formula f(roll, variables, !plain);
        const test::maybe_value optimum = f.optimum(w);
        infeasible += optimum ? 0 : 1;
        for (const tww::method method : test::all_methods)
            for (const bool pruning : {true, false}) {
                const auto result =
                    tww::model_check(input, steps, f.formula(), test::with(method, pruning));
                BOOST_TEST_INFO("seed " << seed << ", method " << static_cast<int>(method)
                                        << ", pruning " << pruning << ": " << f.formula());
                BOOST_REQUIRE_EQUAL(test::fault(result, optimum, f.value(w, result.vertices)), "");
                BOOST_REQUIRE(result.method == method || method == tww::method::automatic);
                tabled += pruning && result.width ? 1 : 0;
            }
        if (order == 0)
            continue;
        test::vertex_list tuple(variables);
        for (std::size_t& v : tuple)
            v = roll.below(order);
        BOOST_REQUIRE(tww::evaluate(input, f.formula(), tuple) == f.value(w, tuple));
        const std::int64_t threshold =
            optimum.value_or(0) + static_cast<std::int64_t>(roll.below(5)) - 2;
        const auto decided = tww::model_check(input, f.formula() >= threshold,
                                              test::with(test::all_methods[seed % 3]));
        BOOST_REQUIRE(decided.holds == (optimum >= threshold));
        BOOST_REQUIRE(optimum < threshold || f.value(w, decided.vertices) >= threshold);
    }
    BOOST_TEST(infeasible > test::trials(300));
    BOOST_TEST(tabled > test::trials(500));
}

BOOST_AUTO_TEST_CASE(the_named_problems_as_formulas_have_the_same_optimum) {
    for (std::uint64_t seed = 0; seed < 300; ++seed) {
        test::dice roll(seed);
        const test::graph g = test::random_graph(roll.below(13), roll, 50);
        const std::size_t k = 1 + roll.below(5);
        const bool cover = seed % 2 == 0;
        const test::reference truth(test::to_matrix(g), cover ? tww::problem::vertex_cover
                                                              : tww::problem::dominating_set);
        const tww::formula f =
            cover ? tww::formulas::vertex_cover(k) : tww::formulas::dominating_set(k);
        for (const tww::method method : test::all_methods) {
            tww::solve_options options = test::with(method, seed % 3 != 0);
            options.threads = 1 + static_cast<unsigned>(seed % 4 / 3);
            BOOST_REQUIRE_EQUAL(truth.fault(tww::model_check(g, f, options), k), "");
        }
    }
}

BOOST_AUTO_TEST_CASE(the_other_ready_made_formulas_ask_their_questions) {
    // A triangle with a tail, whose end is the hub of a star.
    const test::graph g = test::make_graph(
        9, {{0, 1}, {1, 2}, {0, 2}, {2, 3}, {3, 4}, {4, 5}, {4, 6}, {4, 7}, {4, 8}});
    for (const tww::method method : test::all_methods) {
        const auto check = [&](const tww::formula& f) {
            return tww::model_check(g, f, test::with(method));
        };
        BOOST_TEST(check(tww::formulas::dominating_set_in_triangles(1)).vertices[0] == 2U);
        BOOST_TEST(check(tww::formulas::dominating_set_in_triangles(3)).value == 4);
        BOOST_TEST(check(tww::formulas::dominating_set_in_triangles(4)).status ==
                   tww::status::infeasible);
        BOOST_TEST(check(tww::formulas::two_independent_set(2)).value == 0);
        BOOST_TEST(check(tww::formulas::two_independent_set(5)).value == -1);
        BOOST_TEST(check(tww::formulas::two_independent_set(6)).value == -2);
    }
    BOOST_TEST(test::refuses([] { tww::formulas::dominating_set(0); }, "needs a variable"));
    BOOST_TEST(test::refuses([] { tww::formulas::vertex_cover(1'000'000'000); }, "limit of 12"));
}

BOOST_AUTO_TEST_CASE(the_cover_formula_needs_distinct_variables) {
    const test::graph star = test::make_graph(4, {{0, 1}, {0, 2}, {0, 3}});
    BOOST_TEST(by_table(star, "exists a, b: #y (E(a,y)) + #y (E(b,y) & y != a)").value == 6);
    BOOST_TEST(by_table(star, to_string(tww::formulas::vertex_cover(2))).value == 3);
}

BOOST_AUTO_TEST_CASE(a_bag_may_hold_more_variables_than_vertices) {
    const auto result = by_table(
        test::path(3), "exists a, b, c, d where a = b & b = c & c = d: #y (E(d,y)) - #y (y = a)");
    BOOST_TEST(result.vertices == test::vertex_list(4, 1));
}

BOOST_AUTO_TEST_CASE(no_solution_is_not_the_value_zero) {
    const test::graph g = test::make_graph(5, {{3, 4}});
    const auto zero = by_table(g, "exists a, b where E(a,b): #y (E(a,y) & E(b,y))");
    BOOST_TEST(zero.status == tww::status::optimal);
    BOOST_TEST(zero.vertices[0] + zero.vertices[1] == 7U);
    BOOST_TEST(by_table(g, "exists a, b, c: #y (E(a,b) & E(b,c) & E(a,c))").status ==
               tww::status::optimal);
    BOOST_TEST(by_table(g, "exists a, b, c where E(a,b) & E(b,c) & E(a,c): #y (true)").status ==
               tww::status::infeasible);
}

BOOST_AUTO_TEST_CASE(the_number_of_states_is_linear_in_the_vertices) {
    const std::string text = "exists a, b, c: #y (E(a,y) & !E(b,y)) + 2 * #y (E(b,y) & E(c,y))";
    const std::uint64_t few = by_table(test::path(300), text).states;
    BOOST_TEST(few > 300U);
    BOOST_TEST(by_table(test::path(3000), text).states < 12 * few);
}

BOOST_AUTO_TEST_CASE(a_cancelled_check_has_a_true_bound) {
    for (const tww::method method : test::all_methods) {
        tww::solve_options options = test::with(method, false);
        options.progress = [](const tww::solve_progress& now) { return !now.value; };
        const test::graph g = test::grid(20, 20);
        const auto result = tww::model_check(g, tww::formulas::dominating_set(9), options);
        BOOST_TEST(result.status == tww::status::stopped);
        BOOST_TEST(result.upper_bound >= 45);
        BOOST_TEST(tww::evaluate(g, tww::formulas::dominating_set(9), result.vertices).value() ==
                   result.value);
    }
}

BOOST_AUTO_TEST_CASE(unusable_questions_are_refused) {
    const test::graph g = test::path(5);
    BOOST_TEST(test::refuses([&] { by_table(g, "exists a: #y (Depot(y))"); }, "'Depot'"));
    BOOST_TEST(test::refuses<tww::overflow_error>(
        [&] { by_table(g, "exists a: 4000000000000000000 * #y (true)"); }, "overflow"));
    const tww::formula f = tww::formulas::dominating_set(2) >= 3;
    BOOST_TEST(test::refuses([&] { tww::evaluate(g, f, {1}); }, "2 variables"));
    tww::solve_options options;
    options.at_least = 4;
    BOOST_TEST(test::refuses([&] { tww::model_check(g, f, options); }, "different thresholds"));
    options.radius = 2;
    BOOST_TEST(test::refuses([&] { tww::model_check(g, f, options); }, "graph_power"));
}

BOOST_AUTO_TEST_CASE(sets_are_evaluated_from_the_definition) {
    for (std::uint64_t seed = 0; seed < 1000; ++seed) {
        test::dice roll(seed);
        const std::size_t order = 1 + roll.below(12);
        const test::graph g = test::random_graph(order, roll, 50);
        const tww::problem kind = test::all_problems[seed % 4];
        const std::size_t radius = kind == tww::problem::vertex_cover ? 1 : 1 + roll.below(3);
        test::vertex_list chosen(roll.below(5));
        for (std::size_t& v : chosen)
            v = roll.below(order);
        const test::maybe_value truth =
            test::reference(test::to_matrix(g), kind, radius).value(chosen);
        BOOST_REQUIRE(tww::evaluate(g, kind, chosen, radius) == truth);
        BOOST_REQUIRE(tww::evaluate(tww::twin_model(g, test::random_sequence(order, roll)), kind,
                                    chosen, radius) == truth);
        if (kind == tww::problem::dominating_set)
            BOOST_REQUIRE(tww::evaluate(tww::graph_power(g, radius), kind, chosen) == truth);
    }
    BOOST_TEST(test::refuses([] { tww::evaluate(test::path(3), tww::problem::vertex_cover, {7}); },
                             "vertex 7"));
    BOOST_TEST(num_edges(tww::graph_power(test::path(5), 2)) == 7U);
    BOOST_TEST(num_edges(tww::graph_power(test::path(5), 0)) == 0U);
}

BOOST_AUTO_TEST_SUITE_END()
