#ifndef BOOST_TWW_ANNOTATE_HPP
#define BOOST_TWW_ANNOTATE_HPP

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
/// Each setter takes a readable property map, or a function, of a vertex, and returns a changed
/// copy that shares the graph's storage.
template <class Vertex>
class annotated_graph : public detail::prepared_graph<Vertex> {
public:
    /// For the library's use.
    explicit annotated_graph(detail::numbered_instance<Vertex> contents)
        : detail::prepared_graph<Vertex>(std::move(contents)) {}

    /// What each vertex counts for, when it is dominated or counted by a formula.
    /// Throws `invalid_input` for a negative weight, and `overflow_error` if the sum reaches 2^60.
    template <class Map>
    [[nodiscard]] annotated_graph weights(const Map& map) const {
        using weight =
            std::decay_t<decltype(detail::read_vertex(map, std::declval<const Vertex&>()))>;
        static_assert(
            !std::is_floating_point_v<weight>,
            "exact answers need integer weights: scale the map, say by 1000, and round it");
        static_assert(std::is_floating_point_v<weight> || std::is_integral_v<weight>,
                      "weights must be integers");

        annotated_graph result = *this;
        result.contents_.weights.clear();
        std::uint64_t room = (std::uint64_t{1} << 60) - 1;
        for (detail::vertex_id v = 0; v < ids().size(); ++v) {
            const weight w = detail::read_vertex(map, ids()[v]);
            if constexpr (std::is_signed_v<weight>)
                if (w < 0)
                    throw invalid_input(ids().describe(ids()[v]) + " has a negative weight");
            if (static_cast<std::common_type_t<weight, std::uint64_t>>(w) > room)
                throw overflow_error("overflow: the total weight reaches 2^60 at " +
                                     ids().describe(ids()[v]));
            room -= static_cast<std::uint64_t>(w);
            result.contents_.weights.push_back(static_cast<detail::value_type>(w));
        }
        return result;
    }

    /// Which vertices may be chosen, or be a variable of a formula.
    template <class Map>
    [[nodiscard]] annotated_graph candidates(const Map& map) const {
        annotated_graph result = *this;
        result.contents_.candidates = mask(map);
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
        detail::vertex_mask result(ids().size());
        for (detail::vertex_id v = 0; v < ids().size(); ++v)
            result[v] = static_cast<bool>(detail::read_vertex(map, ids()[v])) ? 1 : 0;
        return result;
    }
};

/// Starts attaching data to g, in O(n + m): `annotate(g).weights(people).candidates(permitted)`.
/// A twin model stays a twin model.
template <class Graph>
annotated_graph<detail::vertex_of<Graph>> annotate(const Graph& g) {
    return annotated_graph<detail::vertex_of<Graph>>(detail::intake(g));
}

} // namespace boost_tww

#endif
