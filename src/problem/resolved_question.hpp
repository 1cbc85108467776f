#ifndef BOOST_TWW_PROBLEM_RESOLVED_QUESTION_HPP
#define BOOST_TWW_PROBLEM_RESOLVED_QUESTION_HPP

#include "problem/coverage_problem.hpp"
#include "problem/distance_scale.hpp"

#include <boost_tww/detail/engine.hpp>

#include <memory>
#include <optional>

namespace boost_tww::detail {

/// What a question may spend: exactly so many vertices, or a budget in the units of the costs.
struct allowance {
    bool is_budget;
    spend_type amount;
};

/// A caller's question with its graph, once it is known to be sound. Its amounts count in the
/// graph's units, and its problem is taken apart into what the solvers need to know.
struct resolved_question {
    std::shared_ptr<const instance> input; ///< With the question's rings.
    boost_tww::goal goal = boost_tww::goal::most_value;
    bool targets_are_edges = false;
    side_condition adjacency = side_condition::none;
    set_condition<vertex_id> condition;
    std::size_t radius = 1;
    std::optional<allowance> allowed;
    std::optional<value_type> at_least;
    std::optional<boost_tww::formula> formula;

    /// For the least distance, and for rings that are solved as one. The arcs of the input then
    /// have lengths, up to the question's radius.
    std::optional<distance_scale> scale;

    /// The same question about other data.
    resolved_question on(instance other) const;

    /// The vertices that may be chosen, in rising order.
    std::vector<vertex_id> candidates() const;

    /// What all the targets together are worth.
    value_type total() const;

    /// What a question for the least cost or radius must reach.
    value_type target() const { return at_least ? *at_least : total(); }

    /// Whether a further site never does harm.
    bool is_monotone() const { return adjacency == side_condition::none && !condition.holds; }

    /// What some candidates take of the allowance, or cost if there is none.
    spend_type spent_by(const std::vector<vertex_id>& chosen) const;
};

/// What a question is put to.
enum class purpose {
    answer,
    each,
    plans,
    program,
    judging ///< Of given vertices, for which the allowance does not matter.
};

/// The one validator: it has every rule for which terms, data and options go together, but for
/// those of the methods. Throws `invalid_input`. The result must not outlive the instance.
resolved_question resolve(const instance& input, const question<vertex_id>& asked, purpose use,
                          const search_request& request = {});

} // namespace boost_tww::detail

#endif
