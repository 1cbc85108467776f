#include <boost_tww/draw.hpp>
#include <boost_tww/graph_file.hpp>

#include <cstddef>
#include <iostream>
#include <sstream>

int main() {
    std::istringstream text("hall kitchen\nkitchen pantry\n");
    const boost_tww::graph_file house(text);
    boost_tww::write_solution_dot(std::cout, house, boost_tww::problem::dominating_set, {0},
                                  [&](std::size_t v) { return house.names()[v]; });
}
