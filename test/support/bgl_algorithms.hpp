#ifndef BOOST_TWW_TEST_SUPPORT_BGL_ALGORITHMS_HPP
#define BOOST_TWW_TEST_SUPPORT_BGL_ALGORITHMS_HPP

#include "support/graphs.hpp"

#include <boost/graph/bellman_ford_shortest_paths.hpp>
#include <boost/graph/betweenness_centrality.hpp>
#include <boost/graph/biconnected_components.hpp>
#include <boost/graph/bipartite.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>
#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/copy.hpp>
#include <boost/graph/core_numbers.hpp>
#include <boost/graph/depth_first_search.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/floyd_warshall_shortest.hpp>
#include <boost/graph/graph_utility.hpp>
#include <boost/graph/graphviz.hpp>
#include <boost/graph/isomorphism.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <boost/graph/max_cardinality_matching.hpp>
#include <boost/graph/prim_minimum_spanning_tree.hpp>
#include <boost/graph/sequential_vertex_coloring.hpp>
#include <boost/graph/undirected_dfs.hpp>
#include <boost/graph/vf2_sub_graph_iso.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <cmath>
#include <map>
#include <sstream>
#include <string>
#include <unordered_map>

namespace test {

/// Runs BGL's algorithms on a graph whose indices have no gaps. Each result is a list of numbers
/// that depends on the indices, but not on the descriptors or the order of the edges.
template <class Graph>
class bgl_algorithms {
public:
    using numbers = std::vector<long>;

    /// `twin` has the same edges between the same indices.
    static std::map<std::string, numbers> run_all(const Graph& g, const graph& twin) {
        const std::pair<const char*, numbers (bgl_algorithms::*)() const> table[] = {
            {"breadth_first_search", &bgl_algorithms::breadth_first},
            {"depth_first_search", &bgl_algorithms::depth_first},
            {"undirected_dfs", &bgl_algorithms::undirected_depth_first},
            {"dijkstra_shortest_paths", &bgl_algorithms::dijkstra},
            {"bellman_ford_shortest_paths", &bgl_algorithms::bellman_ford},
            {"floyd_warshall_all_pairs_shortest_paths", &bgl_algorithms::floyd_warshall},
            {"kruskal_minimum_spanning_tree", &bgl_algorithms::kruskal},
            {"prim_minimum_spanning_tree", &bgl_algorithms::prim},
            {"connected_components", &bgl_algorithms::components},
            {"biconnected_components", &bgl_algorithms::blocks},
            {"articulation_points", &bgl_algorithms::cut_vertices},
            {"edmonds_maximum_cardinality_matching", &bgl_algorithms::matching},
            {"sequential_vertex_coloring", &bgl_algorithms::coloring},
            {"is_bipartite", &bgl_algorithms::bipartite},
            {"core_numbers", &bgl_algorithms::cores},
            {"brandes_betweenness_centrality", &bgl_algorithms::betweenness},
            {"boyer_myrvold_planarity_test", &bgl_algorithms::planar},
            {"isomorphism", &bgl_algorithms::isomorphic},
            {"vf2_subgraph_iso", &bgl_algorithms::induced_paths},
            {"copy_graph", &bgl_algorithms::copied},
            {"filtered_graph", &bgl_algorithms::filtered},
            {"write_graphviz", &bgl_algorithms::graphviz},
            {"print_graph", &bgl_algorithms::printed}};
        const bgl_algorithms on(g, twin);
        std::map<std::string, numbers> results;
        for (const auto& [name, run] : table)
            results[name] = (on.*run)();
        return results;
    }

private:
    using vertex = typename boost::graph_traits<Graph>::vertex_descriptor;
    using edge = typename boost::graph_traits<Graph>::edge_descriptor;

    bgl_algorithms(const Graph& g, const graph& twin) : g_(g), twin_(twin) {}

    std::size_t order() const { return boost::num_vertices(g_); }
    long index(const vertex& v) const {
        return static_cast<long>(boost::get(boost::vertex_index, g_, v));
    }
    vertex first() const { return boost::vertex(0, g_); }

    template <class Value>
    auto by_index(std::vector<Value>& values) const {
        return boost::make_iterator_property_map(values.begin(), get(boost::vertex_index, g_));
    }
    long length(const edge& e) const {
        return 1 + (index(boost::source(e, g_)) + 3) * (index(boost::target(e, g_)) + 3) % 11;
    }
    auto lengths() const {
        return boost::make_function_property_map<edge, long>(
            std::function<long(const edge&)>([this](const edge& e) { return length(e); }));
    }
    static numbers sorted(numbers list) {
        std::sort(list.begin(), list.end());
        return list;
    }

    /// The words of a text that are numbers, in rising order.
    static numbers numbers_in(std::string text) {
        std::replace_if(
            text.begin(), text.end(), [](char c) { return c < '0' || c > '9'; }, ' ');
        std::istringstream words(text);
        return sorted({std::istream_iterator<long>(words), {}});
    }

    numbers breadth_first() const {
        numbers distance(order());
        boost::breadth_first_search(g_, first(),
                                    boost::visitor(boost::make_bfs_visitor(boost::record_distances(
                                        by_index(distance), boost::on_tree_edge()))));
        return distance;
    }
    numbers depth_first() const {
        numbers times(order());
        long clock = 0;
        boost::depth_first_search(g_, boost::visitor(boost::make_dfs_visitor(boost::stamp_times(
                                          by_index(times), clock, boost::on_discover_vertex()))));
        return sorted(times);
    }
    numbers undirected_depth_first() const {
        std::vector<boost::default_color_type> vertex_colors(order());
        std::unordered_map<edge, boost::default_color_type, boost::hash<edge>> edge_colors;
        boost::undirected_dfs(g_, boost::dfs_visitor<>(), by_index(vertex_colors),
                              boost::make_assoc_property_map(edge_colors));
        return {static_cast<long>(edge_colors.size())};
    }
    numbers dijkstra() const {
        numbers distance(order());
        boost::dijkstra_shortest_paths(
            g_, first(), boost::weight_map(lengths()).distance_map(by_index(distance)));
        return distance;
    }
    numbers bellman_ford() const {
        numbers distance(order());
        boost::bellman_ford_shortest_paths(
            g_, boost::root_vertex(first()).weight_map(lengths()).distance_map(by_index(distance)));
        return distance;
    }
    numbers floyd_warshall() const {
        std::vector<numbers> rows(order(), numbers(order()));
        std::vector<decltype(by_index(rows[0]))> row_maps;
        row_maps.reserve(order());
        for (numbers& row : rows)
            row_maps.push_back(by_index(row));
        auto matrix = by_index(row_maps);
        boost::floyd_warshall_all_pairs_shortest_paths(g_, matrix, boost::weight_map(lengths()));
        return rows.back();
    }
    numbers kruskal() const {
        std::vector<edge> tree;
        boost::kruskal_minimum_spanning_tree(g_, std::back_inserter(tree),
                                             boost::weight_map(lengths()));
        numbers found;
        for (const edge& e : tree)
            found.push_back(length(e));
        return found;
    }
    numbers prim() const {
        std::vector<vertex> parent(order());
        numbers distance(order());
        boost::prim_minimum_spanning_tree(
            g_, by_index(parent),
            boost::root_vertex(first()).weight_map(lengths()).distance_map(by_index(distance)));
        numbers found;
        for (std::size_t i = 0; i < order(); ++i)
            if (const auto [e, exists] = boost::edge(parent[i], boost::vertex(i, g_), g_); exists)
                found.push_back(length(e));
        return sorted(found);
    }
    numbers components() const {
        numbers component(order());
        boost::connected_components(g_, by_index(component));
        return component;
    }
    numbers blocks() const {
        std::map<edge, std::size_t> block;
        const std::size_t count =
            boost::biconnected_components(g_, boost::make_assoc_property_map(block));
        return {static_cast<long>(count), static_cast<long>(block.size())};
    }
    numbers cut_vertices() const {
        std::vector<vertex> cuts;
        boost::articulation_points(g_, std::back_inserter(cuts));
        numbers found;
        for (const vertex& v : cuts)
            found.push_back(index(v));
        return sorted(found);
    }
    numbers matching() const {
        std::vector<vertex> mate(order());
        const bool verified =
            boost::checked_edmonds_maximum_cardinality_matching(g_, by_index(mate));
        return {verified ? 1 : 0, static_cast<long>(boost::matching_size(g_, by_index(mate)))};
    }
    numbers coloring() const {
        std::vector<std::size_t> color(order());
        boost::sequential_vertex_coloring(g_, by_index(color));
        return {color.begin(), color.end()};
    }
    numbers bipartite() const { return {boost::is_bipartite(g_) ? 1 : 0}; }
    numbers cores() const {
        std::vector<std::size_t> core(order());
        boost::core_numbers(g_, by_index(core));
        return {core.begin(), core.end()};
    }
    numbers betweenness() const {
        std::vector<double> centrality(order());
        boost::brandes_betweenness_centrality(g_, by_index(centrality));
        numbers found;
        for (const double c : centrality)
            found.push_back(std::lround(c * 997));
        return found;
    }
    numbers planar() const { return {boost::boyer_myrvold_planarity_test(g_) ? 1 : 0}; }
    numbers isomorphic() const {
        graph other = twin_;
        add_edge(add_vertex(other), 0, other);
        return {boost::isomorphism(g_, twin_) ? 1 : 0, boost::isomorphism(g_, other) ? 1 : 0};
    }
    numbers induced_paths() const {
        long count = 0;
        boost::vf2_subgraph_iso(path(3), g_, [&](const auto&, const auto&) { return ++count > 0; });
        return {count};
    }
    numbers copied() const {
        graph copy;
        boost::copy_graph(g_, copy);
        return {to_matrix(copy) == to_matrix(twin_) ? 1 : 0, static_cast<long>(num_edges(copy))};
    }
    numbers filtered() const {
        const std::function<bool(const edge&)> is_short = [this](const edge& e) {
            return length(e) < 6;
        };
        numbers component(order());
        boost::connected_components(
            boost::filtered_graph<Graph, std::function<bool(const edge&)>>(g_, is_short),
            by_index(component));
        return component;
    }
    numbers graphviz() const {
        std::ostringstream out;
        boost::write_graphviz(out, g_);
        return numbers_in(out.str());
    }
    numbers printed() const {
        std::ostringstream out;
        boost::print_graph(g_, get(boost::vertex_index, g_), out);
        return numbers_in(out.str());
    }

    const Graph& g_;
    const graph& twin_;
};

} // namespace test

#endif
