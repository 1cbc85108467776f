#include <boost_tww/explain.hpp>
#include <boost_tww/graph_file.hpp>
#include <boost_tww/set_family.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/solve_least.hpp>
#include <boost_tww/solve_within.hpp>
#include <boost_tww/vertex_files.hpp>
#include <boost_tww/within_distance.hpp>

#include "support/checks.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/directed_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/test/unit_test.hpp>

#include <chrono>
#include <cmath>
#include <set>
#include <sstream>

namespace {

constexpr auto dominate = tww::problem::dominating_set;

struct named {
    std::string name;
};
struct settled {
    int people = 1;
};
struct hamlet : named, settled {
    float rent = 0.3F;
};
struct lane {
    std::chrono::seconds time{90};
    float km = 0.1F;
};
using lanes = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS, hamlet,
                                    boost::property<boost::edge_weight_t, int, lane>>;

/// Arcs of weight 2 that lead from 1, 2 and 3 to 0.
lanes inward_star() {
    lanes g(4);
    for (std::size_t v = 1; v < 4; ++v)
        put(boost::edge_weight, g, add_edge(v, 0, g).first, 2);
    return g;
}

template <class Graph>
std::int64_t best_one(const Graph& g) {
    return tww::solve(g, dominate, 1).value;
}

} // namespace

BOOST_AUTO_TEST_SUITE(callers_types_suite)

BOOST_AUTO_TEST_CASE(a_directed_file_keeps_its_directions) {
    std::istringstream text("p hub\nq hub\nr hub\n");
    tww::read_options options;
    options.directed = true;
    const tww::graph_file file(text, options);
    BOOST_TEST(best_one(tww::within_distance(
                   file, [](auto) { return 1; }, 1)) == 2);
    BOOST_TEST(best_one(tww::annotate(file, get(boost::vertex_index, file))) == 2);
}

BOOST_AUTO_TEST_CASE(a_file_takes_a_radius_of_any_type) {
    std::istringstream text("p q 0.1\nq r 0.2\nr s 0.31\ns t 9\n");
    tww::read_options options;
    options.directed = true;
    options.edge_values = "3";
    const tww::graph_file file(text, options);
    BOOST_TEST(best_one(file.within_distance(0.3)) == 3);
    BOOST_TEST(best_one(file.within_distance(1)) == 4);
    BOOST_TEST(best_one(file.within_distance(INFINITY)) == 5);
}

BOOST_AUTO_TEST_CASE(a_float_is_the_decimal_that_it_is_written_as) {
    const lanes g = inward_star();
    BOOST_TEST(
        tww::solve_within(tww::annotate(g).costs(&hamlet::rent, 0.1), dominate, 0.9F).value == 4);
    BOOST_TEST(
        tww::solve_within(tww::annotate(g).costs(std::vector(4, 1.0), 0.1F), dominate, 3).value ==
        4);
    BOOST_TEST(best_one(tww::within_distance(g, &lane::km, 0.1)) == 2);
    BOOST_TEST(best_one(tww::within_distance(
                   g, [](auto) { return 0.7; }, 0.7F)) == 2);
    BOOST_TEST(best_one(tww::sets_within(std::vector<std::vector<double>>{{0.7, 0.71}}, 0.7F)) ==
               1);
}

BOOST_AUTO_TEST_CASE(a_resolution_is_in_the_terms_of_the_file) {
    std::istringstream text("1 0.75\n2 2.5\n");
    const auto weights = tww::read_decimal_weights(text, tww::vertex_names(2));
    const auto g = tww::annotate(lanes(2)).weights(weights, 2);
    BOOST_TEST(g.value_units().resolution == 2);
    BOOST_TEST(std::abs(g.value_units().rounding - 1.25) < 1e-9);
    BOOST_TEST(best_one(g) == 1);
}

BOOST_AUTO_TEST_CASE(arrays_go_by_indices_that_have_holes) {
    boost::directed_graph<> g;
    const auto gone = g.add_vertex();
    const auto from = g.add_vertex();
    g.add_edge(from, g.add_vertex());
    g.remove_vertex(gone);
    BOOST_TEST(best_one(tww::annotate(g).weights(std::vector{500, 30, 4})) == 34);
    BOOST_CHECK_THROW((void)tww::annotate(g).weights(std::vector{30, 4}), tww::invalid_input);
}

BOOST_AUTO_TEST_CASE(members_come_from_bases_subgraphs_and_adaptors_that_are_gone) {
    lanes g = inward_star();
    g[0].people = 7;
    const auto outward =
        tww::within_distance(boost::make_reverse_graph(g), get(boost::edge_weight, g), 2);
    BOOST_TEST(best_one(outward.weights(&hamlet::people)) == 10);
    BOOST_CHECK_THROW((void)outward.weights(&lane::km, 1), tww::invalid_input);

    boost::subgraph<boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, settled,
                                          boost::property<boost::edge_index_t, int>>>
        whole(3);
    whole[std::size_t{2}].people = 5;
    auto& part = whole.create_subgraph();
    add_vertex(2, part);
    BOOST_TEST(best_one(tww::annotate(part).weights(&settled::people)) == 5);
}

BOOST_AUTO_TEST_CASE(lengths_may_be_durations_tags_or_endless) {
    const lanes g = inward_star();
    BOOST_TEST(best_one(tww::within_distance(g, &lane::time, std::chrono::minutes(1))) == 1);
    BOOST_TEST(best_one(tww::within_distance(g, &lane::time, std::chrono::minutes(2))) == 2);
    BOOST_TEST(best_one(tww::within_distance(g, boost::edge_weight, INFINITY)) == 2);
    BOOST_TEST(best_one(tww::within_distance(
                   g, [](auto) { return HUGE_VAL; }, HUGE_VAL)) == 1);
    BOOST_TEST(best_one(tww::within_distance(g, boost::edge_weight,
                                             tww::decimal::parse("1.9").value())) == 1);
}

BOOST_AUTO_TEST_CASE(sets_may_be_literals_or_rows_of_bool) {
    BOOST_TEST(best_one(tww::set_family({{1, 2}, {3}})) == 2);
    BOOST_TEST(
        best_one(tww::set_family(std::vector<std::vector<bool>>{{true, false, true, true}})) == 3);
    BOOST_TEST(tww::solve(tww::annotate(inward_star()).fixed(std::set<std::size_t>{1}), dominate, 1)
                   .value == 3);
}

BOOST_AUTO_TEST_CASE(the_nearest_of_a_table_of_distances_serves) {
    const auto g = tww::sets_within(std::vector<std::vector<int>>{{9, 1}, {4, 6}}, 10);
    const auto account = tww::explain(g, dominate, {0, 1});
    BOOST_TEST((account.targets[0].served_by == 1U && account.targets[0].distance == 4));
    BOOST_TEST((account.targets[1].served_by == 0U && account.targets[1].distance == 1));
}

BOOST_AUTO_TEST_CASE(a_share_counts_what_the_fixed_reach_and_is_rounded_up) {
    const auto g = tww::annotate(lanes(20)).fixed(std::set<std::size_t>{0, 1});
    tww::solve_options options;
    for (const auto& [share, target] : {std::pair(0.55, 11), {0.56, 12}, {1.0, 20}}) {
        options.at_least_share = share;
        const auto least = tww::solve_least(g, dominate, options);
        BOOST_TEST((least.target == target && least.cost == target - 2));
    }
    options.at_least_share = 95;
    BOOST_CHECK_THROW(tww::solve_least(g, dominate, options), tww::invalid_input);
}

BOOST_AUTO_TEST_SUITE_END()
