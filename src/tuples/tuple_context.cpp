#include "tuples/tuple_context.hpp"

#include <algorithm>

namespace boost_tww::detail {

tuple_context::tuple_context(const formula_problem& problem, call_limits& limits)
    : p(problem), work(limits), formula(p, work), functions(formula.functions),
      structure(p, formula, work), bounds(functions, limits), sums(p, *p.graph, functions, work),
      gains(p.order()), labelled_(limits), related_(limits) {}

function_id tuple_context::with_labels(function_id f, unsigned variable, vertex_id v) {
    if (functions[f].first_fact == atom_query::none() ||
        (p.source.labels().empty() && !p.has_candidates))
        return f;
    return labelled_.remember((std::uint64_t{f} << 8 | variable) << 32 | p.labels[v], [&] {
        function_id rest = f;
        for (unsigned label = 0; label < atom_query::labels; ++label)
            rest = functions.given(rest, atom_query::label(variable, label),
                                   (p.labels[v] >> label & 1U) != 0 ? joined : apart);
        return rest;
    });
}

function_id tuple_context::with_relations(function_id f, unsigned variable, variable_set placed,
                                          variable_set joined_to, variable_set same_as) {
    if (functions[f].first_fact == atom_query::none())
        return f;
    static_assert(diagram::id_bits + 4 + 3 * atom_query::variables <= 64 &&
                  atom_query::variables <= 16);
    std::uint64_t key = std::uint64_t{f} << 4 | variable;
    for (const variable_set some : {placed, joined_to, same_as})
        key = key << atom_query::variables | some;
    return related_.remember(key, [&] {
        function_id rest = f;
        for_each_variable(placed, [&](unsigned other) {
            const relation r = (same_as >> other & 1U) != 0     ? same
                               : (joined_to >> other & 1U) != 0 ? joined
                                                                : apart;
            rest = functions.given(
                rest, atom_query::between(std::min(variable, other), std::max(variable, other)), r);
        });
        return rest;
    });
}

} // namespace boost_tww::detail
