#include <boost_tww/partial_dominating_set.hpp>
#include <boost_tww/read_graph.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/filtered_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iostream>
#include <string>
#include <vector>

struct port {
    std::string name;
};

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, port> g;
    boost_tww::read_graph("example/data/ferries.csv", g, get(&port::name, g));

    std::vector<std::size_t> component(num_vertices(g));
    std::vector<std::size_t> sizes(boost::connected_components(g, component.data()));
    for (const std::size_t c : component)
        ++sizes[c];
    const std::size_t most = *std::max_element(sizes.begin(), sizes.end());

    const std::function<bool(std::size_t)> inside = [&](std::size_t v) {
        return sizes[component[v]] == most;
    };
    const auto largest = boost::make_filtered_graph(g, boost::keep_all(), inside);
    const auto hubs = boost_tww::partial_dominating_set(largest, 2);

    for (const auto v : hubs.vertices)
        std::cout << g[v].name << '\n';
    std::cout << "reach " << hubs.value << " of " << most << " ports\n";
}
