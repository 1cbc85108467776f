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
    row("vertices", "width", "k", "pruning", "states", "seconds");
    const auto measure = [](std::size_t n, std::size_t width, std::size_t k) {
        const tww::twin_model g = tww::random_twin_model(n, width);
        for (const bool pruning : {false, true}) {
            tww::solve_options options = table_options(pruning);
            options.time_limit = std::chrono::seconds(10);
            options.memory_limit = std::size_t{2} << 30;
            tww::solve_result<std::size_t> result;
            const double time =
                seconds([&] { result = tww::partial_dominating_set(g, k, options); }, 1);
            row(n, g.width(), k, pruning ? "on" : "off", result.states,
                result.status == tww::status::optimal ? std::to_string(time) : "not done");
        }
    };
    for (const std::size_t n : {10'000, 100'000, 1'000'000})
        measure(n, 3, 3);
    for (const std::size_t width : {1, 2, 4, 6})
        measure(10'000, width, 3);
    for (const std::size_t k : {5, 10, 20, 50, 200})
        measure(10'000, 3, k);
}

} // namespace bench
