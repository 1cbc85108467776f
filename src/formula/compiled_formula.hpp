#ifndef BOOST_TWW_SRC_FORMULA_COMPILED_FORMULA_HPP
#define BOOST_TWW_SRC_FORMULA_COMPILED_FORMULA_HPP

#include "formula/diagram.hpp"

#include <boost_tww/detail/instance.hpp>

#include <cstdint>
#include <memory>
#include <vector>

namespace boost_tww::detail {

/// A formula and the graph that it is asked of. All threads share it.
struct formula_problem {
    formula_problem(const instance& input, const formula& f);

    vertex_id order() const { return graph->order(); }
    unsigned variables() const { return static_cast<unsigned>(ordered.size()); }

    variable_set all_variables() const { return (1U << variables()) - 1; }

    /// A tuple in the order of `ordered`, put into the order of declaration.
    std::vector<vertex_id> as_declared(const std::vector<vertex_id>& tuple) const;

    const formula& source;
    std::shared_ptr<const adjacency> graph;
    std::vector<value_type> weights;
    value_type heaviest = 0;
    std::vector<value_type> reach;     ///< The weight of the neighbours of each vertex.
    std::vector<vertex_id> ranking;    ///< The vertices by falling reach.
    std::vector<std::uint32_t> labels; ///< Of each vertex, a bit for each; the last for candidates.
    bool has_candidates;
    /// The variables in the order of choosing, where those that the guard ties to earlier ones
    /// come early.
    std::vector<variable> ordered;
};

/// A formula as two functions of a diagram, which belongs to one thread.
struct compiled_formula {
    compiled_formula(const formula_problem& p, meter& work);

    /// Whether neither function changes if each variable i takes the place `places[i]`.
    bool is_invariant(const formula_problem& p, const std::vector<unsigned>& places);

    /// The variables that can swap places with their predecessor and change neither function.
    /// Their vertices may be taken in any fixed order.
    variable_set interchangeable(const formula_problem& p);

    diagram functions;
    function_id guard; ///< 1 or 0. It asks only for facts.
    function_id worth; ///< What each unit of y's weight adds to the sum.
};

} // namespace boost_tww::detail

#endif
