#include "graph/arc_network.hpp"

#include "graph/point_space.hpp"

#include <boost_tww/detail/compact_graph.hpp>
#include <boost_tww/error.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <type_traits>
#include <utility>

namespace boost_tww::detail {

namespace {

/// Keeps the arcs that are no longer than the radius, with `narrow(length)` for their lengths.
template <class Length, class Narrow>
arc_network arcs_within(const ragged<vertex_id>& heads, const std::vector<Length>& lengths,
                        Length radius, const Narrow& narrow) {
    arc_network arcs;
    arc_lengths<decltype(narrow(radius))> kept{{}, narrow(radius)};
    for (std::size_t v = 0; v < heads.rows(); ++v) {
        for (std::size_t arc = heads.start[v]; arc < heads.start[v + 1]; ++arc)
            if (!(radius < lengths[arc])) {
                arcs.heads.entries.push_back(heads.entries[arc]);
                kept.of_arcs.push_back(narrow(lengths[arc]));
            }
        arcs.heads.end_row();
    }
    arcs.lengths = std::move(kept);
    return arcs;
}

constexpr auto as_it_is = [](auto length) { return length; };
constexpr std::uint64_t narrow_radius_limit = std::uint64_t{1} << 63;

} // namespace

double arc_network::slack(bool is_two_sided) const {
    const auto* const floating = std::get_if<arc_lengths<double>>(&lengths);
    if (floating == nullptr || !has_paths(is_two_sided))
        return 0;
    const std::vector<double>& all = floating->of_arcs;
    if (std::all_of(all.begin(), all.end(), [](double own) { return own == std::floor(own); }) &&
        std::accumulate(all.begin(), all.end(), 0.0) < 0x1p53)
        return 0;
    // A path has fewer additions than there are vertices, and each is off by half an epsilon at
    // most, in either direction of the search. Twice that covers the products with it too.
    return 2 * static_cast<double>(heads.rows()) * std::numeric_limits<double>::epsilon();
}

arc_network arc_network::reversed() const {
    if (points)
        return {heads, lengths, resolution, with_sides_swapped(*points)};
    const auto incoming =
        ragged<std::pair<vertex_id, std::size_t>>::gather(heads.rows(), [&](auto emit) {
            for (vertex_id v = 0; v < heads.rows(); ++v)
                for (std::size_t arc = heads.start[v]; arc < heads.start[v + 1]; ++arc)
                    emit(heads.entries[arc], {v, arc});
        });
    arc_network back{{incoming.start, {}}, {}, resolution, nullptr, zones};
    for (const auto& [tail, arc] : incoming.entries)
        back.heads.entries.push_back(tail);
    std::visit(
        [&](const auto& forward) {
            auto permuted = forward;
            if constexpr (!std::is_same_v<decltype(permuted), std::monostate>)
                for (std::size_t i = 0; i < incoming.entries.size(); ++i)
                    permuted.of_arcs[i] = forward.of_arcs[incoming.entries[i].second];
            back.lengths = std::move(permuted);
        },
        lengths);
    return back;
}

std::shared_ptr<const arc_network> with_zones(std::shared_ptr<const arc_network> arcs,
                                              vertex_id zones) {
    if (zones == arcs->zones)
        return arcs;
    arc_network zoned = *arcs;
    zoned.zones = zones;
    return std::make_shared<const arc_network>(std::move(zoned));
}

std::shared_ptr<const adjacency> undirected_graph(const ragged<vertex_id>& heads) {
    std::vector<vertex_pair> edges;
    edges.reserve(heads.entries.size());
    for (vertex_id u = 0; u < heads.rows(); ++u)
        for (const vertex_id v : heads[u])
            edges.emplace_back(u, v);
    return std::make_shared<const compact_graph>(checked_order(heads.rows()), edges);
}

std::vector<vertex_pair> distinct_arcs(const arc_network& arcs) {
    std::vector<vertex_pair> pairs;
    for (vertex_id u = 0; u < arcs.heads.rows(); ++u)
        for (const vertex_id v : arcs.heads[u])
            if (u != v)
                pairs.emplace_back(u, v);
    std::sort(pairs.begin(), pairs.end());
    pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
    return pairs;
}

std::shared_ptr<const arc_network> make_arcs(ragged<vertex_id> heads) {
    return std::make_shared<const arc_network>(arc_network{std::move(heads), {}});
}

std::shared_ptr<const arc_network> make_arcs(const ragged<vertex_id>& heads,
                                             const std::vector<std::uint64_t>& lengths,
                                             std::uint64_t radius) {
    if (radius >= narrow_radius_limit)
        throw overflow_error("overflow: the radius must be below 2^63");
    return std::make_shared<const arc_network>(arcs_within(heads, lengths, radius, as_it_is));
}

std::shared_ptr<const arc_network> make_arcs(const ragged<vertex_id>& heads,
                                             const std::vector<double>& lengths, double radius) {
    if (std::isnan(radius) || radius < 0)
        throw invalid_input("the radius must be a number of at least 0");
    // An endless length is no route, even within an endless radius.
    radius = std::min(radius, std::numeric_limits<double>::max());
    return std::make_shared<const arc_network>(arcs_within(heads, lengths, radius, as_it_is));
}

std::shared_ptr<const arc_network> make_arcs(const ragged<vertex_id>& heads,
                                             const std::vector<std::uint64_t>& lengths,
                                             unsigned places, double radius) {
    if (std::isnan(radius) || radius < 0)
        throw invalid_input("the radius must be a number of at least 0");
    arc_network all = arcs_within(heads, lengths, narrow_radius_limit - 1, as_it_is);
    all.resolution = units_with_places(places).resolution;
    return std::make_shared<const arc_network>(all.within(radius));
}

std::shared_ptr<const arc_network> make_arcs(const ragged<vertex_id>& heads,
                                             const std::vector<wide_number>& lengths,
                                             wide_number radius, double resolution) {
    // Twice the radius must not overflow.
    BOOST_ASSERT(radius.high >> 63 == 0);
    arc_network arcs =
        radius < wide_number{0, narrow_radius_limit}
            ? arcs_within(heads, lengths, radius, [](wide_number length) { return length.low; })
            : arcs_within(heads, lengths, radius, as_it_is);
    arcs.resolution = resolution;
    return std::make_shared<const arc_network>(std::move(arcs));
}

} // namespace boost_tww::detail
