#include "formula/evaluate.hpp"
#include "formula/variable_structure.hpp"
#include "support/checks.hpp"
#include "support/formulas.hpp"
#include "tuples/tuple_improver.hpp"
#include "tuples/tuple_search.hpp"

#include <boost_tww/model_check.hpp>
#include <boost_tww/parse_formula.hpp>

#include <boost/test/unit_test.hpp>

#include <cstdint>
#include <string>

using namespace boost_tww::detail;

namespace {

/// Branch and bound with no tuple to start from, so that every bound has work to do.
tww::answer<vertex_id> branch_on(const instance& input, const tww::formula& f) {
    call_limits limits;
    const formula_problem p(input, f);
    const value_range range = sum_range(input, f);
    ledger known(range.least, range.most, {});
    const auto searching = tuple_search(p, true, known, limits)(0);
    while (!known.settled() && searching->advance(3000)) { // so short that it often has to resume
    }
    return known.result();
}

const std::string three_pairs = "exists a, b, c, d, e, f where a != b & c != d & e != f: "
                                "#y (E(a,y) & E(b,y) | E(c,y) & E(d,y) | E(e,y) & E(f,y))";

} // namespace

BOOST_AUTO_TEST_SUITE(tuple_suite)

BOOST_AUTO_TEST_CASE(up_to_eight_variables_agree_with_trying_every_tuple) {
    struct shape {
        std::size_t groups, group_size, order;
    };
    const std::vector<shape> shapes{{2, 1, 12}, {3, 1, 10}, {2, 2, 7}, {4, 1, 6},
                                    {5, 1, 4},  {2, 3, 3},  {3, 2, 3}, {7, 1, 2},
                                    {4, 2, 2},  {2, 4, 3},  {8, 1, 2}};
    std::size_t feasible = 0;
    for (std::uint64_t seed = 0; seed < test::trials(330); ++seed) {
        test::dice roll(seed);
        const auto [groups, group_size, order] = shapes[seed % shapes.size()];
        const test::graph g = test::random_graph(order, roll, order > 4 ? 35 : 90);
        const bool plain = seed % 3 != 0;
        const test::random_formula::world w = test::random_world(g, roll, plain);
        const auto input = test::annotated(g, w, plain);
        const test::random_formula f = seed % 4 == 0
                                           ? test::random_formula(roll, groups * group_size, !plain)
                                           : test::random_formula(roll, groups, group_size, !plain);
        const test::maybe_value optimum = f.optimum(w);
        feasible += optimum ? 1 : 0;
        const auto check = [&](const auto& result) {
            BOOST_TEST_INFO("seed " << seed << ": " << f.formula());
            BOOST_REQUIRE_EQUAL(
                test::fault(result, optimum,
                            f.value(w, {result.vertices.begin(), result.vertices.end()})),
                "");
        };
        check(branch_on(contents(input), f.formula()));
        const test::sequence steps = test::random_sequence(num_vertices(g), roll);
        for (const tww::method method : test::all_methods)
            check(tww::model_check(input, steps, f.formula(), test::with(method, seed % 5 != 0)));
    }
    BOOST_TEST(feasible > test::trials(100));
}

BOOST_AUTO_TEST_CASE(groups_of_variables_are_seen_to_be_alike) {
    call_limits limits;
    meter work(limits);
    const tww::formula f = tww::parse_formula(three_pairs);
    const formula_problem p(contents(tww::annotate(test::path(3))), f);
    compiled_formula compiled(p, work);
    variable_structure structure(p, compiled, work);
    BOOST_TEST(structure.orbits(0b111111)[0] == 0b111111U);
    BOOST_TEST(structure.orbits(0b111110)[1] == 0b000010U);
    BOOST_TEST(structure.orbits(0b111110)[2] == 0b111100U);
    BOOST_TEST(structure.tied[2] == 0b001000U);
    BOOST_TEST(structure.distinct[5] == 0b010000U);
}

BOOST_AUTO_TEST_CASE(the_work_for_independent_groups_is_linear_on_a_narrow_graph) {
    // A square at one end has the only pairs with two common neighbours.
    const auto states = [](std::size_t order) {
        test::graph g = test::path(order);
        add_edge(0, 3, g);
        const auto result = branch_on(contents(tww::annotate(g)), tww::parse_formula(three_pairs));
        BOOST_TEST(result.value == 5);
        BOOST_TEST(result.status == tww::status::optimal);
        return result.states;
    };
    BOOST_TEST(states(400) < 12 * states(40));
}

BOOST_AUTO_TEST_CASE(the_improver_moves_variables_that_only_pay_together) {
    // The hub of a star draws the first dive, but shares no neighbour. Each square has pairs that
    // do.
    test::graph g(40);
    for (std::size_t v = 0; v < 12; ++v)
        add_edge(v, v / 4 * 4 + (v + 1) % 4, g);
    for (std::size_t leaf = 13; leaf < 40; ++leaf)
        add_edge(12, leaf, g);
    const tww::formula f = tww::parse_formula(three_pairs);
    const formula_problem p(contents(tww::annotate(g)), f);
    call_limits limits;
    ledger known(0, 40, {});
    tuple_improver search(p, 1, known, limits);
    while (!known.has_solution())
        search.step();
    BOOST_TEST(known.result().value < 6);
    for (int step = 0; step < 200; ++step)
        search.step();
    BOOST_TEST(known.result().value == 6);
}

BOOST_AUTO_TEST_SUITE_END()
