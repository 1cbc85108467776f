#ifndef BOOST_TWW_DETAIL_VERTEX_NUMBERING_HPP
#define BOOST_TWW_DETAIL_VERTEX_NUMBERING_HPP

#include <boost_tww/detail/adjacency.hpp>
#include <boost_tww/detail/graph_probes.hpp>
#include <boost_tww/detail/hash_index.hpp>
#include <boost_tww/error.hpp>

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <atomic>
#include <functional>
#include <iterator>
#include <limits>
#include <numeric>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace boost_tww::detail {

/// Stands for the graph's own `vertex_index`, if it has one, where a caller may give another.
struct own_index {};

/// Whether a numbering is used only while its graph exists.
enum class lifetime { within_graph, independent };

/// The null value of a descriptor type. BGL asks for it without a graph, and only the graphs that
/// use a class know its null value, so they leave word here.
template <class Vertex>
struct null_descriptor {
    static inline std::atomic<Vertex (*)()> source{nullptr};

    static Vertex get() {
        if constexpr (std::is_integral_v<Vertex>)
            return (std::numeric_limits<Vertex>::max)();
        else if (Vertex(*const make)() = source.load())
            return make();
        else
            return Vertex{};
    }
};

/// Numbers a graph's vertices 0..n-1 in the order of `vertices(g)`, and remembers their indices.
///
/// A descriptor is found by a key. Integers and pointers are their own keys. That is as fast as an
/// index map, and safe when a `listS` graph has an index property that nobody filled in. For other
/// types see `choose_key`.
template <class Vertex>
class vertex_numbering {
public:
    /// The numbering of the vertices 0..count-1 by themselves.
    explicit vertex_numbering(vertex_id count = 0) : vertices_(count), index_range_(count) {
        if constexpr (std::is_integral_v<Vertex>)
            std::iota(vertices_.begin(), vertices_.end(), Vertex{0});
    }

    /// Throws `invalid_input` if the caller's index map gives two vertices one index.
    template <lifetime Lifetime, class Graph, class IndexMap>
    static vertex_numbering of(const Graph& g, const IndexMap& index) {
        if constexpr (std::is_same_v<IndexMap, own_index> && has_vertex_index<Graph>())
            return make<Lifetime == lifetime::within_graph, false>(g, get(boost::vertex_index, g));
        else
            return make<true, !std::is_same_v<IndexMap, own_index>>(g, index);
    }

    vertex_id size() const { return static_cast<vertex_id>(vertices_.size()); }
    const Vertex& operator[](vertex_id id) const { return vertices_[id]; }

    /// The graph's own index of a vertex if it had a usable one, and otherwise the number. All are
    /// below the range.
    std::size_t index(vertex_id id) const { return indices_.empty() ? id : indices_[id]; }
    std::size_t index_range() const { return index_range_; }

    /// The number of the vertex with this index, or `no_vertex`.
    vertex_id with_index(std::size_t index) const {
        if (index >= index_range_)
            return no_vertex;
        return indices_.empty() ? (index < size() ? static_cast<vertex_id>(index) : no_vertex)
                                : by_index_[index];
    }

    /// The number of v, or `no_vertex` if it is not in the graph.
    vertex_id find(const Vertex& v) const {
        if (vertices_.empty())
            return no_vertex;
        const std::size_t own = key(v);
        if (table_.size() == 0 && own < size() && vertices_[own] == v)
            return static_cast<vertex_id>(own);
        const vertex_id id =
            table_.size() == 0
                ? no_vertex
                : table_.find(hash(own), [&](vertex_id other) { return vertices_[other] == v; });
        if (id != no_vertex || is_key_reliable_)
            return id;
        const auto found = std::find(vertices_.begin(), vertices_.end(), v);
        return found == vertices_.end() ? no_vertex
                                        : static_cast<vertex_id>(found - vertices_.begin());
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

    template <bool MayKeepIndex, bool IsGiven, class Graph, class IndexMap>
    static vertex_numbering make(const Graph& g, const IndexMap& index) {
        vertex_numbering result;
        // num_vertices is not to be trusted: a filtered_graph reports the unfiltered count.
        for (const Vertex& v : boost::make_iterator_range(vertices(g)))
            result.vertices_.push_back(v);
        result.index_range_ = checked_order(result.vertices_.size());
        if constexpr (!std::is_same_v<IndexMap, own_index>)
            if (const auto count = static_cast<std::size_t>(num_vertices(g));
                !result.adopt_indices(index,
                                      IsGiven ? count : result.range_with_holes(index, count)) &&
                IsGiven)
                throw invalid_input(
                    "the index map must give the vertices distinct indices below num_vertices(g)");
        if constexpr (!is_own_key) {
            result.template choose_key<MayKeepIndex>(index);
            if constexpr (has_null_vertex<Graph>())
                null_descriptor<Vertex>::source = []() -> Vertex {
                    return boost::graph_traits<typename underlying<Graph>::type>::null_vertex();
                };
        }
        result.build_table();
        return result;
    }

    /// To remove a vertex from a `directed_graph` or a `listS` graph leaves a hole in its indices.
    /// Indices that are far beyond any array by vertex are taken for names, and left out.
    template <class IndexMap>
    std::size_t range_with_holes(const IndexMap& map, std::size_t count) const {
        using boost::get;
        constexpr std::size_t most_holes = std::size_t{1} << 26;
        std::size_t range = count;
        for (const Vertex& v : vertices_)
            if (const auto own = static_cast<std::size_t>(get(map, v)); own < count + most_holes)
                range = (std::max)(range, own + 1);
        return range;
    }

    /// False, with nothing changed, unless the indices are distinct and below `range`.
    template <class IndexMap>
    bool adopt_indices(const IndexMap& map, std::size_t range) {
        using boost::get; // for a pointer
        const auto index_of = [&](vertex_id id) {
            return static_cast<std::size_t>(get(map, vertices_[id]));
        };
        vertex_id in_place = 0;
        while (in_place < size() && index_of(in_place) == in_place)
            ++in_place;
        if (in_place < size()) {
            std::vector<vertex_id> indices(size());
            std::vector<vertex_id> by_index(checked_order(range), no_vertex);
            for (vertex_id id = 0; id < size(); ++id) {
                if (index_of(id) >= range || by_index[index_of(id)] != no_vertex)
                    return false;
                indices[id] = static_cast<vertex_id>(index_of(id));
                by_index[indices[id]] = id;
            }
            indices_ = std::move(indices);
            by_index_ = std::move(by_index);
        }
        index_range_ = in_place < size() ? range : (std::max)(range, index_range_);
        return true;
    }

    /// A graph's index map may point into the graph, so one with any state is kept only if the
    /// caller gave it or the graph will outlive it. Without it or a hash the key is the
    /// descriptor's bytes, which equal descriptors need not share, or else nothing. A miss is then
    /// checked against every vertex.
    template <bool MayKeepIndex, class IndexMap>
    void choose_key([[maybe_unused]] const IndexMap& map) {
        if constexpr (!std::is_same_v<IndexMap, own_index> &&
                      (MayKeepIndex || std::is_empty_v<IndexMap>)) {
            key_ = [map](const Vertex& v) {
                using boost::get;
                return static_cast<std::size_t>(get(map, v));
            };
        } else if constexpr (has_std_hash<Vertex>) {
            key_ = std::hash<Vertex>();
        } else if constexpr (has_boost_hash<Vertex>) {
            key_ = boost::hash<Vertex>();
        } else {
            is_key_reliable_ = false;
            if constexpr (std::has_unique_object_representations_v<Vertex>)
                key_ = [](const Vertex& v) {
                    return std::hash<std::string_view>()(
                        {reinterpret_cast<const char*>(&v), sizeof v});
                };
        }
    }

    std::size_t key(const Vertex& v) const {
        if constexpr (std::is_integral_v<Vertex>)
            return static_cast<std::size_t>(v);
        else if constexpr (std::is_pointer_v<Vertex>)
            return std::hash<Vertex>()(v);
        else
            return key_ ? key_(v) : 0;
    }

    static std::uint32_t hash(std::uint64_t key) {
        return static_cast<std::uint32_t>((key * 0x9e3779b97f4a7c15U) >> 32);
    }

    void build_table() {
        vertex_id in_place = 0;
        while (in_place < size() && key(vertices_[in_place]) == in_place)
            ++in_place;
        if (in_place == size() || (!is_own_key && !key_))
            return;
        table_.clear(size());
        for (vertex_id id = 0; id < size(); ++id)
            table_.insert(hash(key(vertices_[id])), id);
    }

    std::vector<Vertex> vertices_;
    std::vector<vertex_id> indices_;  // empty if every index is the vertex's number
    std::vector<vertex_id> by_index_; // likewise
    std::size_t index_range_;
    hash_index table_; // empty if every key is the vertex's number
    std::function<std::size_t(const Vertex&)> key_;
    bool is_key_reliable_ = true;
};

} // namespace boost_tww::detail

#endif
