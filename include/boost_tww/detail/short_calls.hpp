#ifndef BOOST_TWW_DETAIL_SHORT_CALLS_HPP
#define BOOST_TWW_DETAIL_SHORT_CALLS_HPP

#include <boost_tww/detail/engine.hpp>
#include <boost_tww/solve_options.hpp>

#include <optional>
#include <vector>

// The short calls spell a question out in their arguments, and have a type of result for each goal.
namespace boost_tww::detail {

inline question<vertex_id> question_of(const solve_options& options, goal best, problem kind,
                                       std::optional<std::size_t> k = {},
                                       const std::optional<quantity>& budget = {}) {
    question<vertex_id> asked{{best, kind, k, budget, options.radius}};
    if (options.at_least)
        asked.at_least = quantity::of_units(*options.at_least);
    if (options.at_least_share)
        asked.at_least_share = *options.at_least_share;
    return asked;
}

inline search_request request_of(const solve_options& options,
                                 std::optional<std::vector<vertex_pair>> sequence = {}) {
    return {{options.method, options.time_limit, options.memory_limit, options.threads,
             options.pruning, options.progress},
            {},
            std::move(sequence)};
}

/// For the short calls with a budget, in which a vertex without a cost has the cost 1.
template <class Graph>
numbered_instance<vertex_of<Graph>> intake_with_costs(const Graph& g) {
    numbered_instance<vertex_of<Graph>> input = intake_with_arcs(g);
    if (!input.costs)
        input.costs.emplace(input.graph->order(), 1);
    return input;
}

template <class Vertex>
solve_result<Vertex> as_solve_result(const answer<vertex_id>& found,
                                     const vertex_numbering<Vertex>& ids) {
    return {found, ids.descriptors(found.vertices)};
}

template <class Vertex>
least_result<Vertex> as_least_result(const answer<vertex_id>& found,
                                     const vertex_numbering<Vertex>& ids) {
    return {{found.status, found.has_solution, found.target, found.value,
             static_cast<std::uint64_t>(found.lower_bound), found.method, found.states,
             found.proved_by, found.cost, found.value_units, found.cost_units},
            ids.descriptors(found.vertices)};
}

/// `convert` is one of the two above.
template <class Vertex, class Result>
std::vector<Result>
as_results(const std::vector<answer<vertex_id>>& found, const vertex_numbering<Vertex>& ids,
           Result (*convert)(const answer<vertex_id>&, const vertex_numbering<Vertex>&)) {
    std::vector<Result> results;
    results.reserve(found.size());
    for (const answer<vertex_id>& one : found)
        results.push_back(convert(one, ids));
    return results;
}

} // namespace boost_tww::detail

#endif
