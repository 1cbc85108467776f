#include "sequence/components.hpp"

#include <boost_tww/detail/sequence_engine.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// Whether the vertices of a tree that are no leaves form a path.
[[maybe_unused]] bool is_caterpillar(const compact_graph& tree) {
    const auto is_inner = [&](vertex_id v) { return tree.degree(v) > 1; };
    for (vertex_id v = 0; v < tree.order(); ++v)
        if (std::count_if(tree.neighbours(v).begin(), tree.neighbours(v).end(), is_inner) > 2)
            return false;
    return true;
}

} // namespace

std::vector<component> split_components(const compact_graph& graph, const vertex_mask& present,
                                        meter& work) {
    std::vector<vertex_id> number(graph.order(), no_vertex);
    const auto search_from = [&](vertex_id start) {
        std::vector<vertex_id> reached{start};
        number[start] = 0;
        for (std::size_t next = 0; next < reached.size();) {
            const vertex_id v = reached[next++];
            work.spend(50 + 10 * std::size_t{graph.degree(v)});
            for (const vertex_id w : graph.neighbours(v))
                if (number[w] == no_vertex && present[w] != 0) {
                    number[w] = static_cast<vertex_id>(reached.size());
                    reached.push_back(w);
                }
        }
        return reached;
    };

    std::vector<component> components;
    for (vertex_id start = 0; start < graph.order(); ++start) {
        if (present[start] == 0 || number[start] != no_vertex)
            continue;
        std::vector<vertex_id> members = search_from(start);
        for (const vertex_id v : members)
            number[v] = no_vertex;
        members = search_from(members.back());

        ragged<vertex_id> lists;
        for (const vertex_id v : members) {
            work.spend(50 + 20 * std::size_t{graph.degree(v)});
            for (const vertex_id w : graph.neighbours(v))
                if (present[w] != 0)
                    lists.entries.push_back(number[w]);
            lists.end_row();
        }
        components.push_back({compact_graph(std::move(lists)), std::move(members)});
    }
    return components;
}

// Depth first, each subtree becomes one leaf and joins the leaf that its earlier siblings made.
// Vertex 0 ends a longest path, so in a caterpillar no vertex has two subtrees with red edges.
draft contract_tree(const component& tree) {
    struct frame {
        vertex_id vertex;
        vertex_id next;
        vertex_id leaf;
    };
    std::vector<vertex_pair> steps;
    for (std::vector<frame> path{{0, 0, no_vertex}};;) {
        frame& top = path.back();
        if (top.next < tree.graph.degree(top.vertex)) {
            const vertex_id child = tree.graph.neighbours(top.vertex)[top.next++];
            BOOST_ASSERT(tree.graph.neighbours(child)[0] == top.vertex);
            path.push_back({child, 1, no_vertex}); // neighbour 0 is the parent
            continue;
        }
        const frame done = top;
        if (done.leaf != no_vertex)
            steps.emplace_back(done.vertex, done.leaf);
        path.pop_back();
        if (path.empty()) {
            const auto width = static_cast<vertex_id>(replay_width(tree.graph, steps));
            BOOST_ASSERT(width <= (is_caterpillar(tree.graph) ? 1U : 2U));
            return {steps, width};
        }
        if (path.back().leaf == no_vertex)
            path.back().leaf = done.vertex;
        else
            steps.emplace_back(path.back().leaf, done.vertex);
    }
}

} // namespace boost_tww::detail
