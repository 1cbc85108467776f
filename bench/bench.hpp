#ifndef BOOST_TWW_BENCH_BENCH_HPP
#define BOOST_TWW_BENCH_BENCH_HPP

#include <boost_tww/solve_options.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <iomanip>
#include <iostream>
#include <limits>

namespace bench {

namespace tww = boost_tww;

void table_scaling();
void table_growth();
void model_queries();
void formula_scaling();
void sequence_scaling();
void sequence_predictors();
void series_sharing();
void thread_speedup();
void reading_speed();
void bag_scaling();
void bag_kernels();
void other_kernels();

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

graph grid(std::size_t side);

/// Random points in a square, each joined to those nearby: like roads or sensors.
graph geometric(std::size_t order, double mean_degree);

/// Each vertex joins two earlier ones, in proportion to their degrees: it has hubs.
graph preferential(std::size_t order);

/// Each vertex joins one or two of the six before it, so the graph is narrow at any size.
graph ribbon(std::size_t order);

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
