#ifndef BOOST_TWW_DETAIL_INSTANCE_HPP
#define BOOST_TWW_DETAIL_INSTANCE_HPP

#include <boost_tww/detail/adjacency.hpp>

#include <algorithm>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace boost_tww::detail {

using vertex_mask = std::vector<char>;

/// A graph and its vertex data, as the compiled engines take them.
struct instance {
    std::shared_ptr<const adjacency> graph;
    std::vector<value_type> weights; ///< Empty if every vertex weighs 1.
    vertex_mask candidates;          ///< Empty if every vertex may be chosen.
    std::map<std::string, vertex_mask> labels;

    /// Empty unless the graph is two-sided. Then only these are candidates, and they weigh nothing.
    vertex_mask sites;

    /// Makes the weights and candidates agree with the sides.
    void respect_sides() {
        if (sites.empty())
            return;
        weights.resize(sites.size(), 1);
        candidates.resize(sites.size(), 1);
        for (std::size_t v = 0; v < sites.size(); ++v)
            if (sites[v] != 0)
                weights[v] = 0;
            else
                candidates[v] = 0;
    }

    value_type weight(vertex_id v) const { return weights.empty() ? 1 : weights[v]; }
    bool is_candidate(vertex_id v) const { return candidates.empty() || candidates[v] != 0; }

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
