#include <boost_tww/trigraph.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>

#include <cstddef>
#include <iostream>
#include <vector>

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> path(6);
    for (std::size_t v = 1; v < 6; ++v)
        add_edge(v - 1, v, path);

    boost_tww::trigraph t(path);
    t.contract(1, 2);
    std::vector<int> component(num_vertices(t));
    std::cout << "vertex 1 stands for " << t.bag(1).size() << " and has " << t.red_degree(1)
              << " red edges\n"
              << boost::connected_components(t.red_view(), component.data()) << " red components\n";
}
