#include <boost_tww/annotate.hpp>
#include <boost_tww/partial_dominating_set.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <cstddef>
#include <iostream>
#include <string>

struct village {
    std::string name;
    int people = 0;
    bool has_site = false;
};

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, village> roads;
    for (const village& v : {village{"Ash", 900, false},
                             {"Birch", 120, true},
                             {"Cedar", 300, true},
                             {"Elm", 80, false},
                             {"Fir", 40, true},
                             {"Hazel", 650, false},
                             {"Larch", 70, true},
                             {"Maple", 200, true},
                             {"Oak", 30, false},
                             {"Pine", 500, true},
                             {"Rowan", 60, false}})
        add_vertex(v, roads);
    for (std::size_t v = 1; v < num_vertices(roads); ++v)
        add_edge(v - 1, v, roads);

    const auto region =
        boost_tww::annotate(roads).weights(&village::people).candidates(&village::has_site);
    boost_tww::solve_options options;
    options.radius = 2;
    const auto clinics = boost_tww::partial_dominating_set(region, 2, options);

    for (const auto v : clinics.vertices)
        std::cout << "build in " << roads[v].name << '\n';
    std::cout << clinics.value << " people live within two roads of a clinic\n";
}
