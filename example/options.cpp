#include <boost_tww/evaluate.hpp>
#include <boost_tww/graph_file.hpp>
#include <boost_tww/solve.hpp>

#include <chrono>
#include <iostream>

namespace tww = boost_tww;

int main() {
    const tww::graph_file town("example/data/town.gr");

    tww::solve_options options;
    options.method = tww::method::twin_width;
    options.time_limit = std::chrono::seconds(60);
    options.at_least = 17;
    const auto result = tww::solve(town, tww::problem::dominating_set, 3, options);
    if (result.holds)
        std::cout << "3 vertices " << (*result.holds ? "can" : "cannot") << " dominate 17\n";

    const auto mine = tww::evaluate(town, tww::problem::dominating_set, {0, 1, 2});
    std::cout << "the first 3 dominate " << mine.value() << '\n';
}
