#ifndef BOOST_TWW_DETAIL_TRIGRAPH_CORE_HPP
#define BOOST_TWW_DETAIL_TRIGRAPH_CORE_HPP

#include <boost_tww/detail/adjacency.hpp>
#include <boost_tww/detail/ragged.hpp>
#include <boost_tww/edge_color.hpp>

#include <boost/container/small_vector.hpp>

#include <functional>

namespace boost_tww::detail {

/// A trigraph on 0..n-1. Each half of an edge knows where the other half is stored, so an edge
/// leaves or changes colour in O(1) even at a hub. A contraction takes time for the edges that
/// it deletes and for the red edges that it leaves: O(m + dn) for a whole sequence.
class trigraph_core {
public:
    struct half_edge {
        vertex_id to;
        vertex_id back; ///< Where `to` stores the other half.
        explicit operator vertex_id() const { return to; }
    };

    /// A red neighbour of a contracted pair, with its former colours to the two.
    struct red_link {
        vertex_id to;
        edge_color first;
        edge_color second;
    };

    /// Which red neighbours `links()` must list. Leaving out those that were red to the kept
    /// vertex and strangers to the removed one saves a scan of a large red degree.
    enum class report { changed, all };

    explicit trigraph_core(vertex_id order);
    explicit trigraph_core(const adjacency& graph);

    vertex_id order() const { return static_cast<vertex_id>(vertices_.size()); }
    bool is_present(vertex_id v) const { return vertices_[v].present; }
    vertex_id degree(vertex_id v) const {
        return static_cast<vertex_id>(vertices_[v].edges.size());
    }
    vertex_id red_degree(vertex_id v) const { return vertices_[v].reds; }

    /// The red edges come first.
    span<half_edge> edges(vertex_id v) const { return {vertices_[v].edges.data(), degree(v)}; }
    span<half_edge> red_edges(vertex_id v) const { return {edges(v).begin(), red_degree(v)}; }
    span<half_edge> black_edges(vertex_id v) const {
        return {red_edges(v).end(), degree(v) - red_degree(v)};
    }

    /// Both scan the shorter of two lists.
    bool is_red(vertex_id u, vertex_id v) const;
    edge_color color(vertex_id u, vertex_id v) const;

    std::uint64_t edge_count() const { return edge_count_; }
    std::uint64_t red_edge_count() const { return red_edge_count_; }

    /// The largest red degree so far.
    vertex_id width() const { return width_; }

    /// u and v are distinct, present and not adjacent.
    void add_black_edge(vertex_id u, vertex_id v);

    /// Both are present and distinct. Returns the colour that was between them.
    edge_color contract(vertex_id kept, vertex_id removed, report detail = report::changed);

    /// The red neighbours after the last contraction; `first` is the colour to the kept vertex.
    const std::vector<red_link>& links() const { return links_; }

    void prefetch(vertex_id v) const;

private:
    /// It fills one cache line.
    // NOLINTNEXTLINE(bugprone-exception-escape): moving a small_vector allocates nothing
    struct alignas(64) vertex {
        boost::container::small_vector<half_edge, 4> edges;
        vertex_id reds = 0;
        edge_color mark = edge_color::none; // during a contraction, the colour to `removed`
        bool shared = false;                // during a contraction, a neighbour of both
        bool present = true;
    };

    void swap_edges(vertex_id v, vertex_id i, vertex_id j);
    void paint_half_red(vertex_id v, vertex_id i);
    void erase_half(vertex_id v, vertex_id i);
    edge_color detach(vertex_id kept, vertex_id removed);
    void recolor_kept(vertex_id kept, vertex_id removed, report detail);
    void move_edges(vertex_id kept, vertex_id removed);

    std::vector<vertex> vertices_;
    std::vector<red_link> links_;
    std::uint64_t edge_count_ = 0;
    std::uint64_t red_edge_count_ = 0;
    vertex_id width_ = 0;
};

/// Calls `visit(end, other)` for the black edges that the contraction of a pair would end.
void for_each_ending_black_edge(const trigraph_core& core, vertex_id kept, vertex_id removed,
                                const std::function<void(vertex_id, vertex_id)>& visit);

} // namespace boost_tww::detail

#endif
