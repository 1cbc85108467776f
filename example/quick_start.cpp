#include <boost_tww/boost_tww.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(9);
    for (std::size_t v = 1; v < 9; ++v)
        add_edge(v - 1, v, g);

    const auto result = boost_tww::partial_dominating_set(g, 3);
    if (result.status == boost_tww::status::optimal) {
        std::cout << result.value << " vertices are dominated by";
        for (const std::size_t v : result.vertices)
            std::cout << ' ' << v;
        std::cout << '\n';
    }
}
