#ifndef BOOST_TWW_SOLVE_RESULT_HPP
#define BOOST_TWW_SOLVE_RESULT_HPP

#include <boost_tww/solve_options.hpp>
#include <boost_tww/units.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace boost_tww {

/// Why a solver returned.
enum class status {
    optimal,   ///< `value == upper_bound`, and `vertices` attain it.
    decided,   ///< The threshold was settled before the optimum was known: see `holds`.
    stopped,   ///< A limit was reached or the callback cancelled.
    infeasible ///< No choice of vertices meets the conditions.
};

/// What proved an answer.
enum class proof {
    none,             ///< The solver was stopped first.
    first_bounds,     ///< The bounds and reductions that are no method's own.
    twin_width,       ///< The table of profiles.
    branch_and_bound, ///< The search over vertices.
    bag_tables        ///< The tables of bags.
};

/// The part of an answer that does not depend on the type of the graph.
struct solve_summary {
    boost_tww::status status = boost_tww::status::infeasible;
    bool has_solution = false;    ///< Whether `value` and `vertices` hold a solution.
    std::int64_t value = 0;       ///< What `vertices` are worth; 0 without a solution.
    std::int64_t upper_bound = 0; ///< No solution is worth more; 0 if infeasible.
    std::optional<bool> holds;    ///< Whether the threshold is reached, once that is known.
    boost_tww::method method =
        boost_tww::method::twin_width; ///< May never have run: see `proved_by`.
    std::optional<std::size_t> width;  ///< Of the contraction sequence, if one was used.
    std::uint64_t states = 0;          ///< Profiles, search nodes and rows made.
    proof proved_by = proof::none;

    std::int64_t cost = 0;  ///< Of `vertices`. Without costs, their number.
    units value_units = {}; ///< Of the values and their bounds.
    units cost_units = {};
};

/// A solver's answer, with its witness in the descriptors of the caller's graph.
template <class Vertex>
struct solve_result : solve_summary {
    std::vector<Vertex> vertices;
};

/// The part of an answer of `solve_least` that does not depend on the type of the graph.
struct least_summary {
    /// `optimal` if no fewer or cheaper vertices reach the target, `infeasible` if none do, or else
    /// `stopped`.
    boost_tww::status status = boost_tww::status::infeasible;
    bool has_solution = false; ///< Whether `vertices` reach the target.
    std::int64_t target = 0;
    std::int64_t value = 0;        ///< What `vertices` are worth.
    std::uint64_t lower_bound = 0; ///< No lower `cost` reaches the target; 0 if infeasible.
    boost_tww::method method =
        boost_tww::method::twin_width; ///< May never have run: see `proved_by`.
    std::uint64_t states = 0;
    proof proved_by = proof::none; ///< The last method that a part of the proof needed.

    std::int64_t cost = 0;  ///< Of `vertices`. Without costs, their number.
    units value_units = {}; ///< Of the values and their bounds.
    units cost_units = {};
};

/// The fewest, or cheapest, vertices found that reach a target.
template <class Vertex>
struct least_result : least_summary {
    std::vector<Vertex> vertices;
};

} // namespace boost_tww

#endif
