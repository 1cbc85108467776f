#ifndef BOOST_TWW_WITHIN_DISTANCE_HPP
#define BOOST_TWW_WITHIN_DISTANCE_HPP

#include <boost_tww/annotate.hpp>
#include <boost_tww/detail/edge_map.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_tww {

namespace detail {

/// The arcs of g, and `read(edge)` for each as a `Sum`.
template <class Sum, class Graph, class Read>
std::pair<ragged<vertex_id>, std::vector<Sum>>
read_arcs(const Graph& g, const numbered_instance<vertex_of<Graph>>& numbered, const Read& read) {

    // A `graph_file` shows each edge both ways, and keeps its directions apart.
    const bool has_hidden_arcs = graph_kind<Graph>::prepared && numbered.arcs;
    const std::vector<vertex_pair> hidden =
        has_hidden_arcs ? distinct_arcs(*numbered.arcs) : std::vector<vertex_pair>();

    const auto& ids = *numbered.numbering;
    ragged<vertex_id> heads;
    std::vector<Sum> lengths;
    for (vertex_id v = 0; v < ids.size(); ++v) {
        for (auto [e, end] = out_edges(ids[v], g); e != end; ++e) {
            const vertex_id head = ids.at(target(*e, g));
            if (has_hidden_arcs &&
                !std::binary_search(hidden.begin(), hidden.end(), vertex_pair(v, head)))
                continue;
            const auto own = read(*e);
            check_length(own, [&] { return describe_edge(ids, v, head); });
            heads.entries.push_back(head);
            lengths.push_back(static_cast<Sum>(own));
        }
        heads.end_row();
    }
    return {std::move(heads), std::move(lengths)};
}

template <class Graph, class LengthMap, class Distance>
std::shared_ptr<const arc_network>
arcs_with_lengths(const Graph& g, const numbered_instance<vertex_of<Graph>>& numbered,
                  const LengthMap& length, const Distance& radius) {
    using given = edge_value<LengthMap, Graph>;
    if constexpr (is_valid<probe::places, LengthMap>) {
        static_assert(std::is_integral_v<given>, "lengths with decimal_places must be integers");
        const auto [heads, lengths] = read_arcs<std::uint64_t>(
            g, numbered, [&](const auto& e) { return read_edge(length, g, e); });
        return make_arcs(heads, lengths, length.decimal_places,
                         static_cast<double>(quantity(radius)));
    } else {
        const auto most = plain_length<given>(radius);
        using sum = std::conditional_t<
            std::is_integral_v<decltype(plain_length<Distance>(std::declval<given>()))> &&
                std::is_integral_v<decltype(most)>,
            std::uint64_t, double>;
        check_radius(static_cast<double>(most));
        const auto [heads, lengths] = read_arcs<sum>(g, numbered, [&](const auto& e) {
            return plain_length<Distance>(read_edge(length, g, e));
        });
        return make_arcs(heads, lengths, static_cast<sum>(most));
    }
}

} // namespace detail

/// As `annotate(g)`, but a vertex reaches all that lies at most `radius` away along edges of the
/// given lengths: `within_distance(roads, &road::minutes, 4).weights(&place::people)`.
///
/// `length` is a property map or its tag, a function of an edge or a member of the edge bundle. It
/// and the radius are numbers, or both `std::chrono` durations. Of parallel edges the shortest
/// counts. Integers are exact, and count in 10^-n if the map has a member `decimal_places` of n. If
/// the lengths or the radius are floating, paths are summed as `double` from their start. It takes
/// O(n + m); the searches are part of the solver's call. Throws `invalid_input` for what is
/// negative or NaN.
template <class Graph, class LengthMap, class Distance, class IndexMap = detail::own_index>
annotated_graph<vertex_of<Graph>> within_distance(const Graph& g, const LengthMap& length,
                                                  Distance radius, const IndexMap& index = {}) {
    detail::expect_own_edges<Graph>();
    detail::numbered_instance<vertex_of<Graph>> result =
        detail::intake_with_arcs<detail::lifetime::independent>(g, index);
    if constexpr (detail::is_traversable<Graph>)
        result.arcs = detail::arcs_with_lengths(g, result, length, radius);
    return {std::move(result), detail::bundle_reader<vertex_of<Graph>>(g)};
}

} // namespace boost_tww

#endif
