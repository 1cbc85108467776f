#ifndef BOOST_TWW_DETAIL_GRAPH_CURSORS_HPP
#define BOOST_TWW_DETAIL_GRAPH_CURSORS_HPP

#include <boost_tww/detail/edge_between.hpp>
#include <boost_tww/detail/vertex_numbering.hpp>

#include <boost/iterator/iterator_facade.hpp>

#include <iterator>
#include <utility>

namespace boost_tww::detail {

// A `Storage` is a few pointers to what a graph is stored in. By vertex number it has
// `is_present(v)`, `degree(v)`, `are_adjacent(u, v)`, `edge_count()`, and `walk(v)`, which returns
// a walk over the neighbours with `done()`, `get()`, `next()` and `==`. A default-constructed walk
// is done.
//
// Cursors hold the storage and not the graph, so they outlive a view or a copy that was only a
// temporary.

/// A walk over an array of neighbours.
template <class Entry>
struct array_walk {
    const Entry* at = nullptr;
    const Entry* end = nullptr;

    bool done() const { return at == end; }
    vertex_id get() const { return static_cast<vertex_id>(*at); }
    void next() { ++at; }
    bool operator==(const array_walk& other) const { return at == other.at; }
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

/// A storage, and the descriptors of its vertices.
template <class Vertex, class Storage>
struct graph_handle {
    const vertex_numbering<Vertex>* ids = nullptr;
    Storage storage{};

    /// Throws `invalid_input` for a vertex that is unknown or removed.
    vertex_id present_id(const Vertex& v) const {
        const vertex_id id = ids->at(v);
        if (!storage.is_present(id))
            throw invalid_input(ids->describe(v) + " was already removed");
        return id;
    }

    edge_between<Vertex> edge(vertex_id from, vertex_id to) const {
        return {(*ids)[from], (*ids)[to], {from, to}};
    }
};

template <class Handle>
struct vertex_cursor {
    Handle graph{};
    vertex_id at = 0;

    /// Moves on to a vertex that is present.
    vertex_cursor& settle() {
        while (at < graph.ids->size() && !graph.storage.is_present(at))
            ++at;
        return *this;
    }
    auto get() const { return (*graph.ids)[at]; }
    void next() {
        ++at;
        settle();
    }
    bool operator==(const vertex_cursor& other) const { return at == other.at; }
};

enum class incidence { outward, inward, neighbour };

template <class Handle, incidence Kind>
struct incidence_cursor {
    Handle graph{};
    vertex_id from = 0;
    decltype(graph.storage.walk(0)) walk{};

    auto get() const {
        if constexpr (Kind == incidence::neighbour)
            return (*graph.ids)[walk.get()];
        else
            return Kind == incidence::outward ? graph.edge(from, walk.get())
                                              : graph.edge(walk.get(), from);
    }
    void next() { walk.next(); }
    bool operator==(const incidence_cursor& other) const {
        return walk.done() || other.walk.done() ? walk.done() == other.walk.done()
                                                : from == other.from && walk == other.walk;
    }
};

/// Meets each edge at its lower end.
template <class Handle>
struct edge_cursor : incidence_cursor<Handle, incidence::outward> {
    edge_cursor& settle() {
        for (;;) {
            while (!this->walk.done() && this->walk.get() < this->from)
                this->walk.next();
            if (!this->walk.done() || this->from + 1 >= this->graph.ids->size())
                return *this;
            this->walk = this->graph.storage.walk(++this->from);
        }
    }
    void next() {
        this->walk.next();
        settle();
    }
};

} // namespace boost_tww::detail

#endif
