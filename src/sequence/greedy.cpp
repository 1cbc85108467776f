#include "sequence/greedy.hpp"

#include <algorithm>
#include <queue>

namespace boost_tww::detail {
namespace {

class greedy {
public:
    greedy(trigraph_core& trigraph, random_source& random, meter& work)
        : g_(trigraph), random_(random), work_(work), color_(g_.order()), overlap_(g_.order()),
          version_(g_.order()), changes_(g_.order()) {}

    std::vector<vertex_pair> run() {
        for (vertex_id v = 0; v < g_.order(); ++v)
            propose(v);
        std::vector<vertex_pair> steps;
        while (!queue_.empty()) {
            const proposal best = queue_.top();
            queue_.pop();
            if (best.version != version_[best.from] || !g_.is_present(best.from))
                continue;
            if (!g_.is_present(best.to) || cost_now(best) > best.cost) {
                propose(best.from);
                continue;
            }
            g_.contract(best.from, best.to);
            steps.emplace_back(best.from, best.to);
            propose(best.from);
            for (const auto& e : g_.edges(best.from))
                if (4 * ++changes_[e.to] >= g_.degree(e.to))
                    propose(e.to);
        }
        vertex_id survivor = no_vertex;
        for (vertex_id v = 0; v < g_.order(); ++v) {
            if (!g_.is_present(v))
                continue;
            if (survivor == no_vertex)
                survivor = v;
            else
                steps.emplace_back(survivor, v);
        }
        return steps;
    }

private:
    struct proposal {
        std::int64_t cost;
        vertex_id from, to, version;
        bool operator<(const proposal& other) const {
            return cost != other.cost ? cost > other.cost : from > other.from;
        }
    };

    void mark(vertex_id u, bool on) {
        for (const auto& e : g_.red_edges(u))
            color_[e.to] = on ? edge_color::red : edge_color::none;
        for (const auto& e : g_.black_edges(u))
            color_[e.to] = on ? edge_color::black : edge_color::none;
    }

    /// The neighbours of u are marked.
    std::int64_t cost(vertex_id u, vertex_id v) {
        work_.spend(4 * std::size_t{g_.degree(u)} + 4 * std::size_t{g_.degree(v)});
        std::int64_t red = g_.degree(u) - (color_[v] == edge_color::none ? 0 : 1);
        vertex_id peak = 0;
        for (vertex_id i = 0; i < g_.degree(v); ++i) {
            const vertex_id w = g_.edges(v)[i].to;
            const bool black = i >= g_.red_degree(v);
            if (w == u)
                continue;
            overlap_[w] = 1;
            if (color_[w] == edge_color::none) {
                ++red;
                peak = std::max(peak, black ? g_.red_degree(w) + 1 : 0);
            } else if (black && color_[w] == edge_color::black) {
                --red;
            }
        }
        for (const auto& e : g_.black_edges(u))
            if (e.to != v && overlap_[e.to] == 0)
                peak = std::max(peak, g_.red_degree(e.to) + 1);
        for (const auto& e : g_.edges(v))
            overlap_[e.to] = 0;
        return (std::max<std::int64_t>(red, peak) << 31) + red - g_.red_degree(u) -
               g_.red_degree(v);
    }

    std::int64_t cost_now(const proposal& p) {
        mark(p.from, true);
        const std::int64_t now = cost(p.from, p.to);
        mark(p.from, false);
        return now;
    }

    template <class Visit>
    void sample_neighbours(vertex_id v, const Visit& visit) {
        constexpr std::size_t most = 32;
        const auto edges = g_.edges(v);
        std::size_t at = edges.size() > most ? random_.below(edges.size()) : 0;
        for (std::size_t left = std::min(most, edges.size()); left > 0; --left) {
            visit(edges[at].to);
            at = at + 1 == edges.size() ? 0 : at + 1;
        }
    }

    void propose(vertex_id u) {
        ++version_[u];
        changes_[u] = 0;
        near_.clear();
        const auto meet = [&](vertex_id v) {
            if (v != u && overlap_[v]++ == 0)
                near_.emplace_back(0, v);
        };
        sample_neighbours(u, [&](vertex_id w) {
            meet(w);
            sample_neighbours(w, meet);
        });
        for (auto& [estimate, v] : near_) {
            estimate = std::int64_t{g_.degree(v)} - 2 * std::int64_t{overlap_[v]};
            overlap_[v] = 0;
        }
        work_.spend(10 * near_.size());
        const std::size_t shortlist = std::min<std::size_t>(near_.size(), 12);
        std::partial_sort(near_.data(), near_.data() + shortlist, near_.data() + near_.size());
        proposal best{std::numeric_limits<std::int64_t>::max(), u, no_vertex, version_[u]};
        mark(u, true);
        for (std::size_t i = 0; i < shortlist; ++i) {
            const std::int64_t c = cost(u, near_[i].second);
            if (c < best.cost)
                best = {c, u, near_[i].second, version_[u]};
        }
        mark(u, false);
        if (best.to != no_vertex)
            queue_.push(best);
    }

    trigraph_core& g_;
    random_source& random_;
    meter& work_;
    std::vector<edge_color> color_;
    std::vector<vertex_id> overlap_, version_, changes_;
    std::vector<std::pair<std::int64_t, vertex_id>> near_;
    std::priority_queue<proposal> queue_;
};

} // namespace

std::vector<vertex_pair> contract_greedily(trigraph_core& trigraph, random_source& random,
                                           meter& work) {
    return greedy(trigraph, random, work).run();
}

} // namespace boost_tww::detail
