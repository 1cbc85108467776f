#ifndef BOOST_TWW_TRIGRAPH_HPP
#define BOOST_TWW_TRIGRAPH_HPP

#include <boost_tww/detail/graph_properties.hpp>
#include <boost_tww/detail/intake.hpp>
#include <boost_tww/detail/trigraph_core.hpp>
#include <boost_tww/edge_color.hpp>

#include <numeric>

namespace boost_tww {
namespace detail {

/// The edges of a trigraph that have a colour, or with `edge_color::none` all of them.
struct trigraph_storage {
    const trigraph_core* core = nullptr;
    edge_color only = edge_color::none;

    span<trigraph_core::half_edge> at(vertex_id v) const {
        return only == edge_color::none  ? core->edges(v)
               : only == edge_color::red ? core->red_edges(v)
                                         : core->black_edges(v);
    }
    bool is_present(vertex_id v) const { return core->is_present(v); }
    std::size_t degree(vertex_id v) const { return at(v).size(); }
    bool are_adjacent(vertex_id u, vertex_id v) const {
        const edge_color color = core->color(u, v);
        return color != edge_color::none && (only == edge_color::none || only == color);
    }
    std::uint64_t edge_count() const {
        const std::uint64_t reds = core->red_edge_count();
        return only == edge_color::red
                   ? reds
                   : core->edge_count() - (only == edge_color::black ? reds : 0);
    }
    array_walk<trigraph_core::half_edge> walk(vertex_id v) const {
        return {at(v).begin(), at(v).end()};
    }
};

template <class Vertex>
using trigraph_handle = graph_handle<Vertex, trigraph_storage>;

/// The `edge_color` property of a trigraph. A look-up scans the smaller red degree.
template <class Vertex>
struct edge_color_map : readable_map<edge_color_map<Vertex>, edge_between<Vertex>, edge_color> {
    trigraph_handle<Vertex> graph;

    edge_color operator[](const edge_between<Vertex>& e) const {
        return graph.storage.core->is_red(graph.present_id(e.source), graph.present_id(e.target))
                   ? edge_color::red
                   : edge_color::black;
    }
};

template <class Graph>
struct graph_property<
    Graph, boost::edge_color_t,
    std::enable_if_t<std::is_same_v<typename Graph::handle_type,
                                    trigraph_handle<typename Graph::vertex_descriptor>>>>
    : read_only_property<edge_color_map<typename Graph::vertex_descriptor>> {
    static edge_color_map<typename Graph::vertex_descriptor> of(const Graph& g,
                                                                boost::edge_color_t) {
        return {{}, handle_of(g)};
    }
};

/// The bundle of a graph's vertices, or `no_property`.
template <class Graph, bool = has_vertex_bundle<Graph>>
struct bundle_of {
    using type = boost::no_property;
};
template <class Graph>
struct bundle_of<Graph, true> {
    using type = typename underlying<Graph>::type::vertex_bundled;
};

} // namespace detail

/// The edges of one colour of a trigraph, as a BGL graph. It follows the trigraph's contractions.
/// It and its iterators are valid until the trigraph is moved or destroyed.
///
/// A trigraph gives a `color_view<Vertex, Graph>`, which adds the vertex properties of the adapted
/// graph to a `color_view<Vertex>`.
template <class Vertex, class Graph = void>
class color_view : public color_view<Vertex> {
public:
    using base_graph = Graph;
    using vertex_bundled = typename detail::bundle_of<Graph>::type;

    const Graph& base() const { return *base_; }
    const vertex_bundled& operator[](const Vertex& v) const { return base()[v]; }

private:
    template <class>
    friend class trigraph;

    color_view(const detail::trigraph_handle<Vertex>& graph, const Graph* base)
        : color_view<Vertex>(graph), base_(base) {}

    const Graph* base_;
};

template <class Vertex>
class color_view<Vertex, void>
    : public detail::graph_facade<color_view<Vertex>, Vertex, detail::trigraph_storage> {
protected:
    explicit color_view(const detail::trigraph_handle<Vertex>& graph) : graph_(graph) {}

private:
    friend detail::graph_facade<color_view, Vertex, detail::trigraph_storage>;

    detail::trigraph_handle<Vertex> handle() const { return graph_; }

    detail::trigraph_handle<Vertex> graph_;
};

/// Adapts an `adjacency_list`, or any undirected graph, to a graph with black and red edges
/// whose vertices can be contracted. The original is not changed, and its descriptors name the
/// trigraph's vertices for as long as they are present.
///
/// Models VertexListGraph, EdgeListGraph, BidirectionalGraph, AdjacencyGraph and AdjacencyMatrix,
/// with the property `edge_color`, and the `vertex_index` and other vertex properties of the
/// original. Indices never change, so `num_vertices` stays the size of their range; `remaining`
/// counts the vertices that are present.
template <class Graph>
class trigraph
    : public detail::graph_facade<trigraph<Graph>, vertex_of<Graph>, detail::trigraph_storage> {
public:
    using vertex_descriptor = vertex_of<Graph>;
    using base_graph = Graph;
    using vertex_bundled = typename detail::bundle_of<Graph>::type;

    /// Starts with the edges of g, all black. O(n + m). `index` is as for `annotate`.
    template <class IndexMap = detail::own_index>
    explicit trigraph(const Graph& g, const IndexMap& index = {})
        : trigraph(detail::intake_to_contract<detail::lifetime::independent>(g, index), &g) {}

    /// The adapted graph. It must still exist, for this and for its properties.
    const Graph& base() const { return *base_; }
    const vertex_bundled& operator[](const vertex_descriptor& v) const { return base()[v]; }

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

    color_view<vertex_descriptor, Graph> red_view() const {
        return {handle(edge_color::red), base_};
    }
    color_view<vertex_descriptor, Graph> black_view() const {
        return {handle(edge_color::black), base_};
    }

private:
    friend detail::graph_facade<trigraph, vertex_descriptor, detail::trigraph_storage>;

    trigraph(const detail::numbered_instance<vertex_descriptor>& input, const Graph* base)
        : base_(base), numbering_(input.numbering), core_(*input.graph),
          next_in_bag_(core_.order()), bag_size_(core_.order(), 1), remaining_(core_.order()) {
        std::iota(next_in_bag_.begin(), next_in_bag_.end(), detail::vertex_id{0});
    }

    detail::trigraph_handle<vertex_descriptor> handle(edge_color only = edge_color::none) const {
        return {numbering_.get(), {&core_, only}};
    }
    detail::vertex_id present_id(const vertex_descriptor& v) const {
        return handle().present_id(v);
    }

    const Graph* base_;
    std::shared_ptr<const detail::vertex_numbering<vertex_descriptor>> numbering_;
    detail::trigraph_core core_;
    std::vector<detail::vertex_id> next_in_bag_; // each bag is a cycle
    std::vector<detail::vertex_id> bag_size_;
    std::size_t remaining_;
};

} // namespace boost_tww

#endif
