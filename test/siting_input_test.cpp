#include "support/checks.hpp"
#include "support/graphs.hpp"
#include "support/reading.hpp"

#include <boost_tww/boost_tww.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/test/unit_test.hpp>

#include <cmath>
#include <sstream>
#include <string>
#include <vector>

namespace {

struct street {
    double minutes;
};

using streets =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, street>;
constexpr auto dominating = tww::problem::dominating_set;

streets one_way_path(const std::vector<double>& minutes) {
    streets g(minutes.size() + 1);
    for (std::size_t v = 0; v < minutes.size(); ++v)
        add_edge(v, v + 1, street{minutes[v]}, g);
    return g;
}

tww::decimal exact(const char* text) {
    return tww::decimal::parse(text).value();
}

tww::graph_file with_values(const std::string& text, const char* name, bool directed = true,
                            const char* file = "f") {
    tww::read_options options;
    options.directed = directed;
    options.edge_values = name;
    return test::parse(text, file, options);
}

} // namespace

BOOST_AUTO_TEST_SUITE(siting_input_suite)

BOOST_AUTO_TEST_CASE(decimals_are_exact) {
    BOOST_TEST(exact("12.50").floor(1) == 125);
    BOOST_TEST(exact("1.25e1").places() == 1U);
    BOOST_TEST(exact("1500e-2").places() == 0U);
    BOOST_TEST(exact("-.25").floor(1) == -3);
    BOOST_TEST(exact("-.25").ceil(1) == -2);
    BOOST_TEST(exact("123456.000000000000000000000000000001").ceil(2) == 12345601);
    BOOST_TEST(exact("1e30").floor(20) == std::int64_t{1} << 62);
    BOOST_TEST(!exact("-0.0").is_negative());
    for (const char* const text :
         {"", ".", "-", "nan", "inf", "1,5", "1.2.3", "e5", "1e", "0x10", "1e40", "1e-40"})
        BOOST_TEST(!tww::decimal::parse(text), text);
    BOOST_TEST(tww::decimal_text(-5, 3) == "-0.005");
    BOOST_TEST(tww::decimal_text(1200, 2) == "12");
    BOOST_TEST(tww::decimal_text(100, 0) == "100");
    BOOST_TEST(tww::decimal_text(0, 2) == "0");
}

BOOST_AUTO_TEST_CASE(a_path_of_exactly_the_radius_is_within_it) {
    const auto file =
        with_values("from,to,km\na,b,0.1\nb,c,0.2\nc,d,0.0000000000000000000001\na,b,9\n", "km");
    BOOST_TEST(tww::evaluate(file.within_distance(exact("0.3")), dominating, {0}).value() == 3);
    BOOST_TEST(tww::evaluate(file.within_distance(exact("0.31")), dominating, {0}).value() == 4);
    BOOST_TEST(tww::evaluate(file.within_distance(exact("1")), dominating, {2}).value() == 2);
}

BOOST_AUTO_TEST_CASE(every_format_with_numbers_gives_them) {
    const std::string graphml =
        "<graphml><key id='w' for='edge' attr.name='weight'><default>2.5</default></key>"
        "<graph edgedefault='directed'><node id='1'/><node id='2'/><node id='3'/>"
        "<edge source='1' target='2'><data key='w'>1</data></edge><edge source='2' "
        "target='3'/></graph></graphml>";
    const std::string gexf = "<gexf><graph defaultedgetype='directed'><nodes><node id='1'/><node "
                             "id='2'/><node id='3'/></nodes>"
                             "<edges><edge source='1' target='2' weight='1'/><edge source='2' "
                             "target='3' weight='2.5'/></edges></graph></gexf>";
    const std::string gml =
        "graph [ directed 1 node [id 1] node [id 2] node [id 3] edge [source 1 target 2 "
        "weight 1] edge [source 2 target 3 weight 2.5] ]";
    for (const std::string& text : std::vector<std::string>{
             "from to weight\n1 2 1\n2 3 2.5\n", "p sp 3 2\na 1 2 1\na 2 3 2.5\n",
             "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 1\n2 3 25e-1\n",
             "digraph { edge [weight=2.5]; 1 -> 2 [weight=1]; 2 -> 3 }",
             "*Vertices 3\n*Arcs\n1 2 1\n2 3 2.5\n", gml, graphml, gexf})
        BOOST_TEST_CONTEXT(text) {
            const auto file = with_values(text, "weight");
            BOOST_TEST(tww::evaluate(file.within_distance(exact("3.5")), dominating, {0}).value() ==
                       3);
            BOOST_TEST(tww::evaluate(file.within_distance(exact("3.4")), dominating, {0}).value() ==
                       2);
            BOOST_TEST(tww::evaluate(file.within_distance(exact("9")), dominating, {2}).value() ==
                       1);
            BOOST_TEST(
                tww::evaluate(file.weighted_edges(), tww::problem::vertex_cover, {1}).value() ==
                35);
        }
    const auto metis = with_values("3 2 1\n2 4\n1 4 3 5\n2 5\n", "weight", false, "f.metis");
    BOOST_TEST(tww::evaluate(metis.weighted_edges(), tww::problem::vertex_cover, {1}).value() == 9);
    const auto mixed = with_values("*Vertices 3\n*Arcs\n1 2 1\n*Edges\n2 3 1\n", "weight");
    BOOST_TEST(tww::evaluate(mixed.within_distance(exact("9")), dominating, {2}).value() == 2);
}

BOOST_AUTO_TEST_CASE(read_graph_keeps_directions_when_asked) {
    std::istringstream in("a b\nc b\nc b\nb b\n");
    tww::read_options options;
    options.directed = true;
    streets g;
    tww::read_graph(in, g, options);
    BOOST_TEST(num_edges(g) == 2U);
    BOOST_TEST(out_degree(1, g) == 0U);
}

BOOST_AUTO_TEST_CASE(faulty_numbers_in_files_are_named) {
    const auto refused = [](const char* text, const char* name, const char* cause) {
        return test::refuses<tww::read_error>([&] { with_values(text, name); }, cause);
    };
    BOOST_TEST(refused("from,to,km\na,b,1\nb,c,-2\n", "km",
                       "f:3: the edge from 'b' to 'c' has '-2', which is negative"));
    BOOST_TEST(refused("from,to,km\na,b,far\n", "km", "'far', which is not a number"));
    BOOST_TEST(refused("from,to,km\na,b,1\n", "miles", "there is no column 'miles'"));
    BOOST_TEST(refused("from,to,km\na,b,1\n", "to", "holds an end"));
    BOOST_TEST(refused("digraph { a -> b; b -> c [km=1] }", "km",
                       "the edge from 'a' to 'b' has no number"));
    BOOST_TEST(
        refused("digraph { a -> b [km=1] }", "miles", "no attribute 'miles': they have 'km'"));
}

BOOST_AUTO_TEST_CASE(floating_maps_are_rounded_to_their_resolution) {
    const auto g = tww::annotate(one_way_path({1, 1}))
                       .weights(std::vector{0.26, 0.1, 0.52}, 0.1)
                       .costs(std::vector{0.1, 0.2, 0.4}, 0.1);
    const auto result = tww::solve_within(g, dominating, 0.3);
    BOOST_TEST(result.value == 9);
    BOOST_TEST(result.cost == 3);
    BOOST_TEST(std::abs(result.value_units(result.value) - 0.9) < 1e-12);
    BOOST_TEST(std::abs(result.value_units.rounding - 0.06) < 1e-12);
    BOOST_TEST(tww::solve_within(g, dominating, exact("0.29")).value == 6);
    BOOST_TEST(tww::solve_within(g, dominating, 1).value == 9);
}

BOOST_AUTO_TEST_CASE(a_threshold_that_is_a_multiple_of_the_resolution_is_not_rounded_up) {
    for (const double resolution : {0.7, 0.35, 0.07, 0.3, 1.5}) {
        const auto g = tww::annotate(test::path(2)).weights(std::vector{10.5, 10.5}, resolution);
        const auto holds = [&](const std::string& threshold) {
            return tww::model_check(
                       g, tww::parse_formula("exists a: #y (y = a | E(a,y)) >= " + threshold))
                .holds.value();
        };
        BOOST_TEST(holds("21"));
        BOOST_TEST(!holds("22"));
    }
}

BOOST_AUTO_TEST_CASE(sets_and_tables_are_two_sided) {
    const auto sets =
        tww::set_family(std::vector<std::vector<int>>{{0, 1, 2, 2}, {2, 3}, {0, 1}, {3}, {}});
    BOOST_TEST(tww::partial_dominating_set(sets, 1).value == 3);
    BOOST_TEST(
        tww::partial_dominating_set(sets.weights(std::vector{1, 1, 1, 9}), 1).vertices.at(0) == 1U);
    const auto cover = tww::solve_least(sets.costs(std::vector{9, 3, 4, 1, 1}), dominating);
    BOOST_TEST(cover.vertices == (test::vertex_list{1, 2}));
    BOOST_TEST(cover.cost == 7);

    const auto table =
        tww::sets_within(std::vector<std::vector<double>>{{1, 2, 9}, {2.5, 1, HUGE_VAL}}, 2);
    BOOST_TEST(tww::partial_dominating_set(table, 1).value == 2);
    BOOST_TEST(tww::solve_least(table, dominating).status == tww::status::infeasible);
    BOOST_TEST(!tww::explain(table, dominating, {}).targets.at(2).is_reachable);
}

BOOST_AUTO_TEST_CASE(reaches_do_not_depend_on_threads_and_keep_to_the_memory_limit) {
    const auto g =
        tww::within_distance(one_way_path(std::vector(2999, 0.5)), &street::minutes, 249.5);
    tww::solve_options options;
    options.threads = 2;
    BOOST_TEST(tww::partial_dominating_set(g, 1, options).value == 500);
    options.memory_limit = 1 << 20;
    const auto stopped = tww::partial_dominating_set(g, 1, options);
    BOOST_TEST(stopped.status == tww::status::stopped);
    BOOST_TEST(tww::evaluate(g, dominating, stopped.vertices).value() == stopped.value);
}

BOOST_AUTO_TEST_CASE(faulty_maps_and_questions_are_named) {
    using test::refuses;
    const streets path = one_way_path({1, 2});
    const auto g = tww::annotate(path);
    BOOST_TEST(refuses(
        [] {
            tww::within_distance(one_way_path({1, -1}), &street::minutes, 1);
        },
        "to vertex 2 has a negative length"));
    BOOST_TEST(refuses([] { tww::within_distance(one_way_path({NAN}), &street::minutes, 1); },
                       "not a number"));
    BOOST_TEST(refuses([&] { tww::within_distance(path, &street::minutes, -1); }, "radius"));
    BOOST_TEST(refuses(
        [&] {
            (void)g.costs(std::vector{1, -1, 1});
        },
        "vertex 1 has a negative cost"));
    BOOST_TEST(refuses(
        [&] {
            (void)g.weights(std::vector<double>{1, 1, NAN}, 1);
        },
        "vertex 2 has a weight that is not a number"));
    BOOST_TEST(refuses([&] { (void)g.weights(std::vector{1.0, 1.0, 1.0}, 0); }, "resolution"));
    BOOST_TEST(refuses(
        [&] {
            (void)g.candidates(std::vector{1, 0, 0})
                .costs(std::vector{1})
                .candidates(std::vector{1, 1, 0});
        },
        "vertex 1 has no cost"));
    BOOST_TEST(refuses([&] { (void)g.sites(std::vector{1, 1, 0}); }, "on the same side"));
    BOOST_TEST(refuses([&] { tww::solve_within(g, dominating, -1); }, "the budget is negative"));
    BOOST_TEST(
        refuses([&] { tww::solve(tww::weighted_edges(path, &street::minutes, 1), dominating, 1); },
                "only vertex cover"));
    BOOST_TEST(refuses([&] { tww::model_check(g, tww::parse_formula("exists x: #y E(x,y)")); },
                       "a formula takes no directions"));
    BOOST_TEST(refuses([&] { tww::graph_power(g, 2); }, "takes no directions"));
    BOOST_TEST(refuses([&] { tww::explain(g, dominating, {1, 1}); }, "twice"));
    BOOST_TEST(refuses(
        [] {
            tww::set_family(std::vector<std::vector<int>>{{0}, {-1}});
        },
        "set 1 has the element -1"));
}

BOOST_AUTO_TEST_CASE(a_map_pins_the_vertices_and_shows_one_way_streets) {
    std::ostringstream dot;
    tww::write_solution_map(
        dot, one_way_path({1}), dominating, {0}, [](std::size_t v) { return v; },
        [](std::size_t v) { return std::pair(7, 3 * v); });
    for (const char* const part : {"pos=\"0,0!\"", "pos=\"0,212!\"", "dir=forward"})
        BOOST_TEST(dot.str().find(part) != std::string::npos, part);
}

BOOST_AUTO_TEST_SUITE_END()
