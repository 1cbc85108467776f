#ifndef BOOST_TWW_DETAIL_INSTANCE_HPP
#define BOOST_TWW_DETAIL_INSTANCE_HPP

#include <boost_tww/detail/adjacency.hpp>
#include <boost_tww/detail/amounts.hpp>
#include <boost_tww/ring.hpp>
#include <boost_tww/units.hpp>

#include <algorithm>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace boost_tww::detail {

using vertex_mask = std::vector<char>;

struct arc_network;

/// Edges, each once and with its lesser end first, and what they weigh.
struct edge_weights {
    std::vector<vertex_pair> edges;
    std::vector<value_type> weights;
};

/// Stands for the cost of a vertex that was no candidate when the costs were read.
inline constexpr value_type no_cost = -1;

/// The vertex data that not every vertex needs.
enum class annotation { weights, times, candidates, fixed, costs };

/// The vertices for which a caller's container had no entry.
struct annotation_gaps {
    std::string cause; ///< The words before such a vertex.
    std::vector<vertex_id> vertices;
};

/// A graph and its vertex data, as the compiled engines take them.
struct instance {
    std::shared_ptr<const adjacency> graph;
    std::vector<value_type> weights; ///< Empty if every vertex weighs 1.
    vertex_mask candidates;          ///< Empty if every vertex may be chosen.
    std::map<std::string, vertex_mask> labels;

    /// Both empty unless the graph is two-sided. Then only sites are candidates, and only targets
    /// weigh anything.
    vertex_mask sites;
    vertex_mask targets;

    /// If there are any, vertices reach along these, and `graph` has them without their directions.
    std::shared_ptr<const arc_network> arcs;
    std::shared_ptr<const edge_weights> weighted_edges;

    std::vector<vertex_id> fixed; ///< In rising order.
    std::optional<std::vector<value_type>> costs;
    units value_units;
    units cost_units;
    rounding_errors weight_errors; ///< Of the vertices' weights, or of the edges'.
    rounding_errors cost_errors;

    /// How many sites each target needs. Empty if one is enough for all.
    std::vector<std::uint32_t> demands;

    /// The rings by rising radius, each with its share as a multiple of 1 / `ring_unit`. Values
    /// then count in that part of the weights' units.
    std::vector<std::pair<double, value_type>> rings;
    value_type ring_unit = 1;
    double ring_error = 0; ///< The most by which a share was rounded.

    /// A later annotation may make a gap harmless. `fault` names the first that is not, and then no
    /// question is answered.
    std::map<annotation, annotation_gaps> gaps;
    std::string fault;

    /// Whether a vertex needs an entry, by the annotations so far.
    bool needs(annotation which, vertex_id v) const;

    /// Sets `fault`. Throws `invalid_input` if a vertex needs a cost that was never looked up.
    void settle_gaps(const std::function<std::string(vertex_id)>& describe);

    /// Also gives it arcs with lengths, up to the last ring. Throws as `annotated_graph::rings`.
    void set_rings(const std::vector<ring>& given);

    /// The part of its weight, in 1 / `ring_unit`, for which a target counts that is served from
    /// this distance within the radius.
    value_type share_at(double distance) const {
        for (const auto& [radius, share] : rings)
            if (distance <= radius)
                return share;
        return rings.empty() ? 1 : rings.back().second;
    }

    std::uint32_t demand(vertex_id v) const { return demands.empty() ? 1 : demands[v]; }

    bool is_target(vertex_id v) const { return targets.empty() || targets[v] != 0; }

    /// Makes the weights, the candidates and the fixed vertices agree with the sides.
    void respect_sides();

    /// Throws `invalid_input` if it has data that only the named problems take. `user` is what
    /// would ignore them.
    void refuse_siting_data(const std::string& user) const;

    value_type weight(vertex_id v) const { return weights.empty() ? 1 : weights[v]; }
    value_type cost(vertex_id v) const { return costs ? (*costs)[v] : 1; }
    bool is_candidate(vertex_id v) const { return candidates.empty() || candidates[v] != 0; }
    bool is_fixed(vertex_id v) const { return std::binary_search(fixed.begin(), fixed.end(), v); }

    bool are_candidates(const std::vector<vertex_id>& vertices) const {
        return std::all_of(vertices.begin(), vertices.end(),
                           [this](vertex_id v) { return is_candidate(v); });
    }

    /// Nothing if it is above `most`.
    std::optional<value_type> total_weight(value_type most) const {
        value_type total = 0;
        for (vertex_id v = 0; v < graph->order(); ++v) {
            if (weight(v) > most - total)
                return std::nullopt;
            total += weight(v);
        }
        return total;
    }
};

} // namespace boost_tww::detail

#endif
