#include "formula/diagram.hpp"

#include "support/values.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {

diagram::diagram(meter& work)
    : work_(work), lease_(work.limits()), constants_(work.limits()), pairs_(work.limits()),
      branches_(work.limits()), results_(work.limits()) {
    constant(0);
    constant(1);
}

function_id diagram::add_node(const node& n) {
    if (nodes_.size() >> id_bits != 0)
        throw out_of_memory();
    lease_.resize(2 * nodes_.capacity() * sizeof(node));
    nodes_.push_back(n);
    return static_cast<function_id>(nodes_.size() - 1);
}

function_id diagram::constant(value_type value) {
    BOOST_ASSERT(-value_limit < value && value < value_limit);
    return constants_.remember(static_cast<std::uint64_t>(value), [&] {
        node n;
        n.most = value;
        return add_node(n);
    });
}

function_id diagram::branch(atom_query asks, std::array<function_id, 3> next) {
    work_.spend(60);
    if (next[apart] == next[joined] && next[joined] == next[same])
        return next[apart];
    static_assert(atom_query::count <= 1U << (32 - id_bits));
    const std::uint64_t pair = pairs_.remember(std::uint64_t{next[apart]} << 32 | next[joined],
                                               [&] { return pair_count_++; });
    return branches_.remember(pair << 32 | asks.number() << id_bits | next[same], [&] {
        BOOST_ASSERT(std::all_of(next.begin(), next.end(),
                                 [&](function_id f) { return asks < nodes_[f].asks; }));
        BOOST_ASSERT(!asks.is_label() || next[joined] == next[same]);
        node n{asks, next, asks.is_fact() ? asks : atom_query::none(),
               asks.is_relation_to_y() ? 1U << asks.stage() : 0, nodes_[next[apart]].most};
        for (const function_id f : next) {
            n.first_fact = std::min(n.first_fact, nodes_[f].first_fact);
            n.reads |= nodes_[f].reads;
            n.most = std::max(n.most, nodes_[f].most);
        }
        return add_node(n);
    });
}

function_id diagram::apply(operation op, function_id a, function_id b) {
    if (b < a)
        std::swap(a, b);
    if (op == operation::multiply && a == zero)
        return zero;
    if (a == (op == operation::add ? zero : op == operation::multiply ? one : b))
        return b;
    return results_.remember(key(op, a, b), [&] {
        const node x = nodes_[a];
        const node y = nodes_[b];
        const atom_query asks = std::min(x.asks, y.asks);
        if (asks == atom_query::none())
            return constant(op == operation::add        ? x.most + y.most
                            : op == operation::multiply ? x.most * y.most
                                                        : std::max(x.most, y.most));
        const auto on = [&](relation r) {
            return apply(op, x.asks == asks ? x.next[r] : a, y.asks == asks ? y.next[r] : b);
        };
        return branch(asks, {on(apart), on(joined), on(same)});
    });
}

function_id diagram::subtract(function_id a, function_id b) {
    return apply(operation::add, a, apply(operation::multiply, constant(-1), b));
}

function_id diagram::given(function_id f, atom_query q, relation answer) {
    if (!(nodes_[f].asks < q))
        return nodes_[f].asks == q ? nodes_[f].next[answer] : f;
    return results_.remember(key(memo_kind::given, f, q.number() << 2 | answer), [&] {
        return map_next(f, [&](function_id next) { return given(next, q, answer); });
    });
}

function_id diagram::given(function_id f, variable_set variables, relation answer) {
    variables &= nodes_[f].reads;
    if (variables == 0)
        return f;
    if (const atom_query asks = nodes_[f].asks;
        asks.is_relation_to_y() && (variables >> asks.stage() & 1U) != 0)
        return given(nodes_[f].next[answer], variables, answer);
    return results_.remember(key(memo_kind::given_all, f, variables << 2 | answer), [&] {
        return map_next(f, [&](function_id next) { return given(next, variables, answer); });
    });
}

function_id diagram::whatever_facts(function_id f, variable_set variables) {
    if (nodes_[f].first_fact == atom_query::none())
        return f;
    return results_.remember(key(memo_kind::whatever, f, variables), [&] {
        const node n = nodes_[f];
        const auto rest = [&](function_id next) { return whatever_facts(next, variables); };
        if (!n.asks.is_fact() || (n.asks.concerns() & variables) == 0)
            return map_next(f, rest);
        function_id result = rest(n.next[apart]);
        for (const relation r : {joined, same})
            result = apply(operation::maximum, result, rest(n.next[r]));
        BOOST_ASSERT(nodes_[result].most == n.most);
        return result;
    });
}

function_id diagram::ceiling(function_id f) {
    if (is_settled(f))
        return f;
    return results_.remember(key(memo_kind::ceiling, f, 0), [&] {
        const std::array<function_id, 3> next = nodes_[f].next;
        function_id result = ceiling(next[apart]);
        for (const relation r : {joined, same})
            result = apply(operation::maximum, result, ceiling(next[r]));
        BOOST_ASSERT(is_settled(result) && nodes_[result].most == nodes_[f].most);
        return result;
    });
}

} // namespace boost_tww::detail
