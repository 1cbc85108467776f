#include "branching/partial_tuple.hpp"

namespace boost_tww::detail {

partial_tuple::partial_tuple(const formula_problem& p, const compiled_formula& formula, meter& work)
    : p_(p), d_(formula.functions), work_(work),
      stages_(p.variables() + 1, {formula.guard, formula.worth, {}}), place_(p.order()) {}

function_id partial_tuple::advanced(function_id f, const touched_vertex& next,
                                    relation to_y) const {
    for (question q = d_[f].asks; q.stage() == size(); q = d_[f].asks) {
        unsigned answer = to_y;
        if (q.is_label())
            answer = p_.labels[next.vertex] >> q.label() & 1U;
        else if (q.is_fact())
            answer = (next.joined_to >> q.earlier() & 1U) * joined +
                     (next.same_as >> q.earlier() & 1U) * same;
        f = d_[f].next[answer];
    }
    return f;
}

bool partial_tuple::admits_apart(function_id guard) const {
    const diagram::node& node = d_[guard];
    if (node.asks.stage() != size())
        return guard != diagram::zero;
    return admits_apart(node.next[apart]) ||
           (node.asks.is_label() && admits_apart(node.next[joined]));
}

void partial_tuple::push(vertex_id v) {
    const touched_vertex facts = facts_of(v);
    const stage& before = stages_[size()];
    stage& after = stages_[size() + 1];
    after.guard = advanced(before.guard, facts, apart);
    after.untouched_worth = advanced(before.untouched_worth, facts, apart);
    after.touched = before.touched;

    const variable_set variable = 1U << size();
    const auto touch = [&](vertex_id y) -> touched_vertex& {
        if (!is_touched(y)) {
            place_[y] = static_cast<vertex_id>(after.touched.size());
            after.touched.push_back({y, before.untouched_worth, 0, 0});
        }
        return after.touched[place_[y]];
    };
    touch(v).same_as |= variable;
    neighbours_.clear();
    p_.graph->append_neighbours(v, neighbours_);
    for (const vertex_id y : neighbours_)
        touch(y).joined_to |= variable;
    for (touched_vertex& y : after.touched)
        y.worth = advanced(y.worth, facts,
                           y.vertex == v                   ? same
                           : (y.joined_to & variable) != 0 ? joined
                                                           : apart);
    chosen_.push_back(v);
    work_.spend(50 + 10 * after.touched.size());
}

} // namespace boost_tww::detail
