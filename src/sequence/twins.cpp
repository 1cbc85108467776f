#include "sequence/twins.hpp"

#include "support/machine.hpp"

#include <boost_tww/detail/hash_index.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// Each vertex has a random tag, and is filed under the sums of the tags in its open and its
/// closed neighbourhood. A kept twin takes over the other's tag, so no other vertex's sums change.
class twin_finder {
public:
    twin_finder(const compact_graph& graph, std::vector<vertex_pair>& steps, meter& work)
        : graph_(graph), steps_(steps), work_(work), present_(graph.order(), 1),
          sums_(graph.order()), filed_(2 * std::size_t{graph.order()}) {}

    vertex_mask run() {
        for (vertex_id v = 0; v < graph_.order(); ++v) {
            std::uint64_t open = 0;
            for (const vertex_id w : graph_.neighbours(v))
                open += tag(w);
            sums_[v] = {open, open + tag(v)};
            work_.spend(2 * std::size_t{graph_.degree(v)});
        }
        for (vertex_id v = 0; v < graph_.order(); ++v) {
            work_.spend(100);
            for (vertex_id unfiled = v; unfiled != no_vertex;)
                unfiled = file(unfiled);
        }
        return std::move(present_);
    }

private:
    static std::uint64_t tag(vertex_id v) { return mix(std::uint64_t{v} + 1); }

    /// An entry is twice a vertex, plus 1 for its closed sum.
    std::uint32_t hash(vertex_id entry) const {
        return static_cast<std::uint32_t>(sums_[entry / 2][entry % 2] >> 32);
    }

    /// Files v, or contracts it with a twin and returns the vertex that is kept.
    vertex_id file(vertex_id v) {
        for (const vertex_id closed : {0U, 1U}) {
            const vertex_id found = filed_.find(hash(2 * v + closed), [&](vertex_id entry) {
                return sums_[entry / 2][closed] == sums_[v][closed] && are_twins(entry / 2, v);
            });
            if (found == hash_index::absent)
                continue;
            const vertex_id twin = found / 2;
            for (const vertex_id entry : {2 * twin, 2 * twin + 1})
                filed_.erase(hash(entry), entry);
            return contract(twin, v, closed);
        }
        for (const vertex_id entry : {2 * v, 2 * v + 1})
            filed_.insert(hash(entry), entry);
        return no_vertex;
    }

    bool are_twins(vertex_id u, vertex_id v) const {
        work_.spend(2 * (std::size_t{graph_.degree(u)} + graph_.degree(v)));
        const auto counts = [&](vertex_id w) { return present_[w] != 0 && w != u && w != v; };
        const span<vertex_id> of_u = graph_.neighbours(u);
        const span<vertex_id> of_v = graph_.neighbours(v);
        for (const vertex_id *a = of_u.begin(), *b = of_v.begin();; ++a, ++b) {
            a = std::find_if(a, of_u.end(), counts);
            b = std::find_if(b, of_v.end(), counts);
            if (a == of_u.end() || b == of_v.end())
                return a == of_u.end() && b == of_v.end();
            if (*a != *b)
                return false;
        }
    }

    vertex_id contract(vertex_id kept, vertex_id removed, unsigned closed) {
        // The longer list goes, and so pays for the comparison.
        if (graph_.degree(kept) > graph_.degree(removed))
            std::swap(kept, removed);
        const std::uint64_t gained = sums_[removed][1] - sums_[removed][0];
        if (closed != 0)
            sums_[kept][0] -= gained;
        else
            sums_[kept][1] += gained;
        present_[removed] = 0;
        steps_.emplace_back(kept, removed);
        return kept;
    }

    const compact_graph& graph_;
    std::vector<vertex_pair>& steps_;
    meter& work_;
    vertex_mask present_;
    std::vector<std::array<std::uint64_t, 2>> sums_; // open and closed
    hash_index filed_;
};

} // namespace

vertex_mask contract_twins(const compact_graph& graph, std::vector<vertex_pair>& steps,
                           meter& work) {
    return twin_finder(graph, steps, work).run();
}

} // namespace boost_tww::detail
