#ifndef BOOST_TWW_UNDIRECTED_VIEW_HPP
#define BOOST_TWW_UNDIRECTED_VIEW_HPP

#include <boost_tww/simple_graph.hpp>

namespace boost_tww {

/// g with the directions of its edges forgotten, on the same descriptors. A directed graph need
/// not know its in-edges, so the view lists the edges once, in O(n + m), and does not follow
/// later changes to g. `index` is as for `annotate`.
template <class Graph, class IndexMap = detail::own_index>
simple_graph<vertex_of<Graph>> undirected_view(const Graph& g, const IndexMap& index = {}) {
    const auto symmetrise = [](detail::instance& result,
                               const detail::ragged<detail::vertex_id>& lists) {
        result.graph = detail::undirected_graph(lists);
    };
    return simple_graph<vertex_of<Graph>>(
        detail::number_graph<detail::lifetime::independent>(g, index, symmetrise));
}

} // namespace boost_tww

#endif
