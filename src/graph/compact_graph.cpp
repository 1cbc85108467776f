#include <boost_tww/detail/compact_graph.hpp>
#include <boost_tww/error.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>

namespace boost_tww::detail {

namespace {

/// A short list is sorted by counting each entry's rank, which needs no branches.
void sort_neighbours(vertex_id* first, vertex_id* last) {
    constexpr std::size_t most = 32;
    const auto size = static_cast<std::size_t>(last - first);
    if (size > most)
        return std::sort(first, last);
    std::array<std::int32_t, most> entries;
    entries.fill(std::numeric_limits<std::int32_t>::max());
    std::copy(first, last, entries.begin());
    // Repeats share a rank, and leave gaps that the entry before them fills.
    std::fill(first, last, 0);
    for (std::size_t i = 0; i < size; ++i) {
        vertex_id rank = 0;
        for (const std::int32_t other : entries)
            rank += other < entries[i] ? 1 : 0;
        first[rank] = static_cast<vertex_id>(entries[i]);
    }
    for (std::size_t i = 1; i < size; ++i)
        first[i] = std::max(first[i], first[i - 1]);
}

} // namespace

vertex_id checked_order(std::size_t vertices) {
    if (vertices > max_vertices)
        throw invalid_input(std::to_string(vertices) + " vertices are more than the limit of " +
                            std::to_string(max_vertices));
    return static_cast<vertex_id>(vertices);
}

compact_graph::compact_graph(ragged<vertex_id> lists) : lists_(std::move(lists)) {
    simplify();
    // In a symmetric graph, a sweep over the vertices meets every sorted list in its own order.
    std::vector<std::size_t> next = lists_.start;
    for (vertex_id u = 0; u < lists_.rows(); ++u)
        for (const vertex_id v : lists_[u]) {
            const bool left = next[v] < lists_.start[v + 1];
            const vertex_id listed = left ? lists_.entries[next[v]++] : no_vertex;
            if (listed != u)
                throw invalid_input("the edge between the vertices at positions " +
                                    std::to_string(std::min(u, listed)) + " and " +
                                    std::to_string(v) +
                                    " is seen from one end only; use undirected_view(g)");
        }
}

compact_graph::compact_graph(vertex_id order, const std::vector<vertex_pair>& edges)
    : lists_(ragged<vertex_id>::gather(order, [&](auto emit) {
          for (const auto& [u, v] : edges) {
              emit(u, v);
              emit(v, u);
          }
      })) {
    simplify();
}

void compact_graph::simplify() {
    vertex_id* const entries = lists_.entries.data();
    std::size_t kept = 0;
    for (vertex_id v = 0; v < lists_.rows(); ++v) {
        vertex_id* const first = entries + lists_.start[v];
        vertex_id* const last = entries + lists_.start[v + 1];
        if (!std::is_sorted(first, last))
            sort_neighbours(first, last);
        lists_.start[v] = kept;
        vertex_id previous = no_vertex;
        for (const vertex_id* w = first; w != last; ++w)
            if (*w != v && *w != previous)
                entries[kept++] = previous = *w;
    }
    lists_.start.back() = kept;
    lists_.entries.resize(kept);
}

bool compact_graph::adjacent(vertex_id u, vertex_id v) const {
    return std::binary_search(lists_[u].begin(), lists_[u].end(), v);
}

std::vector<value_type> compact_graph::neighbour_sums(const std::vector<value_type>& values) const {
    std::vector<value_type> sums(order());
    for (vertex_id v = 0; v < order(); ++v) {
        value_type sum = 0;
        for (const vertex_id w : lists_[v])
            sum += values[w];
        sums[v] = sum;
    }
    return sums;
}

void compact_graph::append_runs(vertex_id v, std::vector<position_run>& runs) const {
    for (const vertex_id w : lists_[v])
        runs.push_back({w, w + 1});
}

void compact_graph::append_neighbours(vertex_id v, std::vector<vertex_id>& neighbours) const {
    neighbours.insert(neighbours.end(), lists_[v].begin(), lists_[v].end());
}

} // namespace boost_tww::detail
