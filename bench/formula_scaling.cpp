#include "bench.hpp"

#include <boost_tww/generators.hpp>
#include <boost_tww/model_check.hpp>
#include <boost_tww/parse_formula.hpp>

#include <bitset>

#include <algorithm>
#include <iostream>
#include <vector>

namespace bench {
namespace {

constexpr const char* question =
    "exists a, b, c where a != b: #y (E(a,y) & !E(b,y)) + 2 * #y (E(b,y) & E(c,y) & !E(a,y))";

/// Answers `question` by trying every tuple on rows of the adjacency matrix.
std::int64_t by_bitsets(const tww::twin_model& g) {
    const std::size_t n = num_vertices(g);
    const std::size_t words = (n + 63) / 64;
    std::vector<std::bitset<64>> rows(n * words);
    for (std::size_t v = 0; v < n; ++v)
        for (const std::size_t w : boost::make_iterator_range(adjacent_vertices(v, g)))
            rows[v * words + w / 64].set(w % 64);

    std::size_t best = 0;
    std::vector<std::bitset<64>> only_b(words);
    for (std::size_t a = 0; a < n; ++a)
        for (std::size_t b = 0; b < n; ++b) {
            std::size_t only_a = 0;
            for (std::size_t i = 0; i < words; ++i) {
                only_a += (rows[a * words + i] & ~rows[b * words + i]).count();
                only_b[i] = rows[b * words + i] & ~rows[a * words + i];
            }
            for (std::size_t c = 0; c < n && a != b; ++c) {
                std::size_t shared = 0;
                for (std::size_t i = 0; i < words; ++i)
                    shared += (only_b[i] & rows[c * words + i]).count();
                best = std::max(best, only_a + 2 * shared);
            }
        }
    return static_cast<std::int64_t>(best);
}

} // namespace

void formula_scaling() {
    const tww::formula f = tww::parse_formula(question);
    std::cout << f << "\n\n";
    row("vertices", "value", "states", "seconds", "seconds with pruning", "bitset value",
        "bitset seconds");
    for (const std::size_t n : {100, 300, 1000, 10'000, 100'000}) {
        const tww::twin_model g = tww::random_twin_model(n, 3);
        tww::solve_result<std::size_t> result;
        const double pruned =
            seconds([&] { result = tww::model_check(g, f, table_options(true)); });
        const double plain =
            seconds([&] { result = tww::model_check(g, f, table_options(false)); });
        if (n > 1000) {
            row(n, result.value, result.states, plain, pruned, "-", "-");
            continue;
        }
        std::int64_t value = 0;
        const double loop = seconds([&] { value = by_bitsets(g); }, 1);
        row(n, result.value, result.states, plain, pruned, value, loop);
    }
}

} // namespace bench
