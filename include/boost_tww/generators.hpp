#ifndef BOOST_TWW_GENERATORS_HPP
#define BOOST_TWW_GENERATORS_HPP

#include <boost_tww/twin_model.hpp>

#include <cstddef>
#include <cstdint>

namespace boost_tww {

// Dense random graphs, as twin models and in time close to linear in the vertices. A seed gives
// the same graph on every platform.

/// A graph whose sequence has width at most `width`. It is grown from one part by splitting parts
/// at random, and keeps as many edges red as the width allows.
twin_model random_twin_model(std::size_t vertices, std::size_t width, std::uint64_t seed = 0);

/// A graph made by disjoint unions and complete joins, with a sequence of width 0.
twin_model random_cograph(std::size_t vertices, std::uint64_t seed = 0);

/// Random points on a line of the given length, adjacent if they are at most 1 apart, with a
/// sequence of width at most 2. The vertices are numbered from left to right.
/// Throws `invalid_input` unless the length is from 1 to 2^32.
twin_model random_unit_interval_graph(std::size_t vertices, std::size_t length,
                                      std::uint64_t seed = 0);

} // namespace boost_tww

#endif
