#ifndef BOOST_TWW_DETAIL_COMPACT_GRAPH_HPP
#define BOOST_TWW_DETAIL_COMPACT_GRAPH_HPP

#include <boost_tww/detail/adjacency.hpp>
#include <boost_tww/detail/ragged.hpp>

namespace boost_tww::detail {

/// A simple graph as sorted lists of neighbours.
class BOOST_SYMBOL_VISIBLE compact_graph final : public adjacency {
public:
    compact_graph() = default;

    /// From lists in any order. Drops loops and repeats; throws `invalid_input` if an edge is
    /// listed at one end only.
    explicit compact_graph(ragged<vertex_id> lists);

    /// From edges in either or both directions. Drops loops and repeats.
    compact_graph(vertex_id order, const std::vector<vertex_pair>& edges);

    span<vertex_id> neighbours(vertex_id v) const { return lists_[v]; }

    vertex_id order() const override { return static_cast<vertex_id>(lists_.rows()); }
    std::uint64_t edge_count() const override { return lists_.entries.size() / 2; }
    vertex_id degree(vertex_id v) const override {
        return static_cast<vertex_id>(lists_[v].size());
    }
    bool adjacent(vertex_id u, vertex_id v) const override;
    std::size_t footprint() const override { return lists_.rows() + lists_.entries.size(); }
    std::vector<value_type> neighbour_sums(const std::vector<value_type>& values) const override;
    vertex_id position(vertex_id v) const override { return v; }
    vertex_id vertex_at(vertex_id position) const override { return position; }
    void append_runs(vertex_id v, std::vector<position_run>& runs) const override;
    void append_neighbours(vertex_id v, std::vector<vertex_id>& neighbours) const override;

private:
    void simplify();

    ragged<vertex_id> lists_;
};

} // namespace boost_tww::detail

#endif
