#ifndef BOOST_TWW_PARTIAL_VERTEX_COVER_HPP
#define BOOST_TWW_PARTIAL_VERTEX_COVER_HPP

#include <boost_tww/solve.hpp>

namespace boost_tww {

/// The k vertices of g that are ends of the most edges.
/// See `solve` for the requirements and errors.
template <class Graph>
solve_result<vertex_of<Graph>> partial_vertex_cover(const Graph& g, std::size_t k,
                                                    const solve_options& options = {}) {
    return boost_tww::solve(g, problem::vertex_cover, k, options);
}

/// The same, with a contraction sequence of g at hand.
template <class Graph, class Sequence, class = detail::if_range<Sequence>>
solve_result<vertex_of<Graph>> partial_vertex_cover(const Graph& g, const Sequence& sequence,
                                                    std::size_t k,
                                                    const solve_options& options = {}) {
    return boost_tww::solve(g, sequence, problem::vertex_cover, k, options);
}

} // namespace boost_tww

#endif
