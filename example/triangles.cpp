#include "triangles.hpp"

#include <boost_tww/generators.hpp>

#include <iostream>

int main() {
    const boost_tww::twin_model model = boost_tww::random_twin_model(1'000'000, 3, 1);
    std::cout << num_edges(model) << " edges make " << count_triangles(model) << " triangles\n";
}
