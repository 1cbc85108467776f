#ifndef BOOST_TWW_LEAST_RADIUS_HPP
#define BOOST_TWW_LEAST_RADIUS_HPP

#include <boost_tww/detail/short_calls.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_tww {

/// The part of an answer of `least_radius` that does not depend on the type of the graph.
struct radius_summary {
    /// `optimal` if no smaller radius will do, `infeasible` if none does, or else `stopped`.
    boost_tww::status status = boost_tww::status::infeasible;
    bool has_solution = false;
    double radius = 0;      ///< The least at which `vertices` reach the target.
    double lower_bound = 0; ///< No choice does at a smaller one; 0 if infeasible.
    std::int64_t target = 0;
    std::int64_t value = 0; ///< What `vertices` are worth at that radius.
    std::int64_t cost = 0;  ///< Of `vertices`. Without costs, their number.
    boost_tww::method method =
        boost_tww::method::branch_and_bound; ///< May never have run: see `proved_by`.
    proof proved_by = proof::none;           ///< The last method that a part of the proof needed.
    std::uint64_t states = 0;
    units value_units = {};
    units cost_units = {};
};

template <class Vertex>
struct radius_result : radius_summary {
    std::vector<Vertex> vertices;
};

namespace detail {

template <class Vertex>
radius_result<Vertex> find_radius(const numbered_instance<Vertex>& input,
                                  const question<vertex_id>& asked, const solve_options& options) {
    const answer<vertex_id> found = answer_question(input, asked, request_of(options));
    return {{found.status, found.has_solution, found.radius, found.radius_bound, found.target,
             found.value, found.cost, found.method, found.proved_by, found.states,
             found.value_units, found.cost_units},
            input.numbering->descriptors(found.vertices)};
}

} // namespace detail

/// The least radius at which k vertices reach all the weight, or the threshold of the options: the
/// p-center problem.
///
/// If g has lengths, its own radius is the largest that is tried, and may be infinite. Otherwise
/// the radius counts edges. The limits apply to the whole call. Throws `invalid_input` for vertex
/// cover, rings, or sites and targets without distances. See `solve` for the other requirements and
/// errors.
template <class Graph>
radius_result<vertex_of<Graph>> least_radius(const Graph& g, problem kind, std::size_t k,
                                             const solve_options& options = {}) {
    return detail::find_radius(detail::intake_with_arcs(g),
                               detail::question_of(options, goal::least_radius, kind, k), options);
}

/// The same for any vertices within a budget, as in `solve_within`.
template <class Graph, class Amount>
radius_result<vertex_of<Graph>> least_radius_within(const Graph& g, problem kind,
                                                    const Amount& budget,
                                                    const solve_options& options = {}) {
    const auto asked = detail::question_of(options, goal::least_radius, kind, {}, quantity(budget));
    return detail::find_radius(detail::intake_with_costs(g), asked, options);
}

} // namespace boost_tww

#endif
