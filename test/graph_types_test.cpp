#include <boost_tww/find_contraction_sequence.hpp>
#include <boost_tww/sequence_width.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/undirected_view.hpp>

#include "support/brute_force.hpp"
#include "support/checks.hpp"

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/subgraph.hpp>

namespace {

/// Solves every problem on g and checks the answers in g's own descriptors.
template <class Graph>
void check_solvers(const Graph& g, std::size_t order) {
    const std::vector all(vertices(g).first, vertices(g).second);
    const auto number = [&](const auto& v) {
        return static_cast<std::size_t>(std::find(all.begin(), all.end(), v) - all.begin());
    };
    BOOST_REQUIRE_EQUAL(all.size(), order);
    test::graph plain(order);
    for (const auto& v : all)
        for (const auto e : boost::make_iterator_range(out_edges(v, g)))
            add_edge(number(v), number(target(e, g)), plain);

    const auto found = tww::find_contraction_sequence(g);
    BOOST_TEST(tww::sequence_width(g, found.sequence) == found.width);
    for (const tww::problem kind : test::all_problems)
        for (const auto& result :
             {tww::solve(g, kind, 3),
              tww::solve(g, found.sequence, kind, 3, test::with(tww::method::twin_width, false))}) {
            tww::solve_result<std::size_t> numbered{result, {}};
            for (const auto& v : result.vertices)
                numbered.vertices.push_back(number(v));
            BOOST_TEST(test::reference(test::to_matrix(plain), kind).fault(numbered, 3) == "");
        }
}

constexpr std::size_t order = 14;

test::edge_list sample_edges() {
    test::edge_list edges{{3, 3}};
    test::dice roll(7);
    while (edges.size() < 24)
        edges.emplace_back(roll.below(order), roll.below(order));
    return edges;
}

template <class Graph>
Graph sample() {
    Graph g;
    std::vector<typename Graph::vertex_descriptor> v;
    while (v.size() < order)
        v.push_back(add_vertex(g));
    for (const auto& [a, b] : sample_edges())
        add_edge(v[a], v[b], g);
    return g;
}

struct city {
    std::string name;
};

template <class Edges, class Vertices, class Property = boost::no_property>
using undirected = boost::adjacency_list<Edges, Vertices, boost::undirectedS, Property>;

struct not_a_third {
    bool operator()(std::size_t v) const { return v % 3 != 0; }
};

struct upwards {
    const test::graph* g = nullptr;
    bool operator()(const test::graph::edge_descriptor& e) const {
        return source(e, *g) < target(e, *g);
    }
};

} // namespace

BOOST_AUTO_TEST_SUITE(graph_types_suite)

BOOST_AUTO_TEST_CASE(adjacency_lists) {
    check_solvers(sample<undirected<boost::vecS, boost::vecS, city>>(), order);
    check_solvers(sample<undirected<boost::listS, boost::listS, city>>(), order);
    check_solvers(sample<undirected<boost::setS, boost::setS>>(), order);
    // Nobody fills in this index, so every vertex has the index 0.
    check_solvers(
        sample<
            undirected<boost::vecS, boost::listS, boost::property<boost::vertex_index_t, int>>>(),
        order);
}

BOOST_AUTO_TEST_CASE(adjacency_matrix) {
    boost::adjacency_matrix<boost::undirectedS> g(order);
    for (const auto& [u, v] : sample_edges())
        add_edge(u, v, g);
    check_solvers(g, order);
}

BOOST_AUTO_TEST_CASE(filtered_graph) {
    const auto g = sample<test::graph>();
    const boost::filtered_graph<test::graph, boost::keep_all, not_a_third> filtered(g, {}, {});
    check_solvers(filtered, 9);
    BOOST_TEST(test::refuses(
        [&] {
            tww::sequence_width(filtered, test::sequence{{1, 3}});
        },
        "vertex 3 is not in the graph"));

    const boost::filtered_graph<test::graph, upwards> one_way(g, upwards{&g});
    BOOST_TEST(
        test::refuses([&] { tww::find_contraction_sequence(one_way); }, "from one end only"));
}

BOOST_AUTO_TEST_CASE(subgraph) {
    using graph = boost::subgraph<
        boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                              boost::property<boost::edge_index_t, std::size_t>>>;
    graph root(order);
    for (const auto& [u, v] : sample_edges())
        add_edge(u, v, root);
    graph& child = root.create_subgraph();
    for (std::size_t v = order; v-- > 4;)
        add_vertex(v, child);
    check_solvers(child, order - 4);
}

BOOST_AUTO_TEST_CASE(grid_graph) {
    check_solvers(boost::grid_graph<2>(boost::array<std::size_t, 2>{{4, 5}}), 20);
}

BOOST_AUTO_TEST_CASE(compressed_sparse_row_graph_through_the_view) {
    const test::edge_list edges = sample_edges();
    const boost::compressed_sparse_row_graph<> g(boost::edges_are_unsorted_multi_pass,
                                                 edges.begin(), edges.end(), order);
    const auto view = tww::undirected_view(g);
    BOOST_TEST((test::to_matrix(view) == test::to_matrix(sample<test::graph>())));
    check_solvers(view, order);
}

BOOST_AUTO_TEST_SUITE_END()
