#ifndef BOOST_TWW_SRC_TUPLES_TUPLE_CONTEXT_HPP
#define BOOST_TWW_SRC_TUPLES_TUPLE_CONTEXT_HPP

#include "formula/envelope.hpp"
#include "formula/variable_structure.hpp"

#include <boost/assert.hpp>

#include <utility>
#include <vector>

namespace boost_tww::detail {

/// To place the free variables so that the guard holds, for the most worth. The functions ask about
/// no other variable, unless it is a question that some placed ones have left.
struct tuple_question {
    variable_set free;
    function_id guard;
    function_id worth;

    std::uint64_t key() const {
        BOOST_ASSERT((guard | worth) >> diagram::id_bits == 0);
        return (std::uint64_t{free} << diagram::id_bits | guard) << diagram::id_bits | worth;
    }
};

/// What all of one thread's searches for tuples share.
struct tuple_context {
    tuple_context(const formula_problem& problem, call_limits& limits);

    tuple_question whole() const { return {p.all_variables(), formula.guard, formula.worth}; }

    /// f once a variable is known to have the labels of a vertex.
    function_id with_labels(function_id f, unsigned variable, vertex_id v);

    /// f once a variable is known to be joined to some of the `placed` ones, the same as some, and
    /// apart from the rest.
    function_id with_relations(function_id f, unsigned variable, variable_set placed,
                               variable_set joined_to, variable_set same_as);

    const formula_problem& p;
    meter work;
    compiled_formula formula;
    diagram& functions;
    variable_structure structure;
    envelopes bounds;
    settled_sums sums;

    // Room for the making of one list of gains.
    std::vector<value_type> gains; ///< By vertex.
    std::vector<std::pair<vertex_id, value_type>> changes;
    std::vector<vertex_id> neighbours;

private:
    flat_memo labelled_;
    flat_memo related_;
};

} // namespace boost_tww::detail

#endif
