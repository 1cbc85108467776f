#ifndef BOOST_TWW_GRAPH_POWER_HPP
#define BOOST_TWW_GRAPH_POWER_HPP

#include <boost_tww/simple_graph.hpp>

#include <cstddef>
#include <memory>
#include <utility>

namespace boost_tww {

namespace detail {
std::shared_ptr<const compact_graph> listed_power(const adjacency& graph, std::size_t radius);
}

/// The graph on the descriptors of g that joins the vertices at most `radius` apart, by one
/// bounded breadth-first search from each. It keeps what `annotate` has attached to g. A sequence
/// of g may be wide on it. Throws `invalid_input` if its edges do not fit in memory.
template <class Graph>
simple_graph<vertex_of<Graph>> graph_power(const Graph& g, std::size_t radius) {
    detail::numbered_instance<vertex_of<Graph>> result =
        detail::intake<detail::lifetime::independent>(g);
    result.refuse_siting_data("graph_power");
    result.graph = detail::listed_power(*result.graph, radius);
    return simple_graph<vertex_of<Graph>>(std::move(result));
}

} // namespace boost_tww

#endif
