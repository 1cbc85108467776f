#ifndef BOOST_TWW_TEST_SUPPORT_GRAPHS_HPP
#define BOOST_TWW_TEST_SUPPORT_GRAPHS_HPP

#include <boost_tww/contraction_sequence.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <numeric>
#include <random>
#include <vector>

namespace test {

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using edge_list = std::vector<std::pair<std::size_t, std::size_t>>;
using sequence = boost_tww::contraction_sequence<std::size_t>;
using vertex_list = std::vector<std::size_t>;
using matrix = std::vector<std::vector<bool>>;

/// Seeded choices that are the same with every standard library.
class dice {
public:
    explicit dice(std::uint64_t seed) : engine_(seed) {}
    std::size_t below(std::size_t bound) { return static_cast<std::size_t>(engine_() % bound); }
    /// For bounds that may not fit 32 bits.
    std::int64_t amount_below(std::int64_t bound) {
        return static_cast<std::int64_t>(engine_() % static_cast<std::uint64_t>(bound));
    }
    bool percent(std::size_t chance) { return below(100) < chance; }

private:
    std::mt19937_64 engine_;
};

#ifndef TEST_TRIAL_DIVISOR
#define TEST_TRIAL_DIVISOR 1
#endif

/// A number of random trials, or of those that must turn out some way. Slow builds run only a part.
constexpr std::size_t trials(std::size_t in_full) {
    return in_full / TEST_TRIAL_DIVISOR;
}

inline graph make_graph(std::size_t order, const edge_list& edges) {
    return {edges.begin(), edges.end(), order};
}

/// Of any density, often disconnected, and with some loops and parallel edges.
inline graph random_graph(std::size_t order, dice& roll, std::size_t most_percent = 90) {
    const std::size_t density = 1 + roll.below(most_percent);
    graph g(order);
    for (std::size_t u = 0; u < order; ++u)
        for (std::size_t v = 0; v <= u; ++v)
            for (bool again = roll.percent(u == v ? 5 : density); again; again = roll.percent(5))
                add_edge(u, v, g);
    return g;
}

/// Like a road network: each vertex joins one or two of the few before it.
inline graph narrow_graph(std::size_t order, std::size_t span, dice& roll) {
    graph g(order);
    for (std::size_t v = 1; v < order; ++v)
        for (int edges = roll.percent(60) ? 2 : 1; edges > 0; --edges)
            add_edge(v - 1 - roll.below(std::min(v, span)), v, g);
    return g;
}

/// Pays no heed to the edges, so it is usually wide.
inline sequence random_sequence(std::size_t order, dice& roll) {
    vertex_list present(order);
    std::iota(present.begin(), present.end(), std::size_t{0});
    sequence steps;
    while (present.size() > 1) {
        std::swap(present[roll.below(present.size())], present.back());
        const std::size_t removed = present.back();
        present.pop_back();
        steps.emplace_back(present[roll.below(present.size())], removed);
    }
    return steps;
}

inline graph grid(std::size_t rows, std::size_t columns) {
    graph g(rows * columns);
    for (std::size_t v = 0; v < rows * columns; ++v) {
        if (v % columns > 0)
            add_edge(v - 1, v, g);
        if (v >= columns)
            add_edge(v - columns, v, g);
    }
    return g;
}

inline graph path(std::size_t order) {
    return grid(1, order);
}

/// Figure 1 of the paper, with A to F as 0 to 5.
inline graph paper_figure() {
    return make_graph(6, {{0, 1}, {1, 2}, {2, 5}, {5, 4}, {4, 3}, {3, 1}, {0, 2}, {2, 4}});
}
inline sequence paper_sequence() {
    return {{4, 5}, {0, 1}, {2, 3}, {2, 4}, {0, 2}};
}

/// The simple graph behind any BGL graph on the vertices 0..n-1.
template <class Graph>
matrix to_matrix(const Graph& g) {
    matrix adjacent(num_vertices(g), std::vector<bool>(num_vertices(g)));
    for (const auto u : boost::make_iterator_range(vertices(g)))
        for (const auto e : boost::make_iterator_range(out_edges(u, g)))
            adjacent[u][target(e, g)] = u != target(e, g);
    return adjacent;
}

} // namespace test

#endif
