#ifndef BOOST_TWW_VERTEX_OF_HPP
#define BOOST_TWW_VERTEX_OF_HPP

#include <boost_tww/detail/graph_probes.hpp>

#include <cstddef>
#include <type_traits>

namespace boost_tww {

namespace detail {

template <class Graph, class = void>
struct graph_kind {
    static constexpr bool prepared = false;
    // What is no graph gets some vertex type, so that its only error is the one in `number_graph`.
    using vertex =
        std::conditional_t<std::is_void_v<descriptor_of<Graph>>, std::size_t, descriptor_of<Graph>>;
};

template <class Graph>
struct graph_kind<Graph, std::void_t<typename Graph::prepared_vertex>> {
    static constexpr bool prepared = true;
    using vertex = typename Graph::prepared_vertex;
};

} // namespace detail

/// The vertex descriptor of a BGL graph, or of the graph that `annotate` was given.
template <class Graph>
using vertex_of = typename detail::graph_kind<Graph>::vertex;

namespace detail {
using boost_tww::vertex_of;
}

} // namespace boost_tww

#endif
