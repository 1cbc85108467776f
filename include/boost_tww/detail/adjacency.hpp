#ifndef BOOST_TWW_DETAIL_ADJACENCY_HPP
#define BOOST_TWW_DETAIL_ADJACENCY_HPP

#include <boost/config.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace boost_tww::detail {

using vertex_id = std::uint32_t;
using vertex_pair = std::pair<vertex_id, vertex_id>;
using value_type = std::int64_t;
/// A number of vertices or a sum of costs. Costs need 64 bits where `std::size_t` has 32.
using spend_type = std::uint64_t;

inline constexpr vertex_id no_vertex = (std::numeric_limits<vertex_id>::max)();

/// Leaves room to number the 2n - 1 nodes of a contraction tree with a `vertex_id`.
inline constexpr std::size_t max_vertices = std::size_t{1} << 30;

/// Throws `invalid_input` for more than `max_vertices`.
vertex_id checked_order(std::size_t vertices);

/// The positions `first` to `last - 1`.
struct position_run {
    vertex_id first;
    vertex_id last;
};

/// A simple graph on 0..n-1, as an edge list or a twin model. The operations are those that
/// both can offer without listing every edge. Vertices also have positions, an order in which
/// neighbourhoods fall into few runs.
class BOOST_SYMBOL_VISIBLE adjacency {
public:
    virtual ~adjacency() = default;

    virtual vertex_id order() const = 0;
    virtual std::uint64_t edge_count() const = 0;
    virtual vertex_id degree(vertex_id v) const = 0;
    virtual bool adjacent(vertex_id u, vertex_id v) const = 0;

    /// The number of entries that represent the graph, and so the cost of `neighbour_sums`.
    virtual std::size_t footprint() const = 0;

    /// For each vertex, the sum of `values` over its neighbours.
    virtual std::vector<value_type> neighbour_sums(const std::vector<value_type>& values) const = 0;

    virtual vertex_id position(vertex_id v) const = 0;
    virtual vertex_id vertex_at(vertex_id position) const = 0;

    /// Appends disjoint runs that hold exactly the neighbours of v.
    virtual void append_runs(vertex_id v, std::vector<position_run>& runs) const = 0;

    /// Appends the neighbours of v.
    virtual void append_neighbours(vertex_id v, std::vector<vertex_id>& neighbours) const = 0;
};

} // namespace boost_tww::detail

#endif
