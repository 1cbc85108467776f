#include "sequence/pair_finder.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_tww::detail {

namespace {

/// Visits up to `most` edges that follow a random one.
template <class Visit>
void sample(span<trigraph_core::half_edge> edges, std::size_t most, random_source& random,
            const Visit& visit) {
    std::size_t at = edges.size() > most ? random.below(edges.size()) : 0;
    for (std::size_t left = std::min(most, edges.size()); left > 0; --left) {
        visit(edges[at].to);
        at = at + 1 == edges.size() ? 0 : at + 1;
    }
}

} // namespace

pair_finder::pair_finder(trigraph_core& trigraph, const greedy_style& style, random_source& random,
                         meter& work)
    : g_(trigraph), style_(style), random_(random), work_(work), summaries_(g_.order()) {
    for (vertex_id v = 0; v < g_.order(); ++v)
        refresh(v);
    raise_level(std::max(style.level, g_.width()));
}

void pair_finder::refresh(vertex_id v) {
    summaries_[v].degree = g_.degree(v);
    summaries_[v].reds = g_.red_degree(v);
}

void pair_finder::raise_level(vertex_id level) {
    level_ = level;
    slope_.resize(std::size_t{level} + 1);
    for (vertex_id reds = 0; reds <= level; ++reds) {
        const float fill = static_cast<float>(reds + 1) / static_cast<float>(level + 1);
        slope_[reds] = style_.spread + style_.crowding * (fill * fill) * (fill * fill);
    }
}

void pair_finder::mark(vertex_id u) {
    black_slopes_ = 0;
    black_full_ = 0;
    for (const auto& e : g_.red_edges(u))
        summaries_[e.to].color = edge_color::red;
    for (const auto& e : g_.black_edges(u)) {
        summary& w = summaries_[e.to];
        w.color = edge_color::black;
        black_slopes_ += slope_[w.reds];
        black_full_ += w.reds == level_ ? 1 : 0;
    }
    work_.spend(10 + 4 * std::size_t{g_.degree(u)});
}

void pair_finder::unmark(vertex_id u) {
    for (const auto& e : g_.edges(u))
        summaries_[e.to].color = edge_color::none;
}

// Starts as if v had no edges, so that every black edge of u turned red, and then corrects.
rated_pair pair_finder::rate_marked(vertex_id u, vertex_id v) {
    BOOST_ASSERT(u != v && g_.is_present(u) && g_.is_present(v));
    BOOST_ASSERT(summaries_[v].degree == g_.degree(v) && summaries_[v].reds == g_.red_degree(v));
    vertex_id reds = g_.degree(u);
    vertex_id overfull = black_full_;
    float slopes = black_slopes_;
    const auto spare = [&](const summary& w) {
        slopes -= slope_[w.reds];
        overfull -= w.reds == level_ ? 1 : 0;
    };
    if (summaries_[v].color != edge_color::none)
        --reds;
    if (summaries_[v].color == edge_color::black)
        spare(summaries_[v]);

    for (const auto& e : g_.red_edges(v)) {
        const summary& w = summaries_[e.to];
        if (w.color == edge_color::none)
            reds += e.to == u ? 0 : 1;
        else if (w.color == edge_color::black)
            spare(w);
        else
            slopes -= slope_[w.reds - 1];
    }
    for (const auto& e : g_.black_edges(v)) {
        const summary& w = summaries_[e.to];
        if (w.color == edge_color::black) {
            --reds;
            spare(w);
        } else if (w.color == edge_color::none && e.to != u) {
            ++reds;
            slopes += slope_[w.reds];
            overfull += w.reds == level_ ? 1 : 0;
        }
    }
    work_.spend(20 + 4 * std::size_t{g_.degree(v)});

    const auto old_reds = static_cast<float>(g_.red_degree(u) + g_.red_degree(v));
    return {std::max(reds, level_ + (overfull > 0 ? 1 : 0)),
            static_cast<float>(reds) - style_.old_reds * old_reds + slopes, u, v};
}

rated_pair pair_finder::rate(vertex_id u, vertex_id v) {
    mark(u);
    const rated_pair result = rate_marked(u, v);
    unmark(u);
    return result;
}

/// Counts the short paths from u to other vertices. Returns how many common neighbours a hit
/// stands for.
float pair_finder::gather_near(vertex_id u) {
    near_.clear();
    const auto meet = [&](vertex_id v) {
        if (summaries_[v].hits++ == 0)
            near_.emplace_back(0, v);
    };
    // Being next to a hub says little, so only a part of its neighbours is met.
    const std::size_t reach = 2 * std::size_t{g_.degree(u)} + style_.effort;
    summaries_[u].hits = 1;
    sample(g_.edges(u), style_.effort, random_, [&](vertex_id w) {
        meet(w);
        sample(g_.edges(w), reach, random_, meet);
        work_.spend(20 + 3 * std::min<std::size_t>(reach, g_.degree(w)));
    });
    summaries_[u].hits = 0;
    return std::max(1.0F, static_cast<float>(g_.degree(u)) / static_cast<float>(style_.effort));
}

rated_pair pair_finder::best_partner(vertex_id u) {
    const float per_hit = gather_near(u) * (2 + style_.spread);
    for (auto& [estimate, v] : near_) {
        summary& s = summaries_[v];
        estimate = static_cast<float>(s.degree) - style_.old_reds / 2 * static_cast<float>(s.reds) -
                   per_hit * static_cast<float>(std::exchange(s.hits, 0));
    }
    work_.spend(10 * near_.size());
    const std::size_t shortlist = std::min(near_.size(), 4 + style_.effort / 4);
    std::partial_sort(near_.data(), near_.data() + shortlist, near_.data() + near_.size());

    rated_pair best;
    mark(u);
    for (std::size_t i = 0; i < shortlist; ++i) {
        const vertex_id v = near_[i].second;
        if (i > 0 && summaries_[v].degree > std::uint64_t{best.level} + g_.degree(u))
            continue;
        rated_pair candidate = rate_marked(u, v);
        candidate.cost += style_.noise * static_cast<float>(random_.unit());
        best = std::min(best, candidate);
    }
    unmark(u);
    return best;
}

vertex_pair pair_finder::contract(vertex_id u, vertex_id v) {
    if (g_.degree(u) < g_.degree(v))
        std::swap(u, v);
    work_.spend(100 + 30 * std::size_t{g_.degree(u)});
    g_.contract(u, v);
    BOOST_ASSERT(g_.width() <= level_);
    refresh(u);
    for (const auto& e : g_.edges(u))
        refresh(e.to);
    return {u, v};
}

} // namespace boost_tww::detail
