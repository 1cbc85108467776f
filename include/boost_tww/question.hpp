#ifndef BOOST_TWW_QUESTION_HPP
#define BOOST_TWW_QUESTION_HPP

#include <boost_tww/formula.hpp>
#include <boost_tww/problem.hpp>
#include <boost_tww/quantity.hpp>
#include <boost_tww/ring.hpp>

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

namespace boost_tww {

/// What is to be best.
enum class goal {
    most_value,   ///< What k vertices, or any within a budget, reach. Or the sum of a formula.
    least_cost,   ///< The fewest vertices that reach the threshold, or with costs the cheapest.
    least_radius, ///< The least radius at which k vertices, or a budget, reach the threshold.

    /// The least sum, over the targets, of weight times the distance from the nearest site. Without
    /// a k or a budget any number may be chosen, and their costs join that sum.
    least_distance
};

/// How the distances between points are rounded.
enum class whole_distances { no, down, nearest };

/// The part of a question that does not depend on the type of the graph. Amounts are in the terms
/// of the caller's own weights and costs.
struct question_terms {
    boost_tww::goal goal = boost_tww::goal::most_value;

    /// What counts as a target, and what the chosen vertices must be to one another.
    problem kind = problem::dominating_set;

    /// Exactly so many vertices are chosen, besides the fixed ones.
    std::optional<std::size_t> k = {};

    /// In place of k: any number of vertices that cost this much at most.
    std::optional<quantity> budget = {};

    /// A vertex reaches everything up to so many edges away. A graph with lengths has its own.
    /// The default is 1, but for the least radius and the least distance any number of edges.
    std::optional<std::size_t> radius = {};

    /// In place of a radius: a target counts for the share of the smallest ring that has a site.
    std::vector<ring> rings = {};

    /// The threshold, as a value or as a share of the total from 0 to 1. For `goal::most_value` it
    /// asks only whether that can be reached. The other goals must reach it, or else everything.
    std::optional<quantity> at_least = {};
    std::optional<quantity> at_least_share = {};

    /// In place of a problem and its k: what is chosen, and what it is worth.
    std::optional<boost_tww::formula> formula = {};

    /// For the least distance: what a target counts as its distance if no site is nearer than this,
    /// or within the radius. Without it, every target that has a weight must be reached.
    std::optional<quantity> unreached = {};

    /// Published tables round the distances of points.
    boost_tww::whole_distances whole_distances = boost_tww::whole_distances::no;
};

/// A caller's own rule for which sets of vertices may be chosen.
template <class Vertex = std::size_t>
struct set_condition {
    /// Is shown the fixed and the chosen vertices, in any order, on the calling thread. It must
    /// always say the same of the same set. If it is empty, every set is good.
    std::function<bool(const std::vector<Vertex>&)> holds = {};

    /// Whether every subset of a good set is good. The search then gives up a set as soon as a part
    /// of it is bad, and is far faster. If this is claimed wrongly, the best set may be missed.
    bool is_hereditary = false;
};

/// Everything that decides which answers are right, apart from the graph and its annotations.
/// `solve`, `solve_each`, `best_plans`, `to_program`, `evaluate` and `explain` all take one.
template <class Vertex = std::size_t>
struct question : question_terms {
    set_condition<Vertex> condition = {};
};

/// Throws `invalid_input` if the terms do not go together, whatever the graph. Every solver does
/// this too, so it only serves to fail early.
void check_terms(const question_terms& terms);

} // namespace boost_tww

#endif
