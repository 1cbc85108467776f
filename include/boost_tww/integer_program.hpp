#ifndef BOOST_TWW_INTEGER_PROGRAM_HPP
#define BOOST_TWW_INTEGER_PROGRAM_HPP

#include <boost_tww/detail/short_calls.hpp>
#include <boost_tww/linear_model.hpp>

#include <string>
#include <utility>
#include <vector>

namespace boost_tww {

/// A question as a mixed integer program, whose optimum is the answer's value, cost, radius or
/// distance in the caller's units.
template <class Vertex>
struct integer_program : linear_model {
    /// The candidates and the fixed vertices. Variable i is 1 if `sites[i]` is chosen or fixed.
    std::vector<Vertex> sites;

    /// For the least distance: a variable is the part of a target that a site serves.
    struct assignment {
        std::size_t variable;
        Vertex target;
        Vertex site;
    };
    std::vector<assignment> assignments = {};

    /// Where the tolerances of a solver may change the optimum, a sentence each.
    std::vector<std::string> notes = {};
};

namespace detail {

integer_program<vertex_id> program_for(const instance& input, const question<vertex_id>& asked,
                                       const keep_going& goes_on);

template <class Vertex>
integer_program<Vertex> program_of(const numbered_instance<Vertex>& input,
                                   const question<vertex_id>& asked,
                                   const keep_going& goes_on = {}) {
    integer_program<vertex_id> made = program_for(input, asked, goes_on);
    const vertex_numbering<Vertex>& ids = *input.numbering;
    integer_program<Vertex> mapped{{}, ids.descriptors(made.sites)};
    for (const auto& own : made.assignments)
        mapped.assignments.push_back({own.variable, ids[own.target], ids[own.site]});
    mapped.notes = std::move(made.notes);
    static_cast<linear_model&>(mapped) = std::move(made);
    return mapped;
}

} // namespace detail

/// A question as a program. With a threshold, that is infeasible if the answer is no.
///
/// Throws as `solve` does, and `invalid_input` for a caller's own condition or a program that does
/// not fit in memory.
template <class Graph>
integer_program<vertex_of<Graph>> to_program(const Graph& g,
                                             const question<vertex_of<Graph>>& asked,
                                             const keep_going& goes_on = {}) {
    const auto& input = detail::intake_with_arcs(g);
    return detail::program_of(input, detail::numbered(asked, *input.numbering), goes_on);
}

// Each of the short calls takes the arguments of the solver that it is named after. Of the options,
// only the radius and the threshold count.

template <class Graph>
integer_program<vertex_of<Graph>> to_program(const Graph& g, problem kind, std::size_t k,
                                             const solve_options& options = {}) {
    return detail::program_of(detail::intake_with_arcs(g),
                              detail::question_of(options, goal::most_value, kind, k));
}

template <class Graph, class Amount>
integer_program<vertex_of<Graph>> to_program_within(const Graph& g, problem kind,
                                                    const Amount& budget,
                                                    const solve_options& options = {}) {
    return detail::program_of(
        detail::intake_with_costs(g),
        detail::question_of(options, goal::most_value, kind, {}, quantity(budget)));
}

template <class Graph>
integer_program<vertex_of<Graph>> to_least_program(const Graph& g, problem kind,
                                                   const solve_options& options = {}) {
    return detail::program_of(detail::intake_with_arcs(g),
                              detail::question_of(options, goal::least_cost, kind));
}

template <class Graph>
integer_program<vertex_of<Graph>> to_radius_program(const Graph& g, problem kind, std::size_t k,
                                                    const solve_options& options = {}) {
    return detail::program_of(detail::intake_with_arcs(g),
                              detail::question_of(options, goal::least_radius, kind, k));
}

template <class Graph, class Amount>
integer_program<vertex_of<Graph>> to_radius_program_within(const Graph& g, problem kind,
                                                           const Amount& budget,
                                                           const solve_options& options = {}) {
    return detail::program_of(
        detail::intake_with_costs(g),
        detail::question_of(options, goal::least_radius, kind, {}, quantity(budget)));
}

} // namespace boost_tww

#endif
