#include <boost_tww/graph_file.hpp>
#include <boost_tww/solve_each.hpp>
#include <boost_tww/solve_least.hpp>

#include <iostream>

namespace tww = boost_tww;

int main() {
    const tww::graph_file town("example/data/town.gr");
    for (const auto& result : tww::solve_each(town, tww::problem::dominating_set, 4))
        std::cout << result.vertices.size() << " dominate " << result.value << '\n';

    const auto least = tww::solve_least(town, tww::problem::dominating_set);
    std::cout << least.vertices.size() << " dominate all " << least.target << '\n';
}
