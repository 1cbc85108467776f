#include "bench.hpp"

#include <boost_tww/annotate.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/solve_each.hpp>

#include <cstddef>

namespace bench {

void series_sharing() {
    row("family", "radius", "largest k", "seconds one by one", "seconds by solve_each");
    const auto measure = [](const char* family, const graph& g, std::size_t radius,
                            std::size_t most) {
        const auto prepared = tww::annotate(g);
        tww::solve_options options;
        options.radius = radius;
        const double apart = seconds([&] {
            for (std::size_t k = 0; k <= most; ++k)
                tww::solve(prepared, tww::problem::dominating_set, k, options);
        });
        row(family, radius, most, apart, seconds([&] {
                tww::solve_each(prepared, tww::problem::dominating_set, most, options);
            }));
    };
    for (const std::size_t radius : {1, 3})
        measure("geometric", geometric(5000, 6), radius, 50);
    measure("preferential", preferential(5000), 1, 200);
}

void thread_speedup() {
    row("graph", "problem", "k", "seconds on one thread", "on two");
    const auto measure = [](const char* name, const graph& g, tww::problem kind,
                            const char* problem, std::size_t k) {
        tww::solve_options options;
        const auto time = [&] { return seconds([&] { tww::solve(g, kind, k, options); }, 2); };
        const double one = time();
        options.threads = 2;
        row(name, problem, k, one, time());
    };
    measure("grid, 12 by 12", grid(12), tww::problem::dominating_set, "dominating set", 33);
    measure("geometric, 1000", geometric(1000, 10), tww::problem::connected_dominating_set,
            "connected", 8);
}

} // namespace bench
