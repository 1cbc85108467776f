#ifndef BOOST_TWW_TRIGRAPH_HPP
#define BOOST_TWW_TRIGRAPH_HPP

#include <boost_tww/detail/graph_facade.hpp>
#include <boost_tww/detail/intake.hpp>
#include <boost_tww/detail/trigraph_core.hpp>
#include <boost_tww/edge_color.hpp>

#include <numeric>

namespace boost_tww {
namespace detail {

using half_edge_walk = array_walk<trigraph_core::half_edge>;

struct trigraph_access;

/// The `edge_color` property of a trigraph. A look-up scans the smaller red degree.
template <class Vertex>
struct edge_color_map {
    using key_type = edge_between<Vertex>;
    using value_type = edge_color;
    using reference = edge_color;
    using category = boost::readable_property_map_tag;

    const vertex_numbering<Vertex>* numbering = nullptr;
    const trigraph_core* core = nullptr;

    edge_color operator[](const key_type& e) const {
        return core->is_red(numbering->at(e.source), numbering->at(e.target)) ? edge_color::red
                                                                              : edge_color::black;
    }
    friend edge_color get(const edge_color_map& map, const key_type& e) { return map[e]; }
};

} // namespace detail

/// The edges of one colour of a trigraph, as a BGL graph. It follows the trigraph's
/// contractions, and is valid until the trigraph is moved or destroyed.
template <class Vertex>
class color_view : public detail::graph_facade<color_view<Vertex>, Vertex, detail::half_edge_walk> {
private:
    template <class>
    friend class trigraph;
    friend detail::graph_facade<color_view, Vertex, detail::half_edge_walk>;

    color_view(const detail::edge_color_map<Vertex>& colors, edge_color color)
        : colors_(colors), color_(color) {}

    const detail::trigraph_core& core() const { return *colors_.core; }
    detail::span<detail::trigraph_core::half_edge> at(detail::vertex_id v) const {
        return color_ == edge_color::red ? core().red_edges(v) : core().black_edges(v);
    }
    const detail::vertex_numbering<Vertex>& numbering() const { return *colors_.numbering; }
    bool is_present(detail::vertex_id v) const { return core().is_present(v); }
    std::size_t degree_of(detail::vertex_id v) const { return at(v).size(); }
    bool are_adjacent(detail::vertex_id u, detail::vertex_id v) const {
        return core().color(u, v) == color_;
    }
    std::uint64_t edge_total() const {
        return color_ == edge_color::red ? core().red_edge_count()
                                         : core().edge_count() - core().red_edge_count();
    }
    detail::half_edge_walk walk(detail::vertex_id v) const { return {at(v).begin(), at(v).end()}; }

    detail::edge_color_map<Vertex> colors_;
    edge_color color_;
};

/// Adapts an `adjacency_list`, or any undirected graph, to a graph with black and red edges
/// whose vertices can be contracted. The original is not changed, and its descriptors name the
/// trigraph's vertices for as long as they are present.
///
/// Models VertexListGraph, EdgeListGraph, BidirectionalGraph, AdjacencyGraph and AdjacencyMatrix,
/// with the properties `vertex_index` and `edge_color`. Indices never change, so `num_vertices`
/// stays the size of their range; `remaining` counts the vertices that are present.
template <class Graph>
class trigraph : public detail::graph_facade<trigraph<Graph>, detail::vertex_of<Graph>,
                                             detail::half_edge_walk> {
public:
    using vertex_descriptor = detail::vertex_of<Graph>;

    /// Starts with the edges of g, all black. O(n + m).
    explicit trigraph(const Graph& g) : trigraph(g, detail::intake(g)) {}

    /// The adapted graph, for its properties. It must still exist.
    const Graph& base() const { return *base_; }

    /// Merges `removed` into `kept`, in time linear in their degrees. Invalidates iterators.
    /// Throws `invalid_input` unless the two are distinct and present.
    void contract(const vertex_descriptor& kept, const vertex_descriptor& removed) {
        const detail::vertex_id u = present_id(kept);
        const detail::vertex_id v = present_id(removed);
        if (u == v)
            throw invalid_input(numbering_->describe(kept) + " is contracted with itself");
        core_.contract(u, v);
        std::swap(next_in_bag_[u], next_in_bag_[v]);
        bag_size_[u] += bag_size_[v];
        --remaining_;
    }

    /// Whether v is a vertex of the graph that no contraction has removed.
    bool contains(const vertex_descriptor& v) const {
        const detail::vertex_id id = numbering_->find(v);
        return id != detail::no_vertex && core_.is_present(id);
    }

    std::size_t remaining() const { return remaining_; }
    std::size_t red_degree(const vertex_descriptor& v) const {
        return core_.red_degree(present_id(v));
    }

    /// The largest red degree that any vertex has had.
    std::size_t width() const { return core_.width(); }

    edge_color color(const vertex_descriptor& u, const vertex_descriptor& v) const {
        return core_.color(present_id(u), present_id(v));
    }

    /// The original vertices that v stands for, v first.
    std::vector<vertex_descriptor> bag(const vertex_descriptor& v) const {
        std::vector<detail::vertex_id> members{present_id(v)};
        while (next_in_bag_[members.back()] != members.front())
            members.push_back(next_in_bag_[members.back()]);
        return numbering_->descriptors(members);
    }
    std::size_t bag_size(const vertex_descriptor& v) const { return bag_size_[present_id(v)]; }

    color_view<vertex_descriptor> red_view() const { return {colors(), edge_color::red}; }
    color_view<vertex_descriptor> black_view() const { return {colors(), edge_color::black}; }

    friend detail::edge_color_map<vertex_descriptor> get(boost::edge_color_t, const trigraph& t) {
        return t.colors();
    }
    friend edge_color get(boost::edge_color_t, const trigraph& t,
                          const detail::edge_between<vertex_descriptor>& e) {
        return t.colors()[e];
    }

private:
    friend detail::graph_facade<trigraph, vertex_descriptor, detail::half_edge_walk>;
    friend detail::trigraph_access;

    trigraph(const Graph& g, const detail::numbered_instance<vertex_descriptor>& input)
        : base_(&g), numbering_(input.numbering), core_(*input.graph), next_in_bag_(core_.order()),
          bag_size_(core_.order(), 1), remaining_(core_.order()) {
        std::iota(next_in_bag_.begin(), next_in_bag_.end(), detail::vertex_id{0});
    }

    detail::vertex_id present_id(const vertex_descriptor& v) const {
        const detail::vertex_id id = numbering_->at(v);
        if (!core_.is_present(id))
            throw invalid_input(numbering_->describe(v) + " was already removed");
        return id;
    }

    detail::edge_color_map<vertex_descriptor> colors() const { return {numbering_.get(), &core_}; }
    const detail::vertex_numbering<vertex_descriptor>& numbering() const { return *numbering_; }
    bool is_present(detail::vertex_id v) const { return core_.is_present(v); }
    std::size_t degree_of(detail::vertex_id v) const { return core_.degree(v); }
    bool are_adjacent(detail::vertex_id u, detail::vertex_id v) const {
        return core_.color(u, v) != edge_color::none;
    }
    std::uint64_t edge_total() const { return core_.edge_count(); }
    detail::half_edge_walk walk(detail::vertex_id v) const {
        return {core_.edges(v).begin(), core_.edges(v).end()};
    }

    const Graph* base_;
    std::shared_ptr<const detail::vertex_numbering<vertex_descriptor>> numbering_;
    detail::trigraph_core core_;
    std::vector<detail::vertex_id> next_in_bag_; // each bag is a cycle
    std::vector<detail::vertex_id> bag_size_;
    std::size_t remaining_;
};

} // namespace boost_tww

template <class Vertex>
struct boost::property_map<boost_tww::color_view<Vertex>, boost::vertex_index_t>
    : boost_tww::detail::read_only_property<boost_tww::detail::index_map<Vertex>> {};

template <class Graph>
struct boost::property_map<boost_tww::trigraph<Graph>, boost::vertex_index_t>
    : boost_tww::detail::read_only_property<
          boost_tww::detail::index_map<boost_tww::detail::vertex_of<Graph>>> {};

template <class Graph>
struct boost::property_map<boost_tww::trigraph<Graph>, boost::edge_color_t>
    : boost_tww::detail::read_only_property<
          boost_tww::detail::edge_color_map<boost_tww::detail::vertex_of<Graph>>> {};

#endif
