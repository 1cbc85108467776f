#ifndef BOOST_TWW_WEIGHTED_EDGES_HPP
#define BOOST_TWW_WEIGHTED_EDGES_HPP

#include <boost_tww/annotate.hpp>
#include <boost_tww/detail/edge_map.hpp>

#include <optional>
#include <utility>
#include <vector>

namespace boost_tww {

namespace detail {

template <class Graph, class WeightMap>
annotated_graph<vertex_of<Graph>> weigh_edges(const Graph& g, const WeightMap& weight,
                                              std::optional<double> resolution) {
    numbered_instance<vertex_of<Graph>> result = intake_with_arcs<lifetime::independent>(g);
    const auto& ids = *result.numbering;
    amount_scale scale("weight", resolution);
    std::vector<vertex_pair> edges;
    std::vector<value_type> weights;
    expect_own_edges<Graph>();
    if constexpr (is_traversable<Graph>)
        for (vertex_id u = 0; u < ids.size(); ++u)
            for (auto [e, end] = out_edges(ids[u], g); e != end; ++e)
                if (const vertex_id v = ids.at(target(*e, g));
                    u < v || (u > v && !is_undirected<Graph>::value)) {
                    edges.emplace_back(u, v);
                    weights.push_back(scale.take(read_edge(weight, g, *e), u,
                                                 [&] { return describe_edge(ids, u, v); }));
                }
    result.weighted_edges = merge_edges(edges, weights);
    result.value_units = scale.used_units();
    result.weight_errors = scale.errors();
    if constexpr (is_valid<probe::rounding, WeightMap>) {
        result.value_units.rounding += weight.rounding;
        result.weight_errors.unplaced += weight.rounding;
    }
    return {std::move(result), bundle_reader<vertex_of<Graph>>(g)};
}

} // namespace detail

/// As `annotate(g)`, with what each edge is worth to vertex cover: `weighted_edges(roads,
/// &road::traffic)`.
///
/// `weight` is as the `length` of `within_distance`, and gives integers. Parallel and reversed
/// edges add up. Throws as `annotated_graph::weights` does.
template <class Graph, class WeightMap>
annotated_graph<vertex_of<Graph>> weighted_edges(const Graph& g, const WeightMap& weight) {
    if constexpr (detail::is_traversable<Graph>)
        detail::expect_integers<detail::edge_value<WeightMap, Graph>>();
    return detail::weigh_edges(g, weight, std::nullopt);
}

/// The same for floating weights, each of which is rounded to a multiple of `resolution`.
template <class Graph, class WeightMap>
annotated_graph<vertex_of<Graph>> weighted_edges(const Graph& g, const WeightMap& weight,
                                                 const quantity& resolution) {
    return detail::weigh_edges(g, weight, static_cast<double>(resolution));
}

} // namespace boost_tww

#endif
