#include <boost_tww/generators.hpp>
#include <boost_tww/graph_file.hpp>
#include <boost_tww/model_check.hpp>
#include <boost_tww/parse_formula.hpp>
#include <boost_tww/sequence_width.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/twin_model_builder.hpp>
#include <boost_tww/write_twin_model.hpp>

#include "support/brute_force.hpp"
#include "support/checks.hpp"

#include <boost/graph/connected_components.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <iterator>
#include <sstream>
#include <string>
#include <vector>

namespace {

tww::twin_model read_model(const std::string& text) {
    std::istringstream in(text);
    return tww::graph_file({in, "m.twm"}).model();
}

std::string written(const tww::twin_model& model) {
    std::ostringstream out;
    tww::write_twin_model(out, model);
    return out.str();
}

void check_expands_to(const tww::twin_model& model, const test::matrix& adjacent) {
    BOOST_REQUIRE((test::to_matrix(model) == adjacent));
    std::size_t ends = 0;
    for (std::size_t u = 0; u < adjacent.size(); ++u) {
        const auto neighbours =
            static_cast<std::size_t>(std::count(adjacent[u].begin(), adjacent[u].end(), true));
        BOOST_REQUIRE(degree(u, model) == neighbours);
        ends += neighbours;
        for (std::size_t v = 0; v < adjacent.size(); ++v)
            BOOST_REQUIRE((edge(u, v, model).second == adjacent[u][v]));
    }
    BOOST_TEST(2 * num_edges(model) == ends);
    BOOST_TEST(num_edges(model) ==
               static_cast<std::size_t>(std::distance(edges(model).first, edges(model).second)));
}

} // namespace

BOOST_AUTO_TEST_SUITE(twin_model_suite)

BOOST_CONCEPT_ASSERT((boost::VertexAndEdgeListGraphConcept<tww::twin_model>));
BOOST_CONCEPT_ASSERT((boost::BidirectionalGraphConcept<tww::twin_model>));
BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept<tww::twin_model>));
BOOST_CONCEPT_ASSERT((boost::AdjacencyMatrixConcept<tww::twin_model>));

BOOST_AUTO_TEST_CASE(a_model_survives_writing_and_expands_to_its_graph) {
    test::dice roll(41);
    for (int round = 0; round < 400; ++round) {
        const test::graph g = test::random_graph(roll.below(16), roll);
        const test::sequence steps = test::random_sequence(num_vertices(g), roll);
        const tww::twin_model made(g, steps);
        const tww::twin_model read = read_model(written(made));
        for (const tww::twin_model* model : {&made, &read}) {
            check_expands_to(*model, test::to_matrix(g));
            BOOST_TEST((model->sequence() == steps));
            BOOST_TEST(model->width() == test::naive_width(test::to_matrix(g), steps));
        }
    }
}

BOOST_AUTO_TEST_CASE(bgl_algorithms_run_on_a_model) {
    test::dice roll(42);
    for (int round = 0; round < 50; ++round) {
        const test::graph g = test::random_graph(20, roll, 15);
        const tww::twin_model model(g, test::random_sequence(20, roll));
        std::vector<int> expected(20);
        std::vector<int> found(20);
        boost::connected_components(g, expected.data());
        boost::connected_components(model, found.data());
        BOOST_TEST(found == expected);
    }
}

BOOST_AUTO_TEST_CASE(every_method_solves_a_model_as_it_does_the_graph) {
    for (std::uint64_t seed = 0; seed < test::trials(120); ++seed) {
        const tww::twin_model model = tww::random_twin_model(6 + seed % 9, seed % 4, seed);
        const std::size_t k = 1 + seed % 5;
        for (const tww::problem kind : test::all_problems)
            for (const tww::method method : test::all_methods)
                BOOST_TEST(test::reference(test::to_matrix(model), kind)
                               .fault(tww::solve(model, kind, k, test::with(method, seed % 3 != 0)),
                                      k) == "");
    }
}

BOOST_AUTO_TEST_CASE(faults_are_refused_with_their_line) {
    const auto refused = [](const std::string& text, const std::string& message) {
        return test::refuses<tww::read_error>([&] { read_model(text); }, message);
    };
    BOOST_TEST(refused("p twm 3\ne 1 2\nm 2 3\ne 2 1\n", "m.twm:4: an edge already runs"));
    BOOST_TEST(refused("p twm 3\nm 1 2\nc note\ne 2 3\n", "m.twm:4: part 2 was already merged"));
    BOOST_TEST(refused("p twm 3\nm 1 2\n", "m.twm:2: too few merges"));
    BOOST_TEST(refused("p twm 3\nm 1 1\n", "m.twm:2: part 1 is paired with itself"));
    BOOST_TEST(refused("p twm 3\nm 1 4\n", "m.twm:2: vertex 4 is outside"));
    BOOST_TEST(refused("p twm 3\nx 1 2\n", "m.twm:2: expected 'e' or 'm'"));
    BOOST_TEST(refused("p twm 1\nc boost_tww:name \"a\1\"\n", "m.twm:2: a vertex name holds"));
    BOOST_TEST(refused("p twm 90000000\nm 1 2\n", "m.twm:1: too few merges"));
}

BOOST_AUTO_TEST_CASE(a_builder_is_unchanged_by_a_refused_call) {
    tww::twin_model_builder builder(3);
    builder.merge(0, 1).join(0, 2);
    BOOST_TEST(test::refuses([&] { builder.join(2, 0); }, "already runs"));
    BOOST_TEST(test::refuses([&] { builder.merge(2, 1); }, "already merged"));
    BOOST_TEST(test::refuses([&] { builder.build(); }, "too few merges"));
    check_expands_to(builder.merge(2, 0).build(),
                     test::to_matrix(test::make_graph(3, {{0, 2}, {1, 2}})));
}

BOOST_AUTO_TEST_CASE(a_long_chain_of_merges_needs_no_recursion) {
    constexpr std::size_t order = 2 * test::trials(500'000) + 1;
    tww::twin_model_builder builder(order);
    for (std::size_t v = 1; v < order; ++v) {
        // Each even vertex sees all before it, but for the last few, which stay alone.
        if (v % 2 == 0 && v < order - 10)
            builder.join(0, v);
        builder.merge(0, v);
    }
    const tww::twin_model model = builder.build();
    const auto result = tww::solve(model, tww::problem::dominating_set, 2,
                                   test::with(tww::method::twin_width, false));
    BOOST_TEST(result.status == tww::status::optimal);
    BOOST_TEST(result.value == static_cast<std::int64_t>(order) - 9);
    BOOST_TEST(result.states >= order - 1);
}

BOOST_AUTO_TEST_CASE(a_model_whose_edges_would_not_fit_is_never_expanded) {
    const tww::twin_model model = tww::random_twin_model(50'000, 2);
    BOOST_REQUIRE(num_edges(model) > 50'000'000U);
    tww::solve_options options;
    options.memory_limit = 100'000'000;
    for (const tww::problem kind : test::all_problems)
        BOOST_TEST(tww::solve(model, kind, 2, options).status == tww::status::optimal);
    BOOST_TEST(
        tww::model_check(model, tww::parse_formula("exists a, b: #y (E(a,y) & !E(b,y))"), options)
            .status == tww::status::optimal);
}

BOOST_AUTO_TEST_CASE(generators_keep_their_widths) {
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        const auto width = [](const tww::twin_model& m) {
            return test::naive_width(test::to_matrix(m), m.sequence());
        };
        BOOST_TEST(width(tww::random_cograph(seed % 20, seed)) == 0U);
        BOOST_TEST(width(tww::random_twin_model(seed % 25, seed % 5, seed)) <= seed % 5);
        BOOST_TEST(width(tww::random_unit_interval_graph(seed % 25, 1 + seed % 7, seed)) <= 2U);
    }
    BOOST_TEST(tww::random_twin_model(500, 4).width() == 4U);
    BOOST_TEST(written(tww::random_cograph(50, 1)) == written(tww::random_cograph(50, 1)));
    BOOST_TEST(written(tww::random_cograph(50, 1)) != written(tww::random_cograph(50, 2)));
    BOOST_TEST(test::refuses([] { tww::random_unit_interval_graph(5, 0); }, "length 0"));
}

BOOST_AUTO_TEST_CASE(unit_interval_graphs_are_in_proper_order) {
    // An edge must cover a clique, which characterises these graphs.
    const test::matrix adjacent = test::to_matrix(tww::random_unit_interval_graph(60, 6, 3));
    BOOST_TEST((adjacent[0][1] && !adjacent[0][59]));
    for (std::size_t u = 0; u < 60; ++u)
        for (std::size_t v = u + 2; v < 60; ++v)
            BOOST_REQUIRE((!adjacent[u][v] || (adjacent[u][v - 1] && adjacent[u + 1][v])));
}

BOOST_AUTO_TEST_SUITE_END()
