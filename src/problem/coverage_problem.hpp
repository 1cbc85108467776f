#ifndef BOOST_TWW_SRC_PROBLEM_COVERAGE_PROBLEM_HPP
#define BOOST_TWW_SRC_PROBLEM_COVERAGE_PROBLEM_HPP

#include "problem/features.hpp"
#include "problem/reach_map.hpp"

#include <boost_tww/detail/instance.hpp>
#include <boost_tww/question.hpp>

#include <algorithm>
#include <optional>

namespace boost_tww::detail {

class ledger;

/// What the chosen candidates must be to one another in the problem's graph.
enum class side_condition { none, independent, connected };

/// With more picks than this, small gaps in many places add up to one that neither branching nor
/// the profile table closes. The bag tables then go first.
inline constexpr std::uint32_t many_picks = 100;

/// Which sets of candidates are solutions.
struct choice_rule {
    std::uint32_t k = 0; ///< How many to choose. Under a budget, the most that it can pay for.
    std::optional<value_type>
        budget; ///< If there is one, any number may be chosen that cost no more.
    side_condition condition = side_condition::none;

    /// A connected choice must have a candidate of each row, which is sorted. The rows are the
    /// neighbours of the components of the fixed vertices, so a single row is met by the empty
    /// choice too.
    ragged<vertex_id> anchors;

    bool is_void = false; ///< Whether the fixed vertices alone break the side condition for good.

    /// A caller's own condition. Here it is shown only the chosen candidates, and adds the fixed.
    set_condition<vertex_id> own;
    void impose(const set_condition<vertex_id>& given, const std::vector<vertex_id>& fixed);

    /// All but the number, the budget and the side condition.
    bool admits(const std::vector<vertex_id>& chosen) const;
};

/// The one problem that every method reads: choose candidates, under a rule, so that the targets
/// that they reach weigh the most.
struct coverage_problem {
    vertex_mask candidates; ///< Which of the numbers 0..n-1 may be chosen.

    /// Null if the targets are the edges of `graph`, which weigh 1 and are reached by their ends.
    /// A twin model has too many edges to number them.
    std::shared_ptr<reach_map> reach;
    std::vector<value_type> weights; ///< Of the targets of `reach`.

    /// How many chosen candidates must reach each target before it counts. Empty if one is enough
    /// for all; otherwise the reaches are plain lists.
    std::vector<std::uint32_t> demands;

    /// The graph on 0..n-1 that the side condition and a caller's sequence speak of. It may be null
    /// if there is neither.
    std::shared_ptr<const adjacency> graph;
    choice_rule rule;

    std::vector<value_type> costs; ///< Of 0..n-1, under a budget. Their sum is below `value_limit`.

    /// What the fixed vertices reach. It is left out of the problem, and so of every value here.
    value_type fixed_value = 0;

    vertex_id order() const { return static_cast<vertex_id>(candidates.size()); }
    feature_set features() const;
    std::uint32_t demand_of(vertex_id target) const {
        return demands.empty() ? 1 : demands[target];
    }
    std::uint32_t greatest_demand() const {
        return demands.empty() ? 1 : *std::max_element(demands.begin(), demands.end());
    }
    bool targets_are_edges() const { return reach == nullptr; }

    /// Whether a further candidate never does harm.
    bool is_monotone() const { return rule.condition == side_condition::none && !rule.own.holds; }

    /// Whether every choice that its set system allows is a solution.
    bool is_in_system() const {
        return rule.condition != side_condition::connected && !rule.own.holds;
    }

    /// Whether a set of fewer than k is a solution, or can be filled up to one without loss.
    bool allows_fewer() const { return is_monotone() || rule.budget; }

    /// Whether every solution has a part with one candidate fewer that is a solution too.
    bool is_hereditary() const {
        return rule.anchors.rows() <= 1 && (!rule.own.holds || rule.own.is_hereditary);
    }

    // The allowance is k or the budget. Without a budget each candidate spends 1 of it.
    spend_type allowance() const {
        return rule.budget ? static_cast<spend_type>(*rule.budget) : rule.k;
    }
    void allow(spend_type amount);
    value_type cost_of(vertex_id v) const { return rule.budget ? costs[v] : 1; }
    spend_type spent_by(const std::vector<vertex_id>& chosen) const;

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

/// Whether it is vertex cover on a twin model, for a number of vertices and without a condition.
bool is_model_cover(const coverage_problem& p);

/// Offers a set of at most k candidates, filled up with others if it is smaller and there is no
/// budget.
void offer_filled(const coverage_problem& p, std::vector<vertex_id> vertices, value_type value,
                  ledger& known);

} // namespace boost_tww::detail

#endif
