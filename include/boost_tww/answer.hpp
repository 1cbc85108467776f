#ifndef BOOST_TWW_ANSWER_HPP
#define BOOST_TWW_ANSWER_HPP

#include <boost_tww/solve_result.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_tww {

/// The part of an `answer` that does not depend on the type of the graph. Of the bounds, each goal
/// has its own, and the others are 0.
struct answer_summary : solve_summary {
    /// For the least cost: no lower `cost` reaches the target. For the least distance: no choice
    /// has a lower `objective`.
    std::int64_t lower_bound = 0;

    /// For the least radius: the least at which `vertices` reach the target, and one that no
    /// choice does below.
    double radius = 0;
    double radius_bound = 0;

    /// For both: the value that must be reached.
    std::int64_t target = 0;

    /// For the least distance: the sum of weight times distance, and that with any costs that join
    /// it. They and their bound count in `distance_units`.
    std::int64_t distance = 0;
    std::int64_t objective = 0;
    units distance_units = {};
};

/// The answer to a `question`, with its witness in the descriptors of the caller's graph.
template <class Vertex = std::size_t>
struct answer : answer_summary {
    std::vector<Vertex> vertices;

    /// If a least distance is infeasible since no choice reaches every target: those that a good
    /// one misses.
    std::vector<Vertex> left_out = {};
};

/// The answers for k = 0, 1, 2 and so on.
template <class Vertex = std::size_t>
struct answer_series {
    bool is_complete = false; ///< False if a limit has cut it short.
    std::vector<answer<Vertex>> answers;
};

/// Different answers to one question, the best first. One is `optimal` if no choice that is not
/// before it is better, and only the last can be `stopped`.
template <class Result>
struct plan_list {
    /// `optimal` if it has as many plans as were asked for or exist, `infeasible` if none exists,
    /// or else `stopped`.
    boost_tww::status status = boost_tww::status::infeasible;
    std::vector<Result> plans;
};

} // namespace boost_tww

#endif
