#include "problem/cliques.hpp"

#include "support/bits.hpp"

#include <algorithm>
#include <queue>

namespace boost_tww::detail {
namespace {

/// Trying every common neighbour is cubic on a dense graph. After so much work, some hundredths of
/// a second, about so many of them are tried for each vertex of a clique.
constexpr std::uint64_t thorough_work = 10'000'000;
constexpr std::size_t hasty_tries = 8;

class clique_finder {
public:
    clique_finder(const compact_graph& graph, clique_mode mode, meter& work)
        : mode_(mode), work_(work), hasty_from_(work.spent() + thorough_work),
          words_(words_for(graph.order())),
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
            if (clique_.size() == 2 && mode_ == clique_mode::partition) {
                take_pairs(seed, cliques);
                continue;
            }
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
            const std::size_t stride =
                work_.spent() < hasty_from_
                    ? 1
                    : 1 + common_bits_(common_.data(), common_.data(), words_) / hasty_tries;
            std::size_t wait = 1;
            for_each_bit(common_.data(), words_, [&](vertex_id v) {
                if (--wait > 0)
                    return;
                wait = stride;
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

    /// For a vertex at which no triangle of unused edges was found. Later there are only fewer.
    void take_pairs(vertex_id seed, ragged<vertex_id>& cliques) {
        common_.assign(&unused_[seed * words_], &unused_[seed * words_] + words_);
        for_each_bit(common_.data(), words_, [&](vertex_id v) {
            clique_ = {seed, v};
            take(cliques);
        });
    }

    clique_mode mode_;
    meter& work_;
    std::uint64_t hasty_from_;
    std::size_t words_;
    memory_lease lease_;
    std::vector<word> unused_; // the edges that no clique has yet
    std::vector<word> all_;
    std::vector<word> common_;
    std::vector<vertex_id> clique_;
    std::priority_queue<std::pair<std::size_t, vertex_id>> queue_;
    common_bits_kernel common_bits_ = common_bits_kernels().back();
};

/// Calls `visit(edge, whether it is in a triangle)` for each edge. Only the shorter of its ends'
/// lists is read.
template <class Visit>
void for_each_edge_by_triangles(const compact_graph& graph, meter& work, const Visit& visit) {
    std::vector<vertex_id> marked_by(graph.order(), no_vertex);
    for (vertex_id u = 0; u < graph.order(); ++u) {
        for (const vertex_id w : graph.neighbours(u))
            marked_by[w] = u;
        const auto is_shared = [&](vertex_id w) { return marked_by[w] == u; };
        for (const vertex_id v : graph.neighbours(u))
            if (std::pair(graph.degree(v), u) < std::pair(graph.degree(u), v)) {
                const span<vertex_id> others = graph.neighbours(v);
                const vertex_id* const third =
                    std::find_if(others.begin(), others.end(), is_shared);
                work.spend(10 + static_cast<std::size_t>(third - others.begin()));
                visit(vertex_pair(std::minmax(u, v)), third != others.end());
            }
    }
}

/// The search works on a matrix, so it gets only the edges that lie in triangles. On roads they are
/// few.
ragged<vertex_id> search_cliques(const compact_graph& graph, clique_mode mode, meter& work) {
    std::vector<vertex_pair> lone;
    std::vector<vertex_pair> dense;
    std::vector<vertex_id> number(graph.order(), no_vertex);
    for_each_edge_by_triangles(graph, work, [&](vertex_pair edge, bool is_in_triangle) {
        (is_in_triangle ? dense : lone).push_back(edge);
    });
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
