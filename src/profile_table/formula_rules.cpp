#include "profile_table/formula_rules.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

namespace {

/// Marks a guess, whose other cells are those of the root's profile. Its demand is the guard.
constexpr node_id guess_node = no_vertex;

} // namespace

formula_rules::formula_rules(const contraction_tree& tree, const formula_problem& p, bool pruning,
                             meter& work)
    : tree_(tree), work_(work), all_(p.all_variables()), formula_(p, work),
      interchangeable_(formula_.interchangeable(p)), functions_(formula_.functions),
      sums_(p, tree, functions_, work), requirements_(work.limits()),
      lease_(work.limits(), tree.nodes() * (sizeof(labels_[0]) + sizeof(member))),
      labels_(tree.nodes()), split_(tree) {
    for (node_id leaf = 0; leaf < tree.order(); ++leaf)
        labels_[leaf] = {~p.labels[leaf], p.labels[leaf]};
    for (node_id node = tree.order(); node < tree.nodes(); ++node) {
        const label_sets& left = labels_[tree.children(node).left];
        const label_sets& right = labels_[tree.children(node).right];
        labels_[node] = {left.lacked | right.lacked, left.had | right.had};
    }
    if (pruning)
        bounds_.emplace(tree, p, functions_, sums_, work);
}

std::vector<cell> formula_rules::guess(function_id guard, function_id worth,
                                       requirements::id required) const {
    std::vector<cell> cells{make_cell(tree_.root(), formula_demand{all_, worth}.pack()), required};
    if (guard != diagram::one || functions_[worth].first_fact < atom_query::none())
        cells.insert(cells.begin(), make_cell(guess_node, guard));
    return cells;
}

value_type formula_rules::expand_guess(profile p, expansion& out) {
    const function_id guard = demand_of(p[0]);
    if (guard == diagram::zero)
        return no_solution;
    const function_id worth = formula_demand::unpack(demand_of(p[1])).worth;
    const atom_query fact = std::min(functions_[guard].first_fact, functions_[worth].first_fact);
    BOOST_ASSERT(fact.is_fact());
    const requirements::id before = demand_of(p[2]);
    const auto outcome = [&](relation r) {
        return std::pair(functions_.given(guard, fact, r), functions_.given(worth, fact, r));
    };
    const std::array outcomes{outcome(apart), outcome(joined), outcome(same)};

    // Answers with the same outcome make one branch.
    for (const relation r : {apart, joined, same}) {
        const auto [next_guard, next_worth] = outcomes[r];
        const bool seen_before =
            std::count(outcomes.begin(), outcomes.begin() + r, outcomes[r]) > 0;
        if (next_guard == diagram::zero || seen_before)
            continue;
        requirements::id required = before;
        for (const relation other : {apart, joined, same})
            if (outcomes[other] != outcomes[r])
                required = requirements_.forbidding(required, fact, other);
        work_.spend(500);
        const std::vector<cell> cells = guess(next_guard, next_worth, required);
        out.begin_branch(0, r, cells[0], cells[0]);
        out.cells.insert(out.cells.end(), cells.begin(), cells.end());
        out.end_piece(out.cells.size() - cells.size(),
                      bounds_ ? bounds_->of_root({all_, next_worth}) : 0);
    }
    return no_solution;
}

value_type formula_rules::expand(profile p, value_type need, expansion& out) {
    if (node_of(p[0]) == guess_node)
        return expand_guess(p, out);
    const requirements::id required = demand_of(p[p.size() - 1]);
    required_ = &requirements_[required];
    split_.load({p.begin(), p.size() - 1});

    // Only the sibling and the parent's red neighbours have anything new to tell a child.
    const node_id parent = node_of(p[0]);
    contacts_.assign(1, {split_.left, split_.right, tree_.children(parent).between});
    for (const contraction_tree::link& l : tree_.links(parent))
        for (member m = 0; m < split_.size(); ++m)
            if (split_.node(m) == l.to)
                contacts_.insert(contacts_.end(),
                                 {{split_.left, m, l.first}, {split_.right, m, l.second}});

    const variable_set placed = formula_demand::unpack(demand_of(p[0])).placed;
    value_type left_out = no_solution;
    for (variable_set left = placed;; left = (left - 1) & placed) {
        // Interchangeable variables go from left to right in their order.
        const variable_set right = placed ^ left;
        const variable_set left_of_predecessor = left & (right << 1);
        if ((left_of_predecessor & interchangeable_) == 0 && share(left, right)) {
            arrange();
            left_out = std::max(left_out, emit(required, need, out));
        }
        if (left == 0)
            return left_out;
    }
}

bool formula_rules::allows(variable_set a, variable_set b, relation r) const {
    variable_set forbidden = 0;
    for_each_variable(a, [&](unsigned i) { forbidden |= (*required_)[i].forbidden[r]; });
    return (forbidden & b) == 0;
}

bool formula_rules::can_hold(node_id node, variable_set variables) const {
    std::uint32_t missing = 0;
    for_each_variable(variables, [&](unsigned i) {
        missing |= ((*required_)[i].labels[0] & ~labels_[node].lacked) |
                   ((*required_)[i].labels[1] & ~labels_[node].had);
    });
    return missing == 0 && (!tree_.is_leaf(node) || allows(variables, variables, same));
}

bool formula_rules::share(variable_set left, variable_set right) {
    work_.spend(40 + 10 * std::size_t{split_.size()});
    if (!can_hold(split_.node(split_.left), left) || !can_hold(split_.node(split_.right), right))
        return false;
    demands_.resize(split_.size());
    for (member m = 0; m < split_.size(); ++m)
        demands_[m] = formula_demand::unpack(split_.demand(m));
    demands_[split_.left].placed = left;
    demands_[split_.right].placed = right;

    for (const contact& c : contacts_)
        if (!relate(c))
            return false;
    for (const member child : {split_.left, split_.right})
        if (formula_demand& d = demands_[child]; tree_.is_leaf(split_.node(child)))
            d.worth = functions_.given(d.worth, d.placed, same);
    return true;
}

/// Uses what the colour between two members says. False if it breaks a requirement.
bool formula_rules::relate(const contact& c) {
    formula_demand& a = demands_[c.child];
    formula_demand& b = demands_[c.other];
    if ((a.placed | b.placed) == 0)
        return true;
    if (c.color == edge_color::red) {
        variable_set must_be_same = 0;
        for_each_variable(a.placed, [&](unsigned i) {
            must_be_same |= (*required_)[i].forbidden[apart] & (*required_)[i].forbidden[joined];
        });
        return (must_be_same & b.placed) == 0;
    }
    const relation r = c.color == edge_color::black ? joined : apart;
    a.worth = functions_.given(a.worth, b.placed, r);
    b.worth = functions_.given(b.worth, a.placed, r);
    return allows(a.placed, b.placed, r);
}

void formula_rules::arrange() {
    gain_ = 0;
    for (member m = 0; m < split_.size(); ++m) {
        function_id& worth = demands_[m].worth;
        BOOST_ASSERT(functions_[worth].first_fact == atom_query::none());
        const position_run bag = tree_.bag(split_.node(m));
        if (functions_.is_settled(worth))
            gain_ += sums_.over(std::exchange(worth, diagram::zero), bag);
        else if (sums_.over(diagram::one, bag) == 0)
            worth = diagram::zero;
    }
    layout_.reset(split_.size());
    for (const split::red_edge& e : split_.reds) {
        const formula_demand a = demands_[e.newer];
        const formula_demand b = demands_[e.older];
        if ((functions_[a.worth].reads & b.placed) != 0 ||
            (functions_[b.worth].reads & a.placed) != 0 ||
            (b.placed != 0 &&
             !(allows(a.placed, b.placed, apart) && allows(a.placed, b.placed, joined))))
            layout_.tie(e.newer, e.older);
    }
    layout_.link();
}

/// Whether the functions of a piece read only its own variables.
bool formula_rules::is_independent(member head) const {
    variable_set placed = 0;
    variable_set read = 0;
    for (member m = head; m != piece_layout::end; m = layout_.next(m)) {
        placed |= demands_[m].placed;
        read |= functions_[demands_[m].worth].reads;
    }
    return (read & ~placed) == 0;
}

value_type formula_rules::emit(requirements::id required, value_type need, expansion& out) {
    // A leaf that heads a piece has no red edge in it, and so nothing left to decide.
    const auto heads_piece = [&](member m) {
        return layout_.head(m) == m && demands_[m].pack() != 0 && !tree_.is_leaf(split_.node(m));
    };
    if (bounds_) {
        bounds_->arrange(split_, demands_, layout_);
        value_type total = gain_;
        for (member m = 0; m < split_.size(); ++m)
            total += heads_piece(m) ? bounds_->bound(m) : 0;
        if (total < need)
            return total;
    }
    const auto cell_of = [&](member m) { return make_cell(split_.node(m), demands_[m].pack()); };
    out.begin_branch(gain_, demands_[split_.left].placed, cell_of(split_.left),
                     cell_of(split_.right));
    for (member head = 0; head < split_.size(); ++head) {
        BOOST_ASSERT(heads_piece(head)
                         ? is_independent(head)
                         : layout_.head(head) != head || demands_[head].worth == diagram::zero);
        if (!heads_piece(head))
            continue;
        const std::size_t first = out.cells.size();
        variable_set placed = 0;
        for (member m = head; m != piece_layout::end; m = layout_.next(m)) {
            out.cells.push_back(cell_of(m));
            placed |= demands_[m].placed;
        }
        out.cells.push_back(requirements_.among(required, placed));
        out.end_piece(first, bounds_ ? bounds_->bound(head) : 0);
    }
    return no_solution;
}

} // namespace boost_tww::detail
