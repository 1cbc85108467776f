#include <boost_tww/graph_file.hpp>
#include <boost_tww/graph_power.hpp>
#include <boost_tww/trigraph.hpp>
#include <boost_tww/undirected_view.hpp>
#include <boost_tww/write_twin_model.hpp>

#include "support/bgl_algorithms.hpp"
#include "support/checks.hpp"

#include <boost/graph/grid_graph.hpp>

namespace {

/// Compares every algorithm on g with the same on an `adjacency_list` that has the expected edges.
template <class Graph>
void check_like(const char* type, const Graph& g, const test::matrix& expected) {
    test::graph twin(expected.size());
    for (std::size_t u = 0; u < expected.size(); ++u)
        for (std::size_t v = 0; v < u; ++v)
            if (expected[u][v])
                add_edge(v, u, twin);
    const auto theirs = test::bgl_algorithms<test::graph>::run_all(twin, twin);
    BOOST_REQUIRE(theirs.size() >= 20);
    for (const auto& [name, result] : test::bgl_algorithms<Graph>::run_all(g, twin)) {
        BOOST_TEST_INFO(name << " on " << type);
        BOOST_TEST(result == theirs.at(name));
    }
}

template <class Base>
void check_adaptors(const Base& base, const test::matrix& expected) {
    const tww::trigraph t(base);
    check_like("trigraph", t, expected);
    check_like("black_view", t.black_view(), expected);
    check_like("red_view", t.red_view(), test::to_matrix(test::graph(expected.size())));
    check_like("undirected_view", tww::undirected_view(base), expected);
    check_like("graph_power", tww::graph_power(base, 1), expected);
}

} // namespace

BOOST_AUTO_TEST_SUITE(bgl_algorithms_suite)

BOOST_AUTO_TEST_CASE(over_indices) {
    for (std::uint64_t seed = 0; seed < 12; ++seed) {
        test::dice roll(seed);
        const test::graph g = test::random_graph(3 + roll.below(10), roll, 60);
        const test::matrix expected = test::to_matrix(g);
        check_adaptors(g, expected);
        const tww::twin_model model(g, test::random_sequence(num_vertices(g), roll));
        check_like("twin_model", model, expected);

        std::stringstream listed;
        listed << "p tww " << num_vertices(g) << ' ' << num_edges(model) << '\n';
        for (const auto e : boost::make_iterator_range(edges(model)))
            listed << e.source + 1 << ' ' << e.target + 1 << '\n';
        check_like("graph_file", tww::graph_file(listed), expected);
        std::stringstream stored;
        tww::write_twin_model(stored, model);
        check_like("graph_file of a model", tww::graph_file(stored), expected);
    }
}

BOOST_AUTO_TEST_CASE(over_descriptors_that_are_classes) {
    for (const std::size_t rows : {2, 3, 4})
        check_adaptors(boost::grid_graph<2>(boost::array<std::size_t, 2>{{3, rows}}),
                       test::to_matrix(test::grid(rows, 3)));
}

BOOST_AUTO_TEST_SUITE_END()
