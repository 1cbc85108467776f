#ifndef BOOST_TWW_EXPLAIN_HPP
#define BOOST_TWW_EXPLAIN_HPP

#include <boost_tww/detail/engine.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace boost_tww {

/// What a choice of vertices does. Weights count in its `value_units`.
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
        std::size_t sites_in_reach =
            0; ///< Of the fixed and the chosen. The least distance counts up to 2.
    };

    struct site {
        Vertex vertex;
        bool is_fixed;
        std::int64_t serves; ///< The value of the targets that it is the nearest to.
        std::int64_t adds;   ///< The value that would be lost without it.

        /// For the least distance: by how much its sum would grow without this, in the caller's
        /// terms. It is infinite if a target would go unreached that must not.
        double saves = 0;
    };

    std::vector<target> targets; ///< All of them.
    std::vector<site> sites;     ///< The fixed, and then the chosen.
    std::int64_t value = 0;
    std::int64_t total = 0; ///< The weight of all targets.

    units value_units = {};

    /// The part of the weight that is reached. It is 1 if there is none.
    double share() const {
        return total == 0 ? 1 : static_cast<double>(value) / static_cast<double>(total);
    }
};

namespace detail {
explanation<vertex_id> explain_question(const instance& input, const question<vertex_id>& asked,
                                        const std::vector<vertex_id>& chosen,
                                        const keep_going& goes_on);
}

/// Who serves each target and what each vertex adds, for any vertices, by one bounded search from
/// each. It does not judge the conditions, as `evaluate` does. Throws `invalid_input` for a vertex
/// that is given twice, is fixed or is no site.
template <class Graph, class Vertices = std::vector<vertex_of<Graph>>>
explanation<vertex_of<Graph>> explain(const Graph& g, const question<vertex_of<Graph>>& asked,
                                      const Vertices& chosen, const keep_going& goes_on = {}) {
    const auto& input = detail::intake_with_arcs(g);
    const auto& ids = *input.numbering;
    const auto found =
        detail::explain_question(input, detail::numbered(asked, ids), ids.numbers(chosen), goes_on);
    const auto maybe = [&](std::optional<detail::vertex_id> v) {
        return v ? std::optional(ids[*v]) : std::nullopt;
    };
    explanation<vertex_of<Graph>> result{{}, {}, found.value, found.total, found.value_units};
    for (const auto& t : found.targets)
        result.targets.push_back({ids[t.vertex], maybe(t.other_end), t.weight, maybe(t.served_by),
                                  t.distance, t.is_reachable, t.value, t.sites_in_reach});
    for (const auto& s : found.sites)
        result.sites.push_back({ids[s.vertex], s.is_fixed, s.serves, s.adds, s.saves});
    return result;
}

/// The same for the answer to the question. That of the least radius is explained at its radius.
template <class Graph>
explanation<vertex_of<Graph>> explain(const Graph& g, question<vertex_of<Graph>> asked,
                                      const answer<vertex_of<Graph>>& found,
                                      const keep_going& goes_on = {}) {
    if (asked.goal == goal::least_radius && found.has_solution) {
        asked.goal = goal::most_value;
        asked.rings = {{found.radius, 1}};
    }
    return boost_tww::explain(g, asked, found.vertices, goes_on);
}

/// The short call for a problem.
template <class Graph, class Vertices = std::vector<vertex_of<Graph>>>
explanation<vertex_of<Graph>> explain(const Graph& g, problem kind, const Vertices& chosen,
                                      std::size_t radius = 1) {
    return boost_tww::explain(
        g, question<vertex_of<Graph>>{{goal::most_value, kind, {}, {}, radius}}, chosen);
}

} // namespace boost_tww

#endif
