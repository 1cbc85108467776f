#ifndef BOOST_TWW_DETAIL_VERTEX_NUMBERING_HPP
#define BOOST_TWW_DETAIL_VERTEX_NUMBERING_HPP

#include <boost_tww/detail/adjacency.hpp>
#include <boost_tww/error.hpp>

#include <boost/container_hash/hash.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <functional>
#include <iterator>
#include <numeric>
#include <string>
#include <type_traits>
#include <vector>

namespace boost_tww::detail {

template <class Graph, class = void>
struct has_vertex_index : std::false_type {};

template <class Graph>
struct has_vertex_index<
    Graph, std::void_t<decltype(get(boost::vertex_index, std::declval<const Graph&>()))>>
    : std::true_type {};

/// Numbers a graph's vertices 0..n-1 in the order of `vertices(g)`.
///
/// Integer and pointer descriptors are their own keys. That is as fast as an index map, and
/// safe when a `listS` graph has an index property that nobody filled in. Any other descriptor
/// is keyed by its `vertex_index` or, failing that, by `boost::hash`.
template <class Vertex>
class vertex_numbering {
public:
    /// The numbering of the vertices 0..count-1 by themselves.
    explicit vertex_numbering(vertex_id count = 0) : vertices_(count) {
        if constexpr (std::is_integral_v<Vertex>)
            std::iota(vertices_.begin(), vertices_.end(), Vertex{0});
    }

    template <class Graph>
    static vertex_numbering of(const Graph& g) {
        vertex_numbering result;
        // num_vertices is not to be trusted: a filtered_graph reports the unfiltered count.
        for (const Vertex& v : boost::make_iterator_range(vertices(g)))
            result.vertices_.push_back(v);
        checked_order(result.vertices_.size());
        if constexpr (!is_own_key) {
            if constexpr (has_vertex_index<Graph>::value)
                result.key_ = [index = get(boost::vertex_index, g)](const Vertex& v) {
                    return static_cast<std::size_t>(get(index, v));
                };
            else
                result.key_ = boost::hash<Vertex>();
        }
        result.build_table();
        return result;
    }

    vertex_id size() const { return static_cast<vertex_id>(vertices_.size()); }
    const Vertex& operator[](vertex_id id) const { return vertices_[id]; }

    /// The number of v, or `no_vertex` if it is not in the graph.
    vertex_id find(const Vertex& v) const {
        if (table_.empty())
            return !vertices_.empty() && key(v) < size() && vertices_[key(v)] == v
                       ? static_cast<vertex_id>(key(v))
                       : no_vertex;
        return table_[slot(v)];
    }

    /// As `find`, but throws `invalid_input` for a stranger.
    vertex_id at(const Vertex& v) const {
        const vertex_id id = find(v);
        if (id == no_vertex)
            throw invalid_input(describe(v) + " is not in the graph");
        return id;
    }

    /// Names v in an error message.
    std::string describe([[maybe_unused]] const Vertex& v) const {
        if constexpr (std::is_integral_v<Vertex>)
            return "vertex " + std::to_string(v);
        else if (find(v) == no_vertex)
            return "a vertex";
        else
            return "the vertex at position " + std::to_string(find(v));
    }

    /// Throws as `at` does.
    template <class Range>
    std::vector<vertex_id> numbers(const Range& range) const {
        std::vector<vertex_id> result;
        std::transform(std::begin(range), std::end(range), std::back_inserter(result),
                       [this](const auto& v) { return at(static_cast<Vertex>(v)); });
        return result;
    }

    std::vector<Vertex> descriptors(const std::vector<vertex_id>& ids) const {
        std::vector<Vertex> result;
        result.reserve(ids.size());
        for (const vertex_id id : ids)
            result.push_back(vertices_[id]);
        return result;
    }

private:
    static constexpr bool is_own_key = std::is_integral_v<Vertex> || std::is_pointer_v<Vertex>;

    std::size_t key(const Vertex& v) const {
        if constexpr (std::is_integral_v<Vertex>)
            return static_cast<std::size_t>(v);
        else if constexpr (std::is_pointer_v<Vertex>)
            return std::hash<Vertex>()(v);
        else
            return key_(v);
    }

    std::size_t slot(const Vertex& v) const {
        const std::uint64_t mixed = std::uint64_t{key(v)} * 0x9e3779b97f4a7c15U;
        auto at = static_cast<std::size_t>(((mixed >> 32) * table_.size()) >> 32);
        while (table_[at] != no_vertex && !(vertices_[table_[at]] == v))
            at = at + 1 == table_.size() ? 0 : at + 1;
        return at;
    }

    void build_table() {
        vertex_id in_place = 0;
        while (in_place < size() && key(vertices_[in_place]) == in_place)
            ++in_place;
        if (in_place == size())
            return;
        table_.assign(2 * vertices_.size(), no_vertex);
        for (vertex_id id = 0; id < size(); ++id)
            table_[slot(vertices_[id])] = id;
    }

    std::vector<Vertex> vertices_;
    std::vector<vertex_id> table_; // open addressing; empty if every key is the vertex's number
    std::function<std::size_t(const Vertex&)> key_;
};

} // namespace boost_tww::detail

#endif
