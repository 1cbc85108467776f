#ifndef BOOST_TWW_SRC_PROBLEM_COVERAGE_PROBLEM_HPP
#define BOOST_TWW_SRC_PROBLEM_COVERAGE_PROBLEM_HPP

#include "problem/reach_map.hpp"

#include <boost_tww/detail/instance.hpp>

#include <optional>

namespace boost_tww::detail {

class ledger;

/// What the chosen candidates must be to one another in the problem's graph.
enum class side_condition { none, independent, connected };

/// Which sets of candidates are solutions.
struct choice_rule {
    std::uint32_t k = 0; ///< How many to choose.
    side_condition condition = side_condition::none;
};

/// The one problem that every method reads: choose candidates, under a rule, so that the targets
/// that they reach weigh the most.
struct coverage_problem {
    vertex_mask candidates; ///< Which of the numbers 0..n-1 may be chosen.

    /// Null if the targets are the edges of `graph`, which weigh 1 and are reached by their ends.
    /// A twin model has too many edges to number them.
    std::shared_ptr<reach_map> reach;
    std::vector<value_type> weights; ///< Of the targets of `reach`.

    /// The graph on 0..n-1 that the side condition and a caller's sequence speak of. It may be null
    /// if there is neither.
    std::shared_ptr<const adjacency> graph;
    choice_rule rule;

    vertex_id order() const { return static_cast<vertex_id>(candidates.size()); }
    bool targets_are_edges() const { return reach == nullptr; }

    /// Whether any smaller set can be filled up to k candidates without loss.
    bool is_monotone() const { return rule.condition == side_condition::none; }

    /// In rising order.
    std::vector<vertex_id> candidate_list() const;

    /// The weight of all targets, which is below `value_limit`.
    value_type total_weight() const;

    /// The weight that distinct candidates reach, whatever the rule says.
    value_type reached_weight(const std::vector<vertex_id>& chosen) const;

    /// The same, or nothing if they break the side condition.
    std::optional<value_type> value(const std::vector<vertex_id>& chosen) const;

    /// Lists the reaches if that is needed. All that follows needs it.
    void prepare(meter& work) const;

    /// The graph that holds the reaches or the edges. Null if they are plain lists.
    const adjacency* target_graph() const { return reach ? reach->graph() : graph.get(); }

    /// The cost of a pass over all reaches.
    std::size_t footprint() const { return reach ? reach->footprint() : graph->footprint(); }
};

/// Whether the targets of a prepared problem lie in a twin model, and may be too many to list.
bool is_implicit(const coverage_problem& p);

/// Offers a set of at most k candidates, filled up with others if it is smaller.
void offer_filled(const coverage_problem& p, std::vector<vertex_id> vertices, value_type value,
                  ledger& known);

} // namespace boost_tww::detail

#endif
