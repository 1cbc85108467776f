#include <boost_tww/explain.hpp>
#include <boost_tww/points_within.hpp>
#include <boost_tww/solve.hpp>

#include <cmath>
#include <iostream>
#include <utility>
#include <vector>

namespace tww = boost_tww;

// Which of two depots has the most people within 2 km?
int main() {
    using place = std::pair<double, double>; // longitude and latitude
    const std::vector<place> depots{{10.00, 50.00}, {10.04, 50.00}};
    const std::vector<place> villages{{9.99, 50.00}, {10.03, 50.01}, {10.05, 50.00}};
    const std::vector<int> people{500, 300, 400};

    const auto in_range =
        tww::points_within(depots, villages, 2000, tww::surface::sphere).weights(people);
    const auto best = tww::solve(in_range, tww::problem::dominating_set, 1);
    std::cout << "depot " << best.vertices[0] << " reaches " << best.value << " people\n";

    const auto account = tww::explain(in_range, tww::problem::dominating_set, best.vertices);
    for (const auto& village : account.targets)
        if (village.served_by)
            std::cout << "village " << village.vertex << " is " << std::lround(village.distance)
                      << " m away\n";
}
