#include "bench.hpp"

#include <boost_tww/generators.hpp>
#include <boost_tww/partial_dominating_set.hpp>

#include <chrono>
#include <cstddef>
#include <string>

namespace bench {

void table_scaling() {
    row("vertices", "edges", "states", "seconds", "million states a second");
    for (const std::size_t n : {30'000, 300'000}) {
        const tww::twin_model g = tww::random_twin_model(n, 3);
        std::uint64_t states = 0;
        const double time = seconds(
            [&] { states = tww::partial_dominating_set(g, 3, table_options(false)).states; });
        row(n, static_cast<double>(num_edges(g)), states, time,
            static_cast<double>(states) / time / 1e6);
    }
}

void table_growth() {
    row("vertices", "width", "k", "states", "seconds", "megabytes at most", "seconds with pruning");
    const auto measure = [](std::size_t n, std::size_t width, std::size_t k) {
        const tww::twin_model g = tww::random_twin_model(n, width);
        tww::solve_result<std::size_t> result;
        const auto solve = [&](const tww::solve_options& options) {
            result = tww::partial_dominating_set(g, k, options);
        };
        const double pruned = seconds([&] { solve(table_options(true)); });
        // The memory limit doubles until the table fits.
        tww::solve_options options = table_options(false);
        double plain = 0;
        std::size_t megabytes = 1;
        do {
            options.memory_limit = (megabytes *= 2) << 20;
            plain = seconds([&] { solve(options); }, 1);
        } while (result.status != tww::status::optimal);
        row(n, g.width(), k, result.states, plain, megabytes, pruned);
    };
    for (const std::size_t n : {1000, 10'000, 100'000})
        measure(n, 3, 3);
    for (const std::size_t width : {1, 2, 4, 6})
        measure(10'000, width, 3);
    for (const std::size_t k : {2, 4, 5, 6})
        measure(10'000, 3, k);
}

void model_queries() {
    row("vertices", "edges", "problem", "k", "value", "seconds");
    for (const std::size_t n : {1'000'000U, 10'000'000U}) {
        const tww::twin_model g = tww::random_twin_model(n, 3);
        for (const bool cover : {false, true}) {
            constexpr std::size_t k = 20;
            tww::solve_result<std::size_t> result;
            const double time = seconds(
                [&] {
                    result = tww::solve(
                        g, cover ? tww::problem::vertex_cover : tww::problem::dominating_set, k);
                },
                1);
            row(n, static_cast<double>(num_edges(g)), cover ? "vertex cover" : "dominating set", k,
                result.value, time);
        }
    }
}

} // namespace bench
