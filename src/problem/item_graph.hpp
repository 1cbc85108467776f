#ifndef BOOST_TWW_SRC_PROBLEM_ITEM_GRAPH_HPP
#define BOOST_TWW_SRC_PROBLEM_ITEM_GRAPH_HPP

#include "problem/set_system.hpp"

#include <boost_tww/detail/compact_graph.hpp>

#include <algorithm>

namespace boost_tww::detail {

/// A graph whose vertices are the items of a system.
class item_graph {
public:
    item_graph() = default;

    /// Vertex i of the graph is item i.
    explicit item_graph(const compact_graph& graph) {
        lists_.entries.reserve(graph.footprint());
        for (vertex_id v = 0; v < graph.order(); ++v) {
            for (const vertex_id w : graph.neighbours(v))
                lists_.entries.emplace_back(w);
            lists_.end_row();
        }
    }

    std::size_t order() const { return lists_.rows(); }
    span<item_id> neighbours(item_id i) const { return lists_[i]; }
    std::uint32_t degree(item_id i) const { return static_cast<std::uint32_t>(lists_[i].size()); }
    bool adjacent(item_id i, item_id j) const {
        return std::binary_search(lists_[i].begin(), lists_[i].end(), j);
    }

private:
    ragged<item_id> lists_;
};

} // namespace boost_tww::detail

#endif
