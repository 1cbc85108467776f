#ifndef BOOST_TWW_WITHIN_DISTANCE_HPP
#define BOOST_TWW_WITHIN_DISTANCE_HPP

#include <boost_tww/annotate.hpp>
#include <boost_tww/detail/edge_map.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_tww {

/// As `annotate(g)`, but a vertex reaches all that lies at most `radius` away along edges of the
/// given lengths: `within_distance(roads, &road::minutes, 4).weights(&place::people)`.
///
/// `length` is a property map, a function of an edge or a member of the edge bundle. Of parallel
/// edges the shortest counts. Integers are exact. If the lengths or the radius are floating, paths
/// are summed as `double` from their start. It takes O(n + m); the searches are part of the
/// solver's call. Throws `invalid_input` for what is negative or NaN.
template <class Graph, class LengthMap, class Distance, class IndexMap = detail::own_index>
annotated_graph<detail::vertex_of<Graph>> within_distance(const Graph& g, const LengthMap& length,
                                                          Distance radius,
                                                          const IndexMap& index = {}) {
    using sum = std::conditional_t<std::is_integral_v<detail::edge_value<LengthMap, Graph>> &&
                                       std::is_integral_v<Distance>,
                                   std::uint64_t, double>;
    if (!(static_cast<double>(radius) >= 0))
        throw invalid_input("the radius must be a number of at least 0");
    detail::numbered_instance<detail::vertex_of<Graph>> result =
        detail::intake_with_arcs<detail::lifetime::independent>(g, index);
    const auto& ids = *result.numbering;
    detail::ragged<detail::vertex_id> heads;
    std::vector<sum> lengths;
    for (detail::vertex_id v = 0; v < ids.size(); ++v) {
        for (auto [e, end] = out_edges(ids[v], g); e != end; ++e) {
            const auto own = detail::read_edge(length, g, *e);
            heads.entries.push_back(ids.at(target(*e, g)));
            detail::check_length(
                own, [&] { return detail::describe_edge(ids, v, heads.entries.back()); });
            lengths.push_back(static_cast<sum>(own));
        }
        heads.end_row();
    }
    result.arcs = detail::make_arcs(heads, lengths, static_cast<sum>(radius));
    return {std::move(result), detail::bundle_reader<detail::vertex_of<Graph>>(g)};
}

} // namespace boost_tww

#endif
