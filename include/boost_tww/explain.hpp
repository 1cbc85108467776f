#ifndef BOOST_TWW_EXPLAIN_HPP
#define BOOST_TWW_EXPLAIN_HPP

#include <boost_tww/detail/intake.hpp>
#include <boost_tww/problem.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace boost_tww {

/// What a choice of vertices does. Weights count in the `value_units` of the graph.
template <class Vertex>
struct explanation {
    struct target {
        Vertex vertex;
        std::optional<Vertex> other_end; ///< If the target is an edge.
        std::int64_t weight;
        std::optional<Vertex>
            served_by;          ///< The nearest that reaches it. Of equals, the first in `sites`.
        double distance;        ///< From there, in lengths or else in edges.
        bool is_reachable;      ///< Whether enough candidates or fixed vertices reach it.
        std::int64_t value = 0; ///< What it counts for: its weight, a ring's share of that, or 0.
        std::size_t sites_in_reach = 0; ///< Of the fixed and the chosen.
    };

    struct site {
        Vertex vertex;
        bool is_fixed;
        std::int64_t serves; ///< The value of the targets that it is the nearest to.
        std::int64_t adds;   ///< The value that would be lost without it.
    };

    std::vector<target> targets; ///< All of them.
    std::vector<site> sites;     ///< The fixed, and then the chosen.
    std::int64_t value = 0;
    std::int64_t total = 0; ///< The weight of all targets.

    /// The part of the weight that is reached. It is 1 if there is none.
    double share() const {
        return total == 0 ? 1 : static_cast<double>(value) / static_cast<double>(total);
    }
};

namespace detail {
explanation<vertex_id> explain_selection(const instance& input, problem kind,
                                         const std::vector<vertex_id>& chosen, std::size_t radius);
}

/// Who serves each target and what each vertex adds, for any vertices, by one bounded search from
/// each. It does not judge the side condition, as `evaluate` does. Throws `invalid_input` for a
/// vertex that is given twice, is fixed or is no site.
template <class Graph, class Vertices = std::vector<detail::vertex_of<Graph>>>
explanation<detail::vertex_of<Graph>> explain(const Graph& g, problem kind, const Vertices& chosen,
                                              std::size_t radius = 1) {
    const auto& input = detail::intake_with_arcs(g);
    const auto& ids = *input.numbering;
    const auto found = detail::explain_selection(input, kind, ids.numbers(chosen), radius);
    const auto maybe = [&](std::optional<detail::vertex_id> v) {
        return v ? std::optional(ids[*v]) : std::nullopt;
    };
    explanation<detail::vertex_of<Graph>> result{{}, {}, found.value, found.total};
    for (const auto& t : found.targets)
        result.targets.push_back({ids[t.vertex], maybe(t.other_end), t.weight, maybe(t.served_by),
                                  t.distance, t.is_reachable, t.value, t.sites_in_reach});
    for (const auto& s : found.sites)
        result.sites.push_back({ids[s.vertex], s.is_fixed, s.serves, s.adds});
    return result;
}

} // namespace boost_tww

#endif
