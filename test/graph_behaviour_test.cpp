#include <boost_tww/annotate.hpp>
#include <boost_tww/evaluate.hpp>
#include <boost_tww/find_contraction_sequence.hpp>
#include <boost_tww/graph_power.hpp>
#include <boost_tww/partial_dominating_set.hpp>
#include <boost_tww/read_graph.hpp>
#include <boost_tww/trigraph.hpp>
#include <boost_tww/undirected_view.hpp>

#include "support/checks.hpp"
#include "support/custom_graph.hpp"

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/copy.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <fstream>
#include <map>
#include <memory>
#include <set>
#include <sstream>
#include <unordered_set>

namespace {

using cell = boost::array<std::size_t, 2>;

struct town {
    int people = 0;
    bool has_site = true;
};
using towns = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                    boost::property<boost::vertex_name_t, std::string, town>>;

/// A path whose vertex v has 10 v people and the v-th letter as its name.
towns valley() {
    towns g(5);
    for (std::size_t v = 0; v < 5; ++v) {
        g[v].people = 10 * static_cast<int>(v);
        put(boost::vertex_name, g, v, std::string(1, static_cast<char>('a' + v)));
        if (v > 0)
            add_edge(v - 1, v, g);
    }
    return g;
}

template <class Range>
auto as_set(const Range& range) {
    return std::set(range.first, range.second);
}

template <class Tag>
void check_custom_descriptors() {
    auto g = std::make_unique<test::custom_graph<Tag>>(test::path(6));
    const auto found = tww::find_contraction_sequence(*g);
    BOOST_TEST(tww::partial_dominating_set(*g, found.sequence, 2).vertices.at(1).name == "4");
    const auto view = tww::undirected_view(*g);
    const tww::trigraph t(*g);
    g.reset();
    BOOST_TEST(degree({"3"}, view) == 2U);
    BOOST_TEST(view.null_vertex().name == "nowhere");
    BOOST_TEST(!t.contains(t.null_vertex()));
    BOOST_TEST(as_set(edges(t)).size() == 5U);
    BOOST_TEST(as_set(edges(t)).count(edge({"3"}, {"2"}, t).first) == 1U);
}

} // namespace

BOOST_AUTO_TEST_SUITE(graph_behaviour_suite)

BOOST_AUTO_TEST_CASE(copies_outlive_a_graph_whose_index_map_points_to_it) {
    auto g = std::make_unique<boost::grid_graph<2>>(cell{{5, 5}});
    const auto annotated = tww::annotate(*g);
    const auto squared = tww::graph_power(*g, 2);
    const auto view = tww::undirected_view(*g);
    const tww::trigraph t(*g);
    g.reset();
    const cell centre{{2, 2}};
    BOOST_TEST((tww::evaluate(annotated, tww::problem::dominating_set, {centre}) == 5));
    BOOST_TEST(degree(centre, squared) == 12U);
    BOOST_TEST(get(boost::vertex_index, view, centre) == 12U);
    BOOST_TEST(!t.contains(t.null_vertex()));
}

BOOST_AUTO_TEST_CASE(iterators_outlive_a_temporary_view) {
    const test::graph g = test::path(5);
    tww::trigraph t(g);
    t.contract(1, 2);
    const auto reds = adjacent_vertices(1, t.red_view());
    const auto blacks = edges(t.black_view());
    const auto present = vertices(tww::color_view<std::size_t>(t.red_view()));
    BOOST_TEST((as_set(reds) == std::set<std::size_t>{0, 3}));
    BOOST_TEST(*blacks.first == edge(4, 3, t).first);
    BOOST_TEST(as_set(present).size() == 4U);

    std::istringstream text("p tww 3 2\n1 2\n2 3\n");
    const tww::graph_file file(text);
    const auto around = adjacent_vertices(1, file.graph());
    BOOST_TEST((as_set(around) == std::set<std::size_t>{0, 2}));
}

BOOST_AUTO_TEST_CASE(a_removed_vertex_is_refused_everywhere) {
    const test::graph g = test::path(3);
    tww::trigraph t(g);
    t.contract(0, 1);
    const auto check = [](const auto& graph) {
        const char* const message = "vertex 1 was already removed";
        BOOST_TEST(test::refuses([&] { degree(1, graph); }, message));
        BOOST_TEST(test::refuses([&] { edge(0, 1, graph); }, message));
        BOOST_TEST(test::refuses([&] { out_edges(1, graph); }, message));
        BOOST_TEST(test::refuses([&] { in_edges(1, graph); }, message));
        BOOST_TEST(test::refuses([&] { adjacent_vertices(1, graph); }, message));
    };
    check(t);
    check(t.red_view());
}

BOOST_AUTO_TEST_CASE(edges_can_be_hashed_and_printed) {
    const test::graph g = test::path(3);
    tww::trigraph t(g);
    t.contract(0, 1);
    const auto e = edge(2, 0, t).first;
    BOOST_TEST((std::unordered_set{e, edge(0, 2, t).first}.size() == 1U));
    std::ostringstream out;
    out << e << ' ' << boost::get(boost::edge_color, t, e) << ' ' << tww::edge_color::black;
    BOOST_TEST(out.str() == "(2,0) red black");
}

BOOST_AUTO_TEST_CASE(a_trigraph_has_the_vertex_properties_of_its_base) {
    const towns g = valley();
    tww::trigraph t(g);
    t.contract(0, 1);
    BOOST_TEST(t[3].people == 30);
    BOOST_TEST(t.red_view()[2].people == 20);
    BOOST_TEST(get(&town::people, t)[4] == 40);
    BOOST_TEST(boost::get(boost::vertex_name, t.black_view(), 2) == "c");
    BOOST_TEST(tww::partial_dominating_set(tww::annotate(t).weights(&town::people), 1).value == 90);
    towns copy;
    boost::copy_graph(t, copy);
    BOOST_TEST(num_vertices(copy) == 4U);
    BOOST_TEST(copy[1].people == 20);
}

BOOST_AUTO_TEST_CASE(the_index_of_the_base_is_kept) {
    const towns g = valley();
    const boost::filtered_graph<towns, boost::keep_all, std::function<bool(std::size_t)>> upper(
        g, {}, [](std::size_t v) { return v > 1; });
    const auto check = [](const auto& graph) {
        std::vector<int> distance(num_vertices(graph));
        const auto by_index =
            boost::make_iterator_property_map(distance.begin(), get(boost::vertex_index, graph));
        boost::breadth_first_search(graph, std::size_t{2},
                                    boost::visitor(boost::make_bfs_visitor(
                                        boost::record_distances(by_index, boost::on_tree_edge()))));
        BOOST_TEST(distance == (std::vector{0, 0, 0, 1, 2}));
    };
    check(tww::trigraph(upper));
    check(tww::undirected_view(upper));
    BOOST_TEST(tww::trigraph(upper)[4].people == 40);

    boost::adjacency_list<boost::vecS, boost::listS, boost::undirectedS,
                          boost::property<boost::vertex_index_t, int>>
        listed;
    auto* const second = add_vertex(1, listed);
    add_vertex(0, listed);
    BOOST_TEST(get(boost::vertex_index, tww::trigraph(listed), second) == 1U);
}

BOOST_AUTO_TEST_CASE(descriptors_need_no_more_than_equality) {
    check_custom_descriptors<test::std_hashed>();
    check_custom_descriptors<test::only_equal>();

    using place = test::place<test::only_equal>;
    const test::custom_graph<test::only_equal> g(test::path(3));
    const auto backwards =
        boost::make_function_property_map<place>([](const place& v) { return 2 - v.number(); });
    BOOST_TEST(get(boost::vertex_index, tww::trigraph(g, backwards), {"0"}) == 2U);
    const auto annotated = tww::annotate(g, backwards).weights(std::vector{1, 2, 4});
    BOOST_TEST((tww::evaluate(annotated, tww::problem::dominating_set, {place{"0"}}) == 6));
    BOOST_TEST(test::refuses([&] { tww::annotate(g, boost::static_property_map<int>(1)); },
                             "distinct indices"));
}

BOOST_AUTO_TEST_CASE(setters_take_members_and_containers) {
    towns g = valley();
    g[3].has_site = false;
    const auto best = [](const auto& annotated) {
        return tww::partial_dominating_set(annotated, 1).value;
    };
    const auto plain = tww::annotate(g);
    BOOST_TEST(best(plain.weights(&town::people).candidates(&town::has_site)) == 70);
    BOOST_TEST(best(plain.weights(std::vector{9, 1, 1, 1, 1})
                        .candidates(std::vector<bool>{true, false, true, true, true})) == 10);
    BOOST_TEST(best(plain.weights(
                   std::map<std::size_t, int>{{0, 1}, {1, 1}, {2, 1}, {3, 1}, {4, 7}})) == 9);
    BOOST_TEST(test::refuses(
        [&] {
            best(plain.weights(std::vector{1, 2}));
        },
        "2 entries, and none for vertex 2"));
    BOOST_TEST(test::refuses([&] { best(plain.weights(std::map<std::size_t, int>{})); },
                             "no entry for vertex 0"));
    BOOST_TEST(test::refuses([&] { best(tww::annotate(test::path(2)).weights(&town::people)); },
                             "vertex bundle"));
}

BOOST_AUTO_TEST_CASE(streams_are_read_whatever_their_exceptions_and_blamed_if_closed) {
    std::istringstream in("1 2\n2 3\n");
    in.exceptions(std::ios::failbit | std::ios::badbit | std::ios::eofbit);
    BOOST_TEST(tww::graph_file(in).edge_count() == 2U);
    std::ifstream missing("no such file");
    std::ifstream unopened;
    for (std::ifstream* const stream : {&missing, &unopened})
        BOOST_TEST(test::refuses<tww::read_error>([&] { (void)tww::graph_file(*stream); },
                                                  "the stream is not open"));
}

BOOST_AUTO_TEST_SUITE_END()
