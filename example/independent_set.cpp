#include "independent_set.hpp"

#include <boost_tww/find_contraction_sequence.hpp>
#include <boost_tww/graph_file.hpp>

#include <iostream>

int main() {
    const boost_tww::graph_file town("example/data/town.gr");
    const boost_tww::twin_model model(town, boost_tww::find_contraction_sequence(town).sequence);
    std::cout << "no street joins two of";
    for (const std::size_t v : independent_set(model, 6))
        std::cout << ' ' << town.names()[v];
    std::cout << '\n';
}
