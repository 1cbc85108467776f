#include <boost_tww/solve_least.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <cstddef>
#include <iostream>
#include <utility>
#include <vector>

using graph = boost::adjacency_list<boost::setS, boost::vecS, boost::undirectedS>;

std::vector<std::size_t> maximum_independent_set(const graph& g) {
    const auto cover = boost_tww::solve_least(g, boost_tww::problem::vertex_cover).vertices;
    std::vector<std::size_t> others;
    for (std::size_t v = 0; v < num_vertices(g); ++v)
        if (std::find(cover.begin(), cover.end(), v) == cover.end())
            others.push_back(v);
    return others;
}

std::vector<std::size_t> maximum_clique(const graph& g) {
    graph complement(num_vertices(g));
    for (std::size_t v = 0; v < num_vertices(g); ++v)
        for (std::size_t u = 0; u < v; ++u)
            if (!edge(u, v, g).second)
                add_edge(u, v, complement);
    return maximum_independent_set(complement);
}

int main() {
    const std::vector<std::pair<int, int>> edges{{0, 1}, {0, 2}, {1, 2}, {0, 3},
                                                 {1, 4}, {2, 5}, {2, 6}};
    const graph g(edges.begin(), edges.end(), 7);
    std::cout << "independent:";
    for (const std::size_t v : maximum_independent_set(g))
        std::cout << ' ' << v;
    std::cout << "\nclique:";
    for (const std::size_t v : maximum_clique(g))
        std::cout << ' ' << v;
    std::cout << '\n';
}
