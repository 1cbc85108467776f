#ifndef BOOST_TWW_SRC_GRAPH_VERTEX_SETS_HPP
#define BOOST_TWW_SRC_GRAPH_VERTEX_SETS_HPP

#include <boost_tww/detail/compact_graph.hpp>

#include <vector>

namespace boost_tww::detail {

class memory_lease;
class meter;

/// The vertices within `radius` of a set of distinct vertices, nearest first.
std::vector<vertex_id> ball(const adjacency& graph, const std::vector<vertex_id>& centres,
                            std::size_t radius);

/// Finds which vertices of a set a vertex is adjacent to, without listing its other neighbours.
class set_probe {
public:
    /// `members` are distinct. They are numbered in the order of their positions.
    set_probe(const adjacency& graph, const std::vector<vertex_id>& members);

    vertex_id size() const { return static_cast<vertex_id>(positions_.size()); }
    vertex_id member(vertex_id number) const { return graph_.vertex_at(positions_[number]); }

    /// The numbers of the members that are adjacent to v, as runs.
    const std::vector<position_run>& around(vertex_id v);

private:
    const adjacency& graph_;
    std::vector<vertex_id> positions_;
    std::vector<vertex_id> rank_; // by position, the members before it; only for large sets
    std::vector<position_run> runs_;
};

/// The number of edges between distinct vertices.
value_type inner_edges(const adjacency& graph, const std::vector<vertex_id>& chosen);

bool induces_connected(const adjacency& graph, const std::vector<vertex_id>& chosen);

/// Sorts distinct vertices by position, and returns the graph that they induce in that order.
compact_graph induced_graph(const adjacency& graph, std::vector<vertex_id>& vertices, meter& work,
                            memory_lease& lease);

} // namespace boost_tww::detail

#endif
