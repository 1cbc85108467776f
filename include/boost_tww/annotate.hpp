#ifndef BOOST_TWW_ANNOTATE_HPP
#define BOOST_TWW_ANNOTATE_HPP

#include <boost_tww/detail/bundle_reader.hpp>
#include <boost_tww/detail/intake.hpp>
#include <boost_tww/detail/vertex_map.hpp>

#include <cstdint>
#include <string>
#include <type_traits>
#include <utility>

namespace boost_tww {

/// A graph with data on its vertices, which every solver takes in place of the graph. The maps are
/// read at once, so they need not outlive it, and it can serve many calls.
///
/// Each setter returns a changed copy that shares the graph's storage. It takes a readable property
/// map, a function of a vertex, a map with vertices as keys, an array by vertex index, or a member
/// of the vertex bundle such as `&town::people`. Only the last needs the graph to exist still.
template <class Vertex>
class annotated_graph : public detail::prepared_graph<Vertex> {
public:
    /// For the library's use.
    annotated_graph(detail::numbered_instance<Vertex> contents,
                    detail::bundle_reader<Vertex> bundles)
        : detail::prepared_graph<Vertex>(std::move(contents)), bundles_(std::move(bundles)) {}

    /// What each vertex counts for, when it is dominated or counted by a formula.
    /// Throws `invalid_input` for a negative weight, and `overflow_error` if the sum reaches 2^60.
    template <class Map>
    [[nodiscard]] annotated_graph weights(const Map& map) const {
        const auto& readable = bundles_(map);
        using weight = decltype(detail::read_vertex(readable, ids(), 0));
        static_assert(
            !std::is_floating_point_v<weight>,
            "exact answers need integer weights: scale the map, say by 1000, and round it");
        static_assert(std::is_floating_point_v<weight> || std::is_integral_v<weight>,
                      "weights must be integers");

        annotated_graph result = *this;
        result.contents_.weights.clear();
        std::uint64_t room = (std::uint64_t{1} << 60) - 1;
        if constexpr (std::is_arithmetic_v<weight>)
            for (detail::vertex_id v = 0; v < ids().size(); ++v) {
                const weight w = detail::read_vertex(readable, ids(), v);
                if constexpr (std::is_signed_v<weight>)
                    if (w < 0)
                        throw invalid_input(ids().describe(ids()[v]) + " has a negative weight");
                if (static_cast<std::common_type_t<weight, std::uint64_t>>(w) > room)
                    throw overflow_error("overflow: the total weight reaches 2^60 at " +
                                         ids().describe(ids()[v]));
                room -= static_cast<std::uint64_t>(w);
                result.contents_.weights.push_back(static_cast<detail::value_type>(w));
            }
        result.contents_.respect_sides();
        return result;
    }

    /// Which vertices may be chosen, or be a variable of a formula.
    template <class Map>
    [[nodiscard]] annotated_graph candidates(const Map& map) const {
        annotated_graph result = *this;
        result.contents_.candidates = mask(map);
        result.contents_.respect_sides();
        return result;
    }

    /// For which vertices `name(v)` holds in a formula.
    template <class Map>
    [[nodiscard]] annotated_graph label(const std::string& name, const Map& map) const {
        annotated_graph result = *this;
        result.contents_.labels[name] = mask(map);
        return result;
    }

private:
    const detail::vertex_numbering<Vertex>& ids() const { return *this->contents_.numbering; }

    template <class Map>
    detail::vertex_mask mask(const Map& map) const {
        const auto& readable = bundles_(map);
        detail::vertex_mask result(ids().size());
        for (detail::vertex_id v = 0; v < ids().size(); ++v)
            result[v] = static_cast<bool>(detail::read_vertex(readable, ids(), v)) ? 1 : 0;
        return result;
    }

    detail::bundle_reader<Vertex> bundles_;
};

/// Starts attaching data to g, in O(n + m): `annotate(g).weights(people).candidates(permitted)`.
/// A twin model stays a twin model.
///
/// `index` is a property map to use as the `vertex_index` of g. Descriptors that are classes are
/// looked up through a copy of it. Throws `invalid_input` unless its values are distinct and below
/// `num_vertices(g)`.
template <class Graph, class IndexMap = detail::own_index>
annotated_graph<detail::vertex_of<Graph>> annotate(const Graph& g, const IndexMap& index = {}) {
    return {detail::intake<detail::lifetime::independent>(g, index),
            detail::bundle_reader<detail::vertex_of<Graph>>(g)};
}

} // namespace boost_tww

#endif
