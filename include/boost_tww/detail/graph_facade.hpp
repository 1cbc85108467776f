#ifndef BOOST_TWW_DETAIL_GRAPH_FACADE_HPP
#define BOOST_TWW_DETAIL_GRAPH_FACADE_HPP

#include <boost_tww/detail/vertex_numbering.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/iterator/iterator_facade.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/property_map/property_map.hpp>

#include <utility>

namespace boost_tww::detail {

/// An undirected edge, as seen from `source`.
template <class Vertex>
struct edge_between {
    Vertex source{};
    Vertex target{};

    friend bool operator==(const edge_between& a, const edge_between& b) {
        return (a.source == b.source && a.target == b.target) ||
               (a.source == b.target && a.target == b.source);
    }
    friend bool operator!=(const edge_between& a, const edge_between& b) { return !(a == b); }
};

/// Turns a cursor, a value with `get()`, `next()` and `==`, into an iterator.
template <class Cursor, class Value>
class cursor_iterator : public boost::iterator_facade<cursor_iterator<Cursor, Value>, Value,
                                                      std::forward_iterator_tag, Value> {
public:
    cursor_iterator() = default;
    explicit cursor_iterator(Cursor cursor) : cursor_(std::move(cursor)) {}

private:
    friend class boost::iterator_core_access;
    Value dereference() const { return cursor_.get(); }
    void increment() { cursor_.next(); }
    bool equal(const cursor_iterator& other) const { return cursor_ == other.cursor_; }

    Cursor cursor_;
};

/// The `vertex_index` of the library's graphs.
template <class Vertex>
struct index_map {
    using key_type = Vertex;
    using value_type = std::size_t;
    using reference = std::size_t;
    using category = boost::readable_property_map_tag;

    const vertex_numbering<Vertex>* numbering = nullptr;

    std::size_t operator[](const Vertex& v) const { return numbering->at(v); }
    friend std::size_t get(const index_map& map, const Vertex& v) { return map[v]; }
};

/// A `Walk` over an array of neighbours.
template <class Entry>
struct array_walk {
    const Entry* at = nullptr;
    const Entry* end = nullptr;

    bool done() const { return at == end; }
    vertex_id get() const { return static_cast<vertex_id>(*at); }
    void next() { ++at; }
    bool operator==(const array_walk& other) const { return at == other.at; }
};

/// The body of a `boost::property_map` specialisation.
template <class Map>
struct read_only_property {
    using type = Map;
    using const_type = Map;
};

/// Gives a class the BGL interface of a read-only undirected graph. `Derived` supplies, by vertex
/// number: `numbering()`, `is_present(v)`, `degree_of(v)`, `are_adjacent(u, v)`, `edge_total()`,
/// and `walk(v)`, which returns a `Walk` over the neighbours with `done()`, `get()`, `next()` and
/// `==`. A default-constructed `Walk` is done.
template <class Derived, class Vertex, class Walk>
class graph_facade {
    using Edge = edge_between<Vertex>;
    struct vertex_cursor {
        const graph_facade* g = nullptr;
        vertex_id at = 0;

        void settle() {
            while (at < g->ids().size() && !g->present(at))
                ++at;
        }
        Vertex get() const { return g->ids()[at]; }
        void next() {
            ++at;
            settle();
        }
        bool operator==(const vertex_cursor& other) const { return at == other.at; }
    };

    template <bool Outward>
    struct incidence_cursor {
        const graph_facade* g = nullptr;
        vertex_id from = 0;
        Walk walk{};

        Edge get() const {
            const Vertex& here = g->ids()[from];
            const Vertex& there = g->ids()[walk.get()];
            return Outward ? Edge{here, there} : Edge{there, here};
        }
        void next() { walk.next(); }
        bool operator==(const incidence_cursor& other) const {
            return walk.done() || other.walk.done() ? walk.done() == other.walk.done()
                                                    : walk == other.walk;
        }
    };

    struct neighbour_cursor : incidence_cursor<true> {
        Vertex get() const { return this->g->ids()[this->walk.get()]; }
    };

    /// Meets each edge at its lower end.
    struct edge_cursor : incidence_cursor<true> {
        void settle() {
            for (;;) {
                while (!this->walk.done() && this->walk.get() < this->from)
                    this->walk.next();
                if (!this->walk.done() || this->from + 1 >= this->g->ids().size())
                    return;
                this->walk = this->g->start(++this->from);
            }
        }
        void next() {
            this->walk.next();
            settle();
        }
        bool operator==(const edge_cursor& other) const {
            return incidence_cursor<true>::operator==(other) &&
                   (this->walk.done() || this->from == other.from);
        }
    };

public:
    struct traversal_category : virtual boost::vertex_list_graph_tag,
                                virtual boost::edge_list_graph_tag,
                                virtual boost::bidirectional_graph_tag,
                                virtual boost::adjacency_graph_tag,
                                virtual boost::adjacency_matrix_tag {};
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::disallow_parallel_edge_tag;
    using vertex_descriptor = Vertex;
    using edge_descriptor = Edge;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::size_t;
    using degree_size_type = std::size_t;
    using vertex_iterator = cursor_iterator<vertex_cursor, Vertex>;
    using adjacency_iterator = cursor_iterator<neighbour_cursor, Vertex>;
    using out_edge_iterator = cursor_iterator<incidence_cursor<true>, Edge>;
    using in_edge_iterator = cursor_iterator<incidence_cursor<false>, Edge>;
    using edge_iterator = cursor_iterator<edge_cursor, Edge>;

    static Vertex null_vertex() {
        if constexpr (std::is_integral_v<Vertex>)
            return std::numeric_limits<Vertex>::max();
        else
            return Vertex{};
    }

    friend std::pair<vertex_iterator, vertex_iterator> vertices(const Derived& g) {
        vertex_cursor first{&g, 0};
        first.settle();
        return {vertex_iterator(first), vertex_iterator({&g, g.ids().size()})};
    }
    friend std::pair<edge_iterator, edge_iterator> edges(const Derived& g) {
        edge_cursor first{{&g, 0, g.ids().size() == 0 ? Walk{} : g.start(0)}};
        first.settle();
        return {edge_iterator(first), edge_iterator()};
    }
    friend std::pair<out_edge_iterator, out_edge_iterator> out_edges(const Vertex& v,
                                                                     const Derived& g) {
        return {out_edge_iterator(g.template around<true>(v)), out_edge_iterator()};
    }
    friend std::pair<in_edge_iterator, in_edge_iterator> in_edges(const Vertex& v,
                                                                  const Derived& g) {
        return {in_edge_iterator(g.template around<false>(v)), in_edge_iterator()};
    }
    friend std::pair<adjacency_iterator, adjacency_iterator> adjacent_vertices(const Vertex& v,
                                                                               const Derived& g) {
        return {adjacency_iterator({g.template around<true>(v)}), adjacency_iterator()};
    }
    friend std::pair<Edge, bool> edge(const Vertex& u, const Vertex& v, const Derived& g) {
        return g.look_up(u, v);
    }

    /// The size of the index range. As in a `filtered_graph`, it counts absent vertices too.
    friend std::size_t num_vertices(const Derived& g) { return g.ids().size(); }
    friend std::size_t num_edges(const Derived& g) { return g.count_edges(); }
    friend std::size_t degree(const Vertex& v, const Derived& g) { return g.count_at(v); }
    friend std::size_t out_degree(const Vertex& v, const Derived& g) { return g.count_at(v); }
    friend std::size_t in_degree(const Vertex& v, const Derived& g) { return g.count_at(v); }
    friend Vertex source(const Edge& e, const Derived&) { return e.source; }
    friend Vertex target(const Edge& e, const Derived&) { return e.target; }
    friend index_map<Vertex> get(boost::vertex_index_t, const Derived& g) { return {&g.ids()}; }
    friend std::size_t get(boost::vertex_index_t, const Derived& g, const Vertex& v) {
        return g.ids().at(v);
    }

private:
    const Derived& self() const { return static_cast<const Derived&>(*this); }
    bool present(vertex_id v) const { return self().is_present(v); }
    const vertex_numbering<Vertex>& ids() const { return self().numbering(); }
    Walk start(vertex_id v) const { return self().walk(v); }
    std::size_t count_edges() const { return static_cast<std::size_t>(self().edge_total()); }
    std::size_t count_at(const Vertex& v) const { return self().degree_of(ids().at(v)); }
    template <bool Outward>
    incidence_cursor<Outward> around(const Vertex& v) const {
        const vertex_id id = ids().at(v);
        return {this, id, start(id)};
    }
    std::pair<Edge, bool> look_up(const Vertex& u, const Vertex& v) const {
        return {Edge{u, v}, self().are_adjacent(ids().at(u), ids().at(v))};
    }
};

} // namespace boost_tww::detail

#endif
