#include "graph/join_tree.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <utility>

namespace boost_tww::detail {

join_tree::join_tree(const contraction_tree& model, std::vector<vertex_id> some, meter& work)
    : vertex(std::move(some)), lease(work.limits(), model.nodes() * sizeof(node_id)) {
    BOOST_ASSERT(!vertex.empty());
    std::sort(vertex.begin(), vertex.end(),
              [&](vertex_id u, vertex_id v) { return model.position(u) < model.position(v); });
    // For each node of the model, the one here that has the same leaves.
    std::vector<node_id> image = large_vector(model.nodes(), no_vertex);
    for (node_id leaf = 0; leaf < leaves(); ++leaf) {
        image[vertex[leaf]] = leaf;
        degree.push_back(model.degree(vertex[leaf]));
        bags.push_back({leaf, leaf + 1});
    }
    for (node_id node = model.order(); node < model.nodes(); ++node) {
        work.spend(10);
        const node_id left = image[model.children(node).left];
        const node_id right = image[model.children(node).right];
        image[node] = std::min(left, right);
        if (image[node] == no_vertex)
            continue;
        if (std::max(left, right) != no_vertex) {
            BOOST_ASSERT(bags[left].last == bags[right].first);
            image[node] = nodes();
            merges.emplace_back(left, right);
            bags.push_back({bags[left].first, bags[right].last});
        }
        model.for_each_join_below(node, [&](node_id a, node_id b) {
            if (image[a] != no_vertex && image[b] != no_vertex)
                joins.emplace_back(image[a], image[b]);
        });
    }
    BOOST_ASSERT(bags[root()].first == 0 && bags[root()].last == leaves());
    constexpr std::size_t per_entry = 48; // with the arrays of a pass
    lease.resize(per_entry * size());
}

value_type join_tree::inner_edges(const std::vector<vertex_id>& counts) const {
    value_type edges = 0;
    for (const auto& [a, b] : joins)
        edges += value_type{counts[a]} * counts[b];
    return edges;
}

} // namespace boost_tww::detail
