#ifndef BOOST_TWW_PARTIAL_DOMINATING_SET_HPP
#define BOOST_TWW_PARTIAL_DOMINATING_SET_HPP

#include <boost_tww/solve.hpp>

namespace boost_tww {

/// The k vertices of g whose closed neighbourhoods hold the most vertices.
/// See `solve` for the requirements and errors.
template <class Graph>
solve_result<vertex_of<Graph>> partial_dominating_set(const Graph& g, std::size_t k,
                                                      const solve_options& options = {}) {
    return boost_tww::solve(g, problem::dominating_set, k, options);
}

/// The same, with a contraction sequence of g at hand.
template <class Graph, class Sequence, class = detail::if_range<Sequence>>
solve_result<vertex_of<Graph>> partial_dominating_set(const Graph& g, const Sequence& sequence,
                                                      std::size_t k,
                                                      const solve_options& options = {}) {
    return boost_tww::solve(g, sequence, problem::dominating_set, k, options);
}

} // namespace boost_tww

#endif
