#include "graph/tree_recorder.hpp"

#include "support/machine.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <numeric>

namespace boost_tww::detail {

tree_recorder::tree_recorder(trigraph_core start)
    : trigraph_(std::move(start)), node_of_(trigraph_.order()) {
    std::iota(node_of_.begin(), node_of_.end(), node_id{0});
    reserve_large(merges_, node_of_.size());
    reserve_large(links_.start, node_of_.size() + 1);
    reserve_large(links_.entries, 3 * node_of_.size());
}

void tree_recorder::contract(vertex_id kept, vertex_id removed) {
    const edge_color between = trigraph_.contract(kept, removed, trigraph_core::report::all);
    for (const auto& link : trigraph_.links())
        links_.entries.push_back({node_of_[link.to], link.first, link.second});
    links_.end_row();
    merges_.push_back({node_of_[kept], node_of_[removed], between});
    node_of_[kept] = static_cast<node_id>(node_of_.size() + merges_.size() - 1);
}

void tree_recorder::prefetch(vertex_id v) const {
    trigraph_.prefetch(v);
    detail::prefetch(&node_of_[v]);
}

void tree_recorder::prefetch_neighbours(vertex_id v) const {
    constexpr std::size_t most = 8; // more could only evict one another
    const span<trigraph_core::half_edge> edges = trigraph_.edges(v);
    for (std::size_t i = 0; i < std::min(edges.size(), most); ++i)
        prefetch(edges[i].to);
}

std::shared_ptr<const contraction_tree> tree_recorder::finish() {
    const vertex_id order = trigraph_.order();
    const vertex_id width = trigraph_.width();
    trigraph_ = trigraph_core(0);
    return std::make_shared<const contraction_tree>(order, std::move(merges_), std::move(links_),
                                                    width);
}

std::uint64_t trigraph_bytes(const adjacency& graph) {
    constexpr std::size_t per_vertex = 64;
    return per_vertex * graph.order() + 2 * sizeof(trigraph_core::half_edge) * graph.edge_count();
}

bool is_own_sequence(const adjacency& graph, const std::vector<vertex_pair>& steps) {
    const contraction_tree* const tree = as_tree(graph);
    return tree != nullptr && tree->sequence() == steps;
}

std::shared_ptr<const contraction_tree> build_tree(const std::shared_ptr<const adjacency>& graph,
                                                   const std::vector<vertex_pair>& steps,
                                                   meter& work, memory_lease& lease) {
    if (is_own_sequence(*graph, steps))
        return {graph, as_tree(*graph)};
    memory_lease scratch(work.limits(), trigraph_bytes(*graph));
    tree_recorder recorder{trigraph_core(*graph)};
    for (const auto& [kept, removed] : steps) {
        work.spend(50 + 10 * std::size_t{recorder.trigraph().degree(kept)} +
                   10 * std::size_t{recorder.trigraph().degree(removed)});
        recorder.contract(kept, removed);
        // A growing vector briefly holds its entries three times.
        scratch.grow(3 * sizeof(contraction_tree::link) * recorder.trigraph().links().size());
    }
    std::shared_ptr<const contraction_tree> tree = recorder.finish();
    BOOST_ASSERT(tree->edge_count() == graph->edge_count());
    scratch.resize(0);
    lease.grow(tree->bytes());
    return tree;
}

} // namespace boost_tww::detail
