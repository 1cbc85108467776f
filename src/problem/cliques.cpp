#include "problem/cliques.hpp"

#include "support/bits.hpp"

#include <algorithm>
#include <queue>

namespace boost_tww::detail {
namespace {

class clique_finder {
public:
    clique_finder(const compact_graph& graph, clique_mode mode, meter& work)
        : mode_(mode), work_(work), words_(words_for(graph.order())),
          lease_(work.limits(), 2 * sizeof(word) * words_ * graph.order()),
          unused_(words_ * graph.order()) {
        for (vertex_id v = 0; v < graph.order(); ++v) {
            for (const vertex_id w : graph.neighbours(v))
                set_bit(&unused_[v * words_], w);
            if (graph.degree(v) > 0)
                queue_.emplace(graph.degree(v) + 1, v);
        }
        if (mode == clique_mode::cover)
            all_ = unused_;
    }

    ragged<vertex_id> run() {
        ragged<vertex_id> cliques;
        while (!queue_.empty()) {
            const vertex_id seed = queue_.top().second;
            queue_.pop();
            clique_.assign(1, seed);
            extend(unused_);
            if (clique_.size() == 1)
                continue;
            // A vertex waits its turn while another may still have a larger clique.
            const bool largest = queue_.empty() || clique_.size() >= queue_.top().first;
            queue_.emplace(clique_.size(), seed);
            if (largest)
                take(cliques);
        }
        return cliques;
    }

private:
    /// Adds common neighbours to the clique, each time the one that keeps the most of them.
    void extend(const std::vector<word>& rows) {
        common_.assign(words_, ~word{0});
        for (std::size_t seen = 0; seen < clique_.size();) {
            for (; seen < clique_.size(); ++seen)
                for (std::size_t i = 0; i < words_; ++i)
                    common_[i] &= rows[clique_[seen] * words_ + i];
            std::pair<std::size_t, vertex_id> best{0, no_vertex};
            for_each_bit(common_.data(), words_, [&](vertex_id v) {
                work_.spend(4 + words_ / 4);
                const std::size_t kept =
                    1 + common_bits_(common_.data(), &rows[v * words_], words_);
                if (kept > best.first)
                    best = {kept, v};
            });
            if (best.second != no_vertex)
                clique_.push_back(best.second);
        }
    }

    void take(ragged<vertex_id>& cliques) {
        if (mode_ == clique_mode::cover)
            extend(all_);
        std::sort(clique_.begin(), clique_.end());
        for (const vertex_id v : clique_) {
            cliques.entries.push_back(v);
            for (const vertex_id w : clique_)
                clear_bit(&unused_[v * words_], w);
        }
        cliques.end_row();
    }

    clique_mode mode_;
    meter& work_;
    std::size_t words_;
    memory_lease lease_;
    std::vector<word> unused_; // the edges that no clique has yet
    std::vector<word> all_;
    std::vector<word> common_;
    std::vector<vertex_id> clique_;
    std::priority_queue<std::pair<std::size_t, vertex_id>> queue_;
    common_bits_kernel common_bits_ = common_bits_kernels().back();
};

bool is_in_triangle(const compact_graph& graph, vertex_id u, vertex_id v, meter& work) {
    if (graph.degree(u) > graph.degree(v))
        std::swap(u, v);
    return std::any_of(graph.neighbours(u).begin(), graph.neighbours(u).end(), [&](vertex_id w) {
        work.spend(15);
        return graph.adjacent(v, w);
    });
}

/// The search works on a matrix, so it gets only the edges that lie in triangles. On roads they are
/// few.
ragged<vertex_id> search_cliques(const compact_graph& graph, clique_mode mode, meter& work) {
    std::vector<vertex_pair> lone;
    std::vector<vertex_pair> dense;
    std::vector<vertex_id> number(graph.order(), no_vertex);
    for (vertex_id u = 0; u < graph.order(); ++u)
        for (const vertex_id v : graph.neighbours(u))
            if (u < v)
                (is_in_triangle(graph, u, v, work) ? dense : lone).emplace_back(u, v);
    for (const auto& [u, v] : dense)
        number[u] = number[v] = 0;
    std::vector<vertex_id> original;
    for (vertex_id v = 0; v < graph.order(); ++v)
        if (number[v] == 0) {
            number[v] = static_cast<vertex_id>(original.size());
            original.push_back(v);
        }
    for (vertex_pair& edge : dense)
        edge = {number[edge.first], number[edge.second]};

    ragged<vertex_id> cliques =
        clique_finder(compact_graph(checked_order(original.size()), dense), mode, work).run();
    for (vertex_id& v : cliques.entries)
        v = original[v];
    for (const auto& [u, v] : lone) {
        cliques.entries.insert(cliques.entries.end(), {u, v});
        cliques.end_row();
    }
    return cliques;
}

} // namespace

ragged<vertex_id> edge_cliques(const compact_graph& graph, clique_mode mode, meter& work) {
    // Past these sizes the search for cliques would cost more than their bounds save.
    constexpr vertex_id most_vertices = 8192;
    constexpr std::uint64_t most_edges = 200'000;
    if (graph.order() <= most_vertices && graph.edge_count() <= most_edges)
        return search_cliques(graph, mode, work);
    return edge_pairs(graph, work);
}

ragged<vertex_id> edge_pairs(const compact_graph& graph, meter& work) {
    ragged<vertex_id> edges;
    for (vertex_id v = 0; v < graph.order(); ++v) {
        work.spend(4 * std::size_t{graph.degree(v)});
        for (const vertex_id w : graph.neighbours(v))
            if (v < w) {
                edges.entries.insert(edges.entries.end(), {v, w});
                edges.end_row();
            }
    }
    return edges;
}

} // namespace boost_tww::detail
