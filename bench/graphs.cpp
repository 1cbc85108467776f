#include "bench.hpp"
#include "support/random.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace bench {

graph grid(std::size_t side) {
    graph g(side * side);
    for (std::size_t v = 0; v < side * side; ++v)
        for (const std::size_t step : {std::size_t{1}, side})
            if (v / step % side > 0)
                add_edge(v - step, v, g);
    return g;
}

graph ribbon(std::size_t order) {
    tww::detail::random_source random;
    graph g(order);
    for (std::size_t v = 1; v < order; ++v)
        for (int edges = random.unit() < 0.35 ? 2 : 1; edges > 0; --edges)
            add_edge(v - 1 - random.below(std::min<std::size_t>(v, 6)), v, g);
    return g;
}

graph geometric(std::size_t order, double mean_degree) {
    tww::detail::random_source random;
    std::vector<std::pair<double, double>> points(order);
    for (auto& [x, y] : points) {
        x = random.unit();
        y = random.unit();
    }
    std::sort(points.begin(), points.end());
    const double square = mean_degree / (std::acos(-1.0) * static_cast<double>(order));
    graph g(order);
    for (std::size_t u = 0; u < order; ++u)
        for (std::size_t v = u + 1; v < order; ++v) {
            const double dx = points[v].first - points[u].first;
            const double dy = points[v].second - points[u].second;
            if (dx * dx > square)
                break;
            if (dx * dx + dy * dy <= square)
                add_edge(u, v, g);
        }
    return g;
}

graph preferential(std::size_t order) {
    tww::detail::random_source random;
    graph g(order);
    std::vector<std::size_t> ends{0};
    for (std::size_t v = 1; v < order; ++v)
        for (int link = 0; link < 2; ++link) {
            const std::size_t u = ends[random.below(ends.size())];
            add_edge(u, v, g);
            ends.insert(ends.end(), {u, v});
        }
    return g;
}

} // namespace bench
