#include <boost_tww/find_contraction_sequence.hpp>
#include <boost_tww/sequence_width.hpp>
#include <boost_tww/trigraph.hpp>
#include <boost_tww/twin_model.hpp>
#include <boost_tww/twin_width.hpp>
#include <boost_tww/undirected_view.hpp>

#include "support/brute_force.hpp"
#include "support/checks.hpp"

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/connected_components.hpp>

namespace {

using trigraph = tww::trigraph<test::graph>;
using list_graph = boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS, int>;

template <class Graph>
void check_concepts() {
    BOOST_CONCEPT_ASSERT((boost::VertexListGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((boost::EdgeListGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((boost::BidirectionalGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((boost::AdjacencyMatrixConcept<Graph>));
    BOOST_CONCEPT_ASSERT(
        (boost::ReadablePropertyGraphConcept<Graph, typename Graph::vertex_descriptor,
                                             boost::vertex_index_t>));
}

void check_against_bags(const trigraph& t, const test::matrix& adjacent) {
    std::size_t red_ends = 0;
    std::size_t black_ends = 0;
    for (const std::size_t u : boost::make_iterator_range(vertices(t))) {
        std::size_t reds = 0;
        for (const std::size_t v : boost::make_iterator_range(vertices(t))) {
            const auto color =
                u == v ? tww::edge_color::none : test::color_between(adjacent, t.bag(u), t.bag(v));
            BOOST_REQUIRE(t.color(u, v) == color);
            reds += color == tww::edge_color::red ? 1 : 0;
            black_ends += color == tww::edge_color::black ? 1 : 0;
        }
        BOOST_REQUIRE_EQUAL(t.red_degree(u), reds);
        red_ends += reds;
    }
    BOOST_REQUIRE_EQUAL(2 * num_edges(t.red_view()), red_ends);
    BOOST_REQUIRE_EQUAL(2 * num_edges(t.black_view()), black_ends);
    std::size_t listed = 0;
    for (const auto e : boost::make_iterator_range(edges(t))) {
        BOOST_REQUIRE(get(boost::edge_color, t, e) == t.color(source(e, t), target(e, t)));
        ++listed;
    }
    BOOST_REQUIRE_EQUAL(2 * listed, red_ends + black_ends);
}

} // namespace

BOOST_AUTO_TEST_SUITE(trigraph_suite)

BOOST_AUTO_TEST_CASE(agrees_with_the_definition_after_every_contraction) {
    check_concepts<trigraph>();
    check_concepts<tww::color_view<std::size_t>>();
    BOOST_CONCEPT_ASSERT((boost::ReadablePropertyGraphConcept<trigraph, trigraph::edge_descriptor,
                                                              boost::edge_color_t>));
    for (std::uint64_t seed = 0; seed < 300; ++seed) {
        test::dice roll(seed);
        const test::graph g = test::random_graph(roll.below(14), roll);
        trigraph t(g);
        check_against_bags(t, test::to_matrix(g));
        for (const auto& [kept, removed] : test::random_sequence(num_vertices(g), roll)) {
            t.contract(kept, removed);
            check_against_bags(t, test::to_matrix(g));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_red_hub_absorbs_small_vertices_correctly) {
    test::dice roll(1);
    test::graph g = test::path(400);
    for (std::size_t v = 2; v < 400; ++v)
        if (roll.percent(90))
            add_edge(0, v, g);
    trigraph t(g);
    for (std::size_t v = 5; v < 100; v += 2)
        t.contract(0, v);
    check_against_bags(t, test::to_matrix(g));
}

BOOST_AUTO_TEST_CASE(bgl_algorithms_run_on_the_views) {
    const test::graph g = test::paper_figure();
    trigraph t(g);
    const auto red = t.red_view();
    t.contract(4, 5);
    t.contract(0, 1);
    BOOST_TEST(t.remaining() == 4U);

    std::vector<int> component(num_vertices(t));
    BOOST_TEST(boost::connected_components(red, component.data()) == 2);
    BOOST_TEST(component[0] == component[4]);
    BOOST_TEST(component[0] != component[2]);

    std::vector<int> distance(num_vertices(t));
    boost::breadth_first_search(t.black_view(), std::size_t{0},
                                boost::visitor(boost::make_bfs_visitor(boost::record_distances(
                                    distance.data(), boost::on_tree_edge()))));
    BOOST_TEST(distance == (std::vector<int>{0, 0, 1, 0, 2, 0}));
}

BOOST_AUTO_TEST_CASE(keeps_the_descriptors_of_a_graph_without_an_index) {
    check_concepts<tww::trigraph<list_graph>>();
    list_graph g;
    const std::array v{add_vertex(10, g), add_vertex(11, g), add_vertex(12, g)};
    add_edge(v[1], v[2], g);
    tww::trigraph t(g);
    t.contract(v[1], v[0]);
    BOOST_TEST(!t.contains(v[0]));
    BOOST_TEST(t.bag(v[1]) == (std::vector{v[1], v[0]}));
    BOOST_TEST(t.bag_size(v[1]) == 2U);
    BOOST_TEST(t.base()[*adjacent_vertices(v[1], t.red_view()).first] == 12);
    BOOST_TEST(num_vertices(g) == 3U);
}

BOOST_AUTO_TEST_CASE(refuses_bad_contractions) {
    const test::graph g = test::path(3);
    trigraph t(g);
    t.contract(0, 1);
    BOOST_TEST(test::refuses([&] { t.contract(2, 1); }, "vertex 1 was already removed"));
    BOOST_TEST(test::refuses([&] { t.contract(2, 2); }, "with itself"));
    BOOST_TEST(test::refuses([&] { t.contract(2, 7); }, "vertex 7 is not in the graph"));
}

BOOST_AUTO_TEST_CASE(a_sequence_does_not_start_from_red_edges) {
    const test::graph g = test::path(4);
    tww::trigraph<test::graph> t(g);
    BOOST_TEST(tww::twin_width(t).width == 1U);
    t.contract(0, 1);
    const test::sequence rest{{0, 3}, {0, 2}};
    BOOST_TEST(test::refuses([&] { tww::twin_width(t); }, "red edges"));
    BOOST_TEST(test::refuses([&] { tww::find_contraction_sequence(t); }, "red edges"));
    BOOST_TEST(test::refuses([&] { tww::sequence_width(t, rest); }, "red edges"));
    BOOST_TEST(test::refuses([&] { return tww::twin_model(t, rest); }, "red edges"));
    BOOST_TEST(tww::twin_width(tww::undirected_view(t)).width == 0U);
}

BOOST_AUTO_TEST_SUITE_END()
