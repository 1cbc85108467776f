#ifndef BOOST_TWW_PROBLEM_HPP
#define BOOST_TWW_PROBLEM_HPP

namespace boost_tww {

/// The named problems. Each asks for exactly k distinct vertices.
enum class problem {
    dominating_set,            ///< The most vertices that are chosen or next to a chosen one.
    vertex_cover,              ///< The most edges with a chosen end.
    connected_dominating_set,  ///< As `dominating_set`; the choice induces a connected graph.
    independent_dominating_set ///< As `dominating_set`; no two chosen vertices are adjacent.
};

} // namespace boost_tww

#endif
