#ifndef BOOST_TWW_ANNOTATE_HPP
#define BOOST_TWW_ANNOTATE_HPP

#include <boost_tww/detail/amounts.hpp>
#include <boost_tww/detail/bundle_reader.hpp>
#include <boost_tww/detail/intake.hpp>
#include <boost_tww/detail/vertex_map.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>

namespace boost_tww {

/// A graph with data on its vertices, which every solver takes in place of the graph. The maps are
/// read at once, so they need not outlive it, and it can serve many calls.
///
/// Each setter returns a changed copy that shares the graph's storage. It takes a readable property
/// map, a function of a vertex, a map with vertices as keys, an array by vertex index, or a member
/// of the vertex bundle such as `&town::people`. Only the last needs the graph to exist still.
///
/// They may come in any order. So a container that lacks an entry is refused only by the solver,
/// and only if that vertex still needs one. An array of weights that is too short is refused at
/// once.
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
        detail::expect_integers<read_type<Map>>();
        return with_weights(map, std::nullopt);
    }

    /// The same for floating weights, each of which is rounded to a multiple of `resolution`.
    /// Values then count in those.
    template <class Map>
    [[nodiscard]] annotated_graph weights(const Map& map, const quantity& resolution) const {
        return with_weights(map, static_cast<double>(resolution));
    }

    /// What it costs to choose each vertex. Only the candidates that are not fixed need one. The
    /// errors are those of `weights`.
    template <class Map>
    [[nodiscard]] annotated_graph costs(const Map& map) const {
        detail::expect_integers<read_type<Map>>();
        return with_costs(map, std::nullopt);
    }

    template <class Map>
    [[nodiscard]] annotated_graph costs(const Map& map, const quantity& resolution) const {
        return with_costs(map, static_cast<double>(resolution));
    }

    /// Which vertices may be chosen, or be a variable of a formula.
    template <class Map>
    [[nodiscard]] annotated_graph candidates(const Map& map) const {
        annotated_graph result = *this;
        result.contents_.candidates = result.mask(map, detail::annotation::candidates);
        result.settle();
        return result;
    }

    /// Which vertices are chosen already. They count for the value and the side condition, but not
    /// for k, the cost or the `vertices` of a result. They need not be candidates.
    template <class Map>
    [[nodiscard]] annotated_graph fixed(const Map& map) const {
        annotated_graph result = *this;
        result.contents_.fixed.clear();
        const detail::vertex_mask is_fixed = result.mask(map, detail::annotation::fixed);
        for (detail::vertex_id v = 0; v < ids().size(); ++v)
            if (is_fixed[v] != 0)
                result.contents_.fixed.push_back(v);
        result.settle();
        return result;
    }

    /// A target counts only if so many different sites reach it, the fixed ones among them. It is
    /// one integer for all, or a map of integers. Throws `invalid_input` for a negative one.
    template <class Map>
    [[nodiscard]] annotated_graph times(const Map& map) const {
        if constexpr (std::is_arithmetic_v<Map>) {
            return times([map](const Vertex&) { return map; });
        } else {
            static_assert(std::is_integral_v<read_type<Map>>,
                          "the numbers of times must be integers");
            annotated_graph result = *this;
            std::vector<detail::value_type> read(ids().size(), 1);
            result.read_amounts(map, detail::annotation::times, "number of times", std::nullopt,
                                read);
            std::vector<std::uint32_t>& demands = result.contents_.demands;
            demands.clear();
            if (std::any_of(read.begin(), read.end(), [](detail::value_type n) { return n != 1; }))
                for (const detail::value_type n :
                     read) // more than all the vertices are out of reach alike
                    demands.push_back(static_cast<std::uint32_t>(
                        std::min<detail::value_type>(n, ids().size() + 1)));
            result.settle();
            return result;
        }
    }

    /// A target counts for the share of the smallest ring that has a site: `rings({{4, 1}, {8,
    /// 0.5}})`. Radii are distances if the graph has lengths, and otherwise numbers of edges.
    /// Shares are rounded to six decimal places. Throws `invalid_input` unless the radii rise up to
    /// the graph's own at most, and the shares do not.
    [[nodiscard]] annotated_graph rings(const std::vector<ring>& by_radius) const {
        annotated_graph result = *this;
        result.contents_.set_rings(by_radius);
        return result;
    }

    /// Makes a bipartite graph two-sided: only these vertices can be chosen, only the others count,
    /// and a site reaches just its own edges. Later maps are read only on their own side. Throws
    /// `invalid_input` for an edge within a side, or if it has sides already.
    template <class Map>
    [[nodiscard]] annotated_graph sites(const Map& map) const {
        if (!this->contents_.sites.empty())
            throw invalid_input("the sites must be given once");
        annotated_graph result = *this;
        result.contents_.sites = whole_mask(map);
        for (const char is_site : result.contents_.sites)
            result.contents_.targets.push_back(is_site != 0 ? 0 : 1);
        if (const auto edge = detail::edge_within_a_side(result.contents_))
            throw invalid_input(describe(edge->first) + " and " + describe(edge->second) +
                                " are adjacent, but on the same side");
        result.contents_.respect_sides();
        result.settle();
        return result;
    }

    /// For which vertices `name(v)` holds in a formula.
    template <class Map>
    [[nodiscard]] annotated_graph label(const std::string& name, const Map& map) const {
        annotated_graph result = *this;
        result.contents_.labels[name] = whole_mask(map);
        return result;
    }

    const units& value_units() const { return this->contents_.value_units; }
    const units& cost_units() const { return this->contents_.cost_units; }

private:
    template <class Map>
    using read_type = decltype(detail::read_vertex(
        std::declval<const detail::bundle_reader<Vertex>&>()(std::declval<const Map&>()),
        std::declval<const detail::vertex_numbering<Vertex>&>(), 0));

    const detail::vertex_numbering<Vertex>& ids() const { return *this->contents_.numbering; }
    std::string describe(detail::vertex_id v) const { return ids().describe(ids()[v]); }

    /// Finds the first gap in the data that still matters, after any change.
    void settle() {
        this->contents_.settle_gaps([this](detail::vertex_id v) { return describe(v); });
    }

    /// Calls `take(v, value)` for the vertices that need an entry, and notes those that lack one.
    template <class Map, class Take>
    void read_needed(const Map& map, detail::annotation which, const Take& take) {
        const auto& readable = bundles_(map);
        detail::annotation_gaps gaps;
        for (detail::vertex_id v = 0; v < ids().size(); ++v) {
            if (!this->contents_.needs(which, v))
                continue;
            // An array that ends early is seldom one that later sides will excuse.
            const bool must_have = which == detail::annotation::weights &&
                                   detail::is_array_map<std::decay_t<decltype(readable)>, Vertex>;
            if (must_have || detail::has_entry(readable, ids(), v)) {
                take(v, detail::read_vertex(readable, ids(), v));
            } else {
                gaps.cause = detail::lack_of_entry<Vertex>(readable);
                gaps.vertices.push_back(v);
            }
        }
        this->contents_.gaps[which] = std::move(gaps);
    }

    template <class Map>
    detail::vertex_mask mask(const Map& map, detail::annotation which) {
        detail::vertex_mask result(ids().size());
        read_needed(map, which, [&](detail::vertex_id v, const auto& flag) {
            result[v] = static_cast<bool>(flag) ? 1 : 0;
        });
        return result;
    }

    template <class Map>
    detail::vertex_mask whole_mask(const Map& map) const {
        const auto& readable = bundles_(map);
        detail::vertex_mask result(ids().size());
        for (detail::vertex_id v = 0; v < ids().size(); ++v)
            result[v] = static_cast<bool>(detail::read_vertex(readable, ids(), v)) ? 1 : 0;
        return result;
    }

    /// Fills in the amounts of the vertices that need one.
    template <class Map>
    std::pair<units, detail::rounding_errors>
    read_amounts(const Map& map, detail::annotation which, const char* noun,
                 std::optional<double> resolution, std::vector<detail::value_type>& amounts) {
        units own; // in which the map counts
        if constexpr (detail::is_valid<detail::probe::places, Map>)
            own = detail::units_with_places(map.decimal_places);
        if constexpr (detail::is_valid<detail::probe::rounding, Map>)
            own.rounding = map.rounding;

        detail::amount_scale scale(noun, resolution ? std::optional(*resolution / own.resolution)
                                                    : std::nullopt);
        read_needed(map, which, [&](detail::vertex_id v, auto amount) {
            amounts[v] = scale.take(amount, v, [&] { return describe(v); });
        });
        detail::rounding_errors errors = scale.errors();
        for (auto& e : errors.inexact)
            e = {e.owner, e.written * own.resolution, e.excess * own.resolution};
        errors.unplaced = own.rounding + errors.unplaced * own.resolution;
        return {{resolution.value_or(own.resolution),
                 own.rounding + scale.used_units().rounding * own.resolution},
                errors};
    }

    template <class Map>
    annotated_graph with_weights(const Map& map, std::optional<double> resolution) const {
        annotated_graph result = *this;
        detail::instance& own = result.contents_;
        own.weights.assign(ids().size(), 0);
        std::tie(own.value_units, own.weight_errors) = result.read_amounts(
            map, detail::annotation::weights, "weight", resolution, own.weights);
        result.settle();
        own.value_units.resolution /= static_cast<double>(own.ring_unit);
        return result;
    }

    template <class Map>
    annotated_graph with_costs(const Map& map, std::optional<double> resolution) const {
        annotated_graph result = *this;
        detail::instance& own = result.contents_;
        std::tie(own.cost_units, own.cost_errors) =
            result.read_amounts(map, detail::annotation::costs, "cost", resolution,
                                own.costs.emplace(ids().size(), detail::no_cost));
        result.settle();
        return result;
    }

    detail::bundle_reader<Vertex> bundles_;
};

/// Starts attaching data to g, in O(n + m): `annotate(g).weights(people).candidates(permitted)`.
/// A twin model stays a twin model, and a directed graph directed.
///
/// `index` is a property map to use as the `vertex_index` of g. Descriptors that are classes are
/// looked up through a copy of it. Throws `invalid_input` unless its values are distinct and below
/// `num_vertices(g)`.
template <class Graph, class IndexMap = detail::own_index>
annotated_graph<vertex_of<Graph>> annotate(const Graph& g, const IndexMap& index = {}) {
    return {detail::intake_with_arcs<detail::lifetime::independent>(g, index),
            detail::bundle_reader<vertex_of<Graph>>(g)};
}

} // namespace boost_tww

#endif
