#include "sequence/width_search.hpp"

#include "sequence/bit_trigraph.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// One depth-first search, at most `most_order` calls deep.
///
/// A pair whose contraction has failed is barred, and stays so for as long as it stays legal:
/// contracting it later would reach a trigraph that the failed one also leads to.
template <std::size_t Words>
class width_search::descent {
public:
    descent(width_search& owner, const compact_graph& graph, const std::vector<vertex_id>& vertices,
            std::uint64_t effort)
        : owner_(owner), vertices_(vertices), until_(owner.work_.spent() + effort),
          states_(vertices.size() + 1), moves_(states_.size()) {
        states_.back() = trigraph(graph, vertices);
        owner.work_.spend(10 * vertices.size() * vertices.size());
    }

    /// Decides the trigraph that has `order` vertices left. On success its steps are appended last
    /// to first.
    width_verdict decide(vertex_id order) {
        trigraph& g = states_[order];
        BOOST_ASSERT(g.present.count() == order);
        if (order <= owner_.width_ + 2)
            return finish(g);
        if (owner_.work_.spent() > until_)
            return width_verdict::unknown;
        owner_.work_.spend(200 + 2 * Words * order * order);

        std::vector<move>& moves = moves_[order];
        with_fast_counting([&] { list_moves(g, moves); });
        std::string key = moves.size() > 1 ? g.key() : std::string();
        if (owner_.failures_.count(key) != 0)
            return width_verdict::impossible;
        std::sort(moves.begin(), moves.end());
        for (const auto& [cost, u, v] : moves) {
            (states_[order - 1] = g).contract(u, v);
            const width_verdict verdict = decide(order - 1);
            if (verdict == width_verdict::possible)
                owner_.steps_.emplace_back(vertices_[u], vertices_[v]);
            if (verdict != width_verdict::impossible)
                return verdict;
            g.at[u].barred.set(v);
            g.at[v].barred.set(u);
        }
        if (!key.empty())
            owner_.remember_failure(std::move(key));
        return width_verdict::impossible;
    }

private:
    using trigraph = bit_trigraph<Words>;
    using row = bit_row<Words>;
    using move = std::tuple<int, vertex_id, vertex_id>; // a cost and a pair

    /// After the next step no vertex has more others than the width allows.
    width_verdict finish(const trigraph& g) {
        vertex_id first = no_vertex;
        g.present.for_each([&](vertex_id v) {
            if (first == no_vertex)
                first = v;
            else
                owner_.steps_.emplace_back(vertices_[first], vertices_[v]);
        });
        return width_verdict::possible;
    }

    /// A contraction that only deletes one of its pair leaves an induced subtrigraph, which is
    /// never wider. If there is such a move, no other is listed.
    void list_moves(trigraph& g, std::vector<move>& moves) const {
        const vertex_id width = owner_.width_;
        row full;
        g.present.for_each([&](vertex_id v) {
            BOOST_ASSERT(g.at[v].red.count() <= width);
            if (g.at[v].red.count() == width)
                full.set(v);
        });

        moves.clear();
        std::optional<move> deletion;
        bool lost = false;
        row later = g.present;
        g.present.for_each([&](vertex_id u) {
            auto& a = g.at[u];
            later = later - row::of(u);
            later.for_each([&](vertex_id v) {
                auto& b = g.at[v];
                const row reds = g.reds_if_merged(u, v);
                if (reds.count() > width || !((reds - (a.red | b.red)) & full).empty()) {
                    a.barred = a.barred - row::of(v);
                    b.barred = b.barred - row::of(u);
                } else if ((reds - a.red).empty() || (reds - b.red).empty()) {
                    deletion.emplace(0, u, v);
                    lost = lost || a.barred.has(v);
                } else if (!a.barred.has(v)) {
                    const unsigned spared =
                        a.red.count() + b.red.count() + (a.adjacent & b.adjacent).count();
                    moves.emplace_back(
                        3 * static_cast<int>(reds.count()) - static_cast<int>(spared), u, v);
                }
            });
        });
        if (deletion)
            moves.assign(lost ? 0 : 1, *deletion);
    }

    width_search& owner_;
    const std::vector<vertex_id>& vertices_;
    std::uint64_t until_;
    std::vector<trigraph> states_; // by the number of vertices left
    std::vector<std::vector<move>> moves_;
};

void width_search::remember_failure(std::string key) {
    // A larger cache would take too long to free when the time is up.
    constexpr std::size_t most_bytes = std::size_t{32} << 20;
    if ((failure_bytes_ += key.size() + 64) > most_bytes) {
        failures_.clear();
        failure_bytes_ = 0;
    }
    failures_.insert(std::move(key));
}

width_verdict width_search::decide(const compact_graph& graph,
                                   const std::vector<vertex_id>& vertices, vertex_id width,
                                   std::uint64_t effort) {
    if (std::exchange(width_, width) != width) {
        failures_.clear();
        failure_bytes_ = 0;
    }
    steps_.clear();
    const auto order = static_cast<vertex_id>(vertices.size());
    BOOST_ASSERT(order <= most_order);
    const width_verdict verdict =
        order <= 64    ? descent<1>(*this, graph, vertices, effort).decide(order)
        : order <= 128 ? descent<2>(*this, graph, vertices, effort).decide(order)
                       : descent<most_order / 64>(*this, graph, vertices, effort).decide(order);
    BOOST_ASSERT(verdict != width_verdict::possible ||
                 steps_.size() + 1 == std::max<std::size_t>(order, 1));
    std::reverse(steps_.begin(), steps_.end());
    return verdict;
}

} // namespace boost_tww::detail
