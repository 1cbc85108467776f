#include "sequence/prover.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_tww::detail {

prover::prover(const compact_graph& graph, bool leading, random_source& random, meter& work)
    : graph_(graph), leading_(leading), random_(random), work_(work), search_(work) {}

width_verdict prover::attempt(vertex_id width) {
    const auto effort = static_cast<std::uint64_t>(effort_);
    if (leading_ && graph_.order() <= width_search::most_order) {
        std::vector<vertex_id> all(graph_.order());
        std::iota(all.begin(), all.end(), vertex_id{0});
        if (const width_verdict verdict = search_.decide(graph_, all, width, effort);
            verdict != width_verdict::unknown)
            return verdict;
    } else if (leading_) {
        if (!first_width_)
            first_width_ = least_first_width();
        if (width < *first_width_)
            return width_verdict::impossible;
    }
    if (refute_subgraph(width, effort))
        return width_verdict::impossible;
    // The effort grows slowly, since a lucky subgraph is worth more than a long search.
    effort_ = std::min(1.1 * effort_, 1e17);
    return width_verdict::unknown;
}

/// The fewest red edges that a first contraction makes, or 0 if hubs make that dear to find.
vertex_id prover::least_first_width() {
    std::uint64_t paths = 0;
    vertex_id least_degree = no_vertex;
    for (vertex_id v = 0; v < graph_.order(); ++v) {
        paths += std::uint64_t{graph_.degree(v)} * graph_.degree(v);
        least_degree = std::min(least_degree, graph_.degree(v));
    }
    if (paths > 100'000'000)
        return 0;

    vertex_id least = 2 * least_degree;            // for a pair that is more than two steps apart
    std::vector<vertex_id> spared(graph_.order()); // half of what a vertex saves as u's partner
    std::vector<vertex_id> near;
    for (vertex_id u = 0; u < graph_.order(); ++u) {
        const auto meet = [&](vertex_id v) {
            if (v != u && spared[v]++ == 0)
                near.push_back(v);
        };
        for (const vertex_id w : graph_.neighbours(u)) {
            work_.spend(10 + 5 * std::size_t{graph_.degree(w)});
            meet(w);
            std::for_each(graph_.neighbours(w).begin(), graph_.neighbours(w).end(), meet);
        }
        for (const vertex_id v : near) {
            BOOST_ASSERT(spared[v] <= std::min(graph_.degree(u), graph_.degree(v)));
            least = std::min(least,
                             graph_.degree(u) + graph_.degree(v) - 2 * std::exchange(spared[v], 0));
        }
        near.clear();
    }
    return least;
}

bool prover::refute_subgraph(vertex_id width, std::uint64_t effort) {
    work_.spend(graph_.order());
    sees_.assign(graph_.order(), 0);
    frontier_.clear();
    std::vector<vertex_id> members{random_.below(graph_.order())};
    while (members.size() < std::min(most_subgraph_order, graph_.order())) {
        work_.spend(4 * std::size_t{graph_.degree(members.back())});
        for (const vertex_id w : graph_.neighbours(members.back())) {
            if (sees_[w] == 0 && w != members.front())
                frontier_.push_back(w);
            sees_[w] |= bit(members.size() - 1);
        }
        members.push_back(most_distinct(members));
        if (const width_verdict verdict = search_.decide(graph_, members, width, effort);
            verdict != width_verdict::possible)
            return verdict == width_verdict::impossible;
    }
    return false;
}

/// Takes from the frontier a vertex that has many neighbours in the subgraph, and is unlike all its
/// members.
vertex_id prover::most_distinct(const std::vector<vertex_id>& members) {
    constexpr std::size_t most_tries = 200;
    std::pair<double, std::size_t> best{-1, 0};
    for (std::size_t i = 0; i < std::min(most_tries, frontier_.size()); ++i) {
        const std::size_t at = frontier_.size() > most_tries ? random_.below(frontier_.size()) : i;
        const word sees = sees_[frontier_[at]];
        unsigned nearest = most_subgraph_order;
        for (std::size_t m = 0; m < members.size(); ++m)
            nearest = std::min(nearest, count_bits((sees ^ sees_[members[m]]) & ~bit(m)));
        best = std::max(best, {nearest + 0.5 * count_bits(sees) + 1.5 * random_.unit(), at});
        work_.spend(10 + 4 * members.size());
    }
    std::swap(frontier_[best.second], frontier_.back());
    const vertex_id chosen = frontier_.back();
    BOOST_ASSERT(std::find(members.begin(), members.end(), chosen) == members.end());
    frontier_.pop_back();
    return chosen;
}

} // namespace boost_tww::detail
