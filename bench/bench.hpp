#ifndef BOOST_TWW_BENCH_BENCH_HPP
#define BOOST_TWW_BENCH_BENCH_HPP

#include <boost_tww/solve_options.hpp>

#include <algorithm>
#include <chrono>
#include <iomanip>
#include <iostream>
#include <limits>

namespace bench {

namespace tww = boost_tww;

void table_scaling();
void table_growth();
void formula_scaling();

/// The least of a few timings, in seconds.
template <class Action>
double seconds(const Action& action, int runs = 3) {
    double least = std::numeric_limits<double>::max();
    for (int run = 0; run < runs; ++run) {
        const auto start = std::chrono::steady_clock::now();
        action();
        least = std::min(
            least, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    return least;
}

/// Prints a row of a Markdown table.
template <class... Cells>
void row(const Cells&... cells) {
    std::cout << std::setprecision(3);
    ((std::cout << "| " << cells << ' '), ...);
    std::cout << '|' << std::endl;
}

inline tww::solve_options table_options(bool pruning) {
    tww::solve_options options;
    options.method = tww::method::twin_width;
    options.pruning = pruning;
    return options;
}

} // namespace bench

#endif
