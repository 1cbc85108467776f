#include <boost_tww/graph_power.hpp>
#include <boost_tww/undirected_view.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <cstddef>
#include <iostream>

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS> ring(10);
    for (std::size_t v = 0; v < 10; ++v)
        add_edge(v, (v + 1) % 10, ring);

    const auto square = boost_tww::graph_power(boost_tww::undirected_view(ring), 2);
    std::cout << num_edges(square) << " edges, degree " << degree(0, square) << '\n';
}
