#include "sequence/greedy.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// Each vertex proposes its best partner. A proposal is rated again when its turn comes, and is
/// renewed early only once a fair part of the vertex's neighbourhood has changed, which keeps the
/// work at a hub linear.
class greedy {
public:
    greedy(trigraph_core& trigraph, const greedy_style& style, random_source& random, meter& work)
        : g_(trigraph), finder_(trigraph, style, random, work), work_(work), version_(g_.order()),
          changes_(g_.order()) {}

    bool run(vertex_id most, std::vector<vertex_pair>& steps) {
        for (vertex_id v = 0; v < g_.order(); ++v)
            propose(v);
        while (g_.edge_count() > 0) {
            std::pop_heap(queue_.begin(), queue_.end(), later);
            const proposal next = queue_.back();
            queue_.pop_back();
            work_.spend(100);
            if (is_stale(next))
                continue;
            if (!still_holds(next.pair)) {
                propose(next.pair.from);
                continue;
            }
            if (next.pair.level > most)
                return false;
            if (next.pair.level > finder_.level())
                raise_level(next.pair.level);
            steps.push_back(finder_.contract(next.pair.from, next.pair.to));
            renew_around(steps.back());
        }
        return true;
    }

private:
    struct proposal {
        rated_pair pair;
        vertex_id version;
    };

    static constexpr auto later = [](const proposal& a, const proposal& b) {
        return std::tie(a.pair.level, a.pair.cost, a.pair.from) >
               std::tie(b.pair.level, b.pair.cost, b.pair.from);
    };

    bool is_stale(const proposal& p) const { return p.version != version_[p.pair.from]; }

    bool still_holds(const rated_pair& pair) {
        if (!g_.is_present(pair.to))
            return false;
        rated_pair now = finder_.rate(pair.from, pair.to);
        now.cost -= 1e-3F * (1 + std::abs(now.cost)); // so that rounding cannot renew it for ever
        return !(pair < now);
    }

    void propose(vertex_id u) {
        ++version_[u];
        changes_[u] = 0;
        if (g_.degree(u) == 0)
            return;
        queue_.push_back({finder_.best_partner(u), version_[u]});
        std::push_heap(queue_.begin(), queue_.end(), later);
    }

    void renew_around(vertex_pair step) {
        const auto [kept, removed] = step;
        ++version_[removed];
        propose(kept);
        for (const auto& e : g_.edges(kept))
            if (5 * std::size_t{++changes_[e.to]} >= g_.degree(e.to))
                propose(e.to);
    }

    void raise_level(vertex_id level) {
        finder_.raise_level(level);
        work_.spend(20 * queue_.size());
        queue_.erase(std::remove_if(queue_.begin(), queue_.end(),
                                    [&](const proposal& p) { return is_stale(p); }),
                     queue_.end());
        for (proposal& p : queue_)
            p.pair.level = std::max(p.pair.level, level);
        std::make_heap(queue_.begin(), queue_.end(), later);
    }

    trigraph_core& g_;

    pair_finder finder_;
    meter& work_;
    std::vector<vertex_id> version_;
    std::vector<vertex_id> changes_; // contractions next to a vertex since its last proposal

    std::vector<proposal> queue_; // a heap
};

} // namespace

bool contract_greedily(trigraph_core& trigraph, const greedy_style& style, vertex_id most,
                       std::vector<vertex_pair>& steps, random_source& random, meter& work) {
    return greedy(trigraph, style, random, work).run(most, steps);
}

void sweep(trigraph_core& trigraph, std::vector<vertex_pair>& steps) {
    vertex_id first = no_vertex;
    for (vertex_id v = 0; v < trigraph.order(); ++v) {
        if (!trigraph.is_present(v))
            continue;
        first = std::min(first, v);
        if (v == first)
            continue;
        trigraph.contract(first, v);
        steps.emplace_back(first, v);
    }
}

} // namespace boost_tww::detail
