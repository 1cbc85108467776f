#include <boost_tww/least_radius.hpp>
#include <boost_tww/on_network.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <array>
#include <iostream>
#include <vector>

using place = std::array<double, 2>;

struct street {
    double metres;
};

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, place, street> town;
    add_edge(add_vertex(place{0, 0}, town), add_vertex(place{200, 0}, town), street{240}, town);
    const auto where = [&](std::size_t v) { return town[v]; };
    const auto joined = [&](const std::vector<place>& points) {
        return boost_tww::nearest_vertices(town, where, points);
    };
    const auto shops = joined({{0, 10}});
    const auto homes = joined({{200, 30}, {200, -80}});

    const auto walks = boost_tww::on_network(town, &street::metres, shops, homes, 1000);
    std::cout << boost_tww::least_radius(walks, boost_tww::problem::dominating_set, 1).radius
              << " metres to the farthest home\n";
}
