#ifndef BOOST_TWW_DETAIL_INTAKE_HPP
#define BOOST_TWW_DETAIL_INTAKE_HPP

#include <boost_tww/detail/arcs.hpp>
#include <boost_tww/detail/compact_graph.hpp>
#include <boost_tww/detail/instance.hpp>
#include <boost_tww/detail/vertex_numbering.hpp>
#include <boost_tww/vertex_of.hpp>

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_concepts.hpp>

#include <iterator>
#include <memory>
#include <tuple>
#include <type_traits>

namespace boost_tww::detail {

/// A caller's graph, renumbered for the engines.
template <class Vertex>
struct numbered_instance : instance {
    std::shared_ptr<const vertex_numbering<Vertex>> numbering;
};

inline numbered_instance<std::size_t> numbered_by_index(std::shared_ptr<const adjacency> graph) {
    numbered_instance<std::size_t> result;
    result.numbering = std::make_shared<const vertex_numbering<std::size_t>>(graph->order());
    result.graph = std::move(graph);
    return result;
}

/// The base of the library's own graph types, which are numbered already.
template <class Vertex>
class prepared_graph {
public:
    using prepared_vertex = Vertex;

    friend const numbered_instance<Vertex>& contents(const prepared_graph& g) {
        return g.contents_;
    }

protected:
    explicit prepared_graph(numbered_instance<Vertex> contents) : contents_(std::move(contents)) {}

    numbered_instance<Vertex> contents_;
};

/// Numbers the vertices of g, and has `build(result, lists)` make the graph from the list of each
/// one's out-neighbours.
template <lifetime Lifetime, class Graph, class IndexMap, class Build>
numbered_instance<vertex_of<Graph>> number_graph(const Graph& g, const IndexMap& index,
                                                 const Build& build) {
    static_assert(is_traversable<Graph>,
                  "boost_tww needs a graph with vertices(g) and out_edges(v, g): copy a list of "
                  "edges into an adjacency_list");
    numbered_instance<vertex_of<Graph>> result;
    if constexpr (is_traversable<Graph>) {
        BOOST_CONCEPT_ASSERT((boost::VertexListGraphConcept<Graph>));
        BOOST_CONCEPT_ASSERT((boost::IncidenceGraphConcept<Graph>));
        using numbering = vertex_numbering<vertex_of<Graph>>;
        result.numbering =
            std::make_shared<const numbering>(numbering::template of<Lifetime>(g, index));
        const numbering& ids = *result.numbering;
        ragged<vertex_id> lists;
        for (vertex_id v = 0; v < ids.size(); ++v) {
            for (auto [e, end] = out_edges(ids[v], g); e != end; ++e)
                lists.entries.push_back(ids.at(target(*e, g)));
            lists.end_row();
        }
        build(result, std::move(lists));
    }
    return result;
}

/// The way in for the named problems: a reference to a prepared graph's contents, or a fresh copy.
template <lifetime Lifetime = lifetime::within_graph, class Graph, class IndexMap = own_index>
decltype(auto) intake_with_arcs(const Graph& g, const IndexMap& index = {}) {
    if constexpr (graph_kind<Graph>::prepared && std::is_same_v<IndexMap, own_index>) {
        return contents(g);
    } else if constexpr (graph_kind<Graph>::prepared && is_traversable<Graph>) {
        using numbering = vertex_numbering<vertex_of<Graph>>;
        numbered_instance<vertex_of<Graph>> result = contents(g);
        result.numbering =
            std::make_shared<const numbering>(numbering::template of<Lifetime>(g, index));
        return result;
    } else {
        return number_graph<Lifetime>(g, index, [](instance& result, ragged<vertex_id> lists) {
            if (is_undirected<Graph>::value) {
                result.graph = std::make_shared<const compact_graph>(std::move(lists));
            } else {
                result.graph = undirected_graph(lists);
                result.arcs = make_arcs(std::move(lists));
            }
        });
    }
}

/// The way in for every other algorithm.
template <lifetime Lifetime = lifetime::within_graph, class Graph, class IndexMap = own_index>
decltype(auto) intake(const Graph& g, const IndexMap& index = {}) {
    if constexpr (!graph_kind<Graph>::prepared)
        static_assert(!is_traversable<Graph> || is_undirected<Graph>::value,
                      "sequences and formulas need an undirected graph: "
                      "boost_tww::undirected_view(g) forgets the directions");
    return intake_with_arcs<Lifetime>(g, index);
}

namespace probe {
template <class Graph>
using red_edges = decltype(std::declval<const Graph&>().red_view());
}

/// The way in for algorithms that contract. They start with every edge black, and so would
/// understate the width of a trigraph.
template <lifetime Lifetime = lifetime::within_graph, class Graph, class IndexMap = own_index>
decltype(auto) intake_to_contract(const Graph& g, const IndexMap& index = {}) {
    if constexpr (is_valid<probe::red_edges, typename underlying<Graph>::type>)
        if (num_edges(underlying<Graph>::of(g).red_view()) > 0)
            throw invalid_input("the trigraph has red edges, and a sequence starts from a plain "
                                "graph: pass undirected_view(g) to take them for black ones");
    return intake<Lifetime>(g, index);
}

template <class Range>
using if_range = std::void_t<decltype(std::begin(std::declval<const Range&>()))>;

template <class Range>
using element_of = std::decay_t<decltype(*std::begin(std::declval<const Range&>()))>;

/// Follows a sequence and throws `invalid_sequence` at its first fault.
class sequence_checker {
public:
    using namer = std::function<std::string(vertex_id)>;

    sequence_checker(vertex_id order, namer name);

    /// The step that the next call of `add` takes, from 1.
    std::size_t step() const { return steps_.size() + 1; }
    void add(vertex_id kept, vertex_id removed);
    std::vector<vertex_pair> finish();

private:
    namer name_;
    std::vector<vertex_id> removed_at_; // 0 while a vertex is present
    std::vector<vertex_pair> steps_;
};

/// Validates a caller's sequence and renumbers it.
template <class Vertex, class Sequence>
std::vector<vertex_pair> intake_sequence(const vertex_numbering<Vertex>& ids,
                                         const Sequence& sequence) {
    sequence_checker checker(ids.size(), [&](vertex_id v) { return ids.describe(ids[v]); });
    const auto number = [&](const Vertex& v) {
        const vertex_id id = ids.find(v);
        if (id == no_vertex)
            throw invalid_sequence(checker.step(), ids.describe(v) + " is not in the graph");
        return id;
    };
    constexpr bool has_pairs =
        std::is_class_v<element_of<Sequence>> || std::is_pointer_v<element_of<Sequence>>;
    static_assert(has_pairs,
                  "a contraction sequence is a range of (kept, removed) pairs of vertices");
    if constexpr (has_pairs)
        for (const auto& [kept, removed] : sequence) {
            const vertex_id first = number(static_cast<Vertex>(kept));
            checker.add(first, number(static_cast<Vertex>(removed)));
        }
    return checker.finish();
}

} // namespace boost_tww::detail

#endif
