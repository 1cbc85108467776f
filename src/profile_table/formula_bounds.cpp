#include "profile_table/formula_bounds.hpp"

#include <boost/assert.hpp>

namespace boost_tww::detail {

formula_bounds::formula_bounds(const contraction_tree& tree, const formula_problem& p,
                               diagram& functions, settled_sums& sums, meter& work)
    : tree_(tree), heaviest_(p.heaviest), sums_(sums), envelopes_(functions, work.limits()),
      reach_(tree, p.weights, {}, false, work) {}

/// Lets the variables face a bag of weight `mass`, of which they are certain to reach `pending`.
void formula_bounds::face(variable_set variables, function_id worth, value_type pending,
                          value_type mass) {
    BOOST_ASSERT(0 <= pending && pending <= mass);
    if (variables == 0 || worth == diagram::zero)
        return;
    const envelopes::envelope& e = envelopes_.of(worth);
    for_each_variable(variables, [&](unsigned i) {
        const value_type rise = e.rise_if_joined[i];
        prospect& to = prospects_[i];
        to.pending += rise * pending;
        to.room += std::max<value_type>(rise, 0) * (mass - pending);
        to.steepest = std::max(to.steepest, rise);
    });
}

/// The linear bound for one node and its variables, once these have faced its red neighbours.
value_type formula_bounds::gain(node_id node, formula_demand demand) {
    reach_bounds::facts& facts = reach_.of(node);
    face(demand.placed, demand.worth, 0, facts.mass);
    const envelopes::envelope& e = envelopes_.of(demand.worth);
    value_type sum = sums_.over(e.idle, tree_.bag(node));
    for_each_variable(demand.placed, [&](unsigned i) {
        const prospect& from = prospects_[i];
        sum += from.pending + std::min(from.room, from.steepest * reach_.inner(facts, 1)) +
               std::max<value_type>(e.rise_if_same[i], 0) * std::min(heaviest_, facts.mass);
    });
    return sum;
}

void formula_bounds::arrange(const split& s, const std::vector<formula_demand>& demands,
                             piece_layout& layout) {
    prospects_.fill({});
    for (const split::red_edge& e : s.reds) {
        const reach_bounds::facts& newer = reach_.of(s.node(e.newer));
        const reach_bounds::facts& older = reach_.of(s.node(e.older));
        face(demands[e.older].placed, demands[e.newer].worth, reach_.pending(newer, older),
             newer.mass);
        face(demands[e.newer].placed, demands[e.older].worth, 0, older.mass);
    }
    pieces_.assign(s.size(), {});
    for (member m = 0; m < s.size(); ++m) {
        if (demands[m].pack() == 0)
            continue;
        piece_sums& piece = pieces_[layout.head(m)];
        piece.linear += gain(s.node(m), demands[m]);
        piece.ceiling += sums_.over(envelopes_.of(demands[m].worth).ceiling, tree_.bag(s.node(m)));
    }
}

value_type formula_bounds::of_root(formula_demand demand) {
    prospects_.fill({});
    return std::min(gain(tree_.root(), demand),
                    sums_.over(envelopes_.of(demand.worth).ceiling, tree_.bag(tree_.root())));
}

} // namespace boost_tww::detail
