#include "formula/grounder.hpp"

#include "support/bits.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <utility>

namespace boost_tww::detail {

namespace {

constexpr std::uint64_t work_per_part = 20;

void add_instance(grounder::instances& found, tally t) {
    if (t.is_constant())
        found.sure += t.at(0) ? 1 : 0;
    else
        found.open.push_back(std::move(t));
}

/// For a list that can have an instance for each vertex. Its lease has room to combine them.
void add_leased_instance(grounder::instances& found, tally t) {
    if (!t.is_constant())
        found.lease.grow(2 * (sizeof(tally) + (sizeof(bit_literal) + 1) * t.inputs.size()));
    add_instance(found, std::move(t));
}

} // namespace

grounder::grounder(const instance& input, const vertex_mask& members, meter& work)
    : input_(input), work_(work), lease_(work.limits()), members_(&members) {}

grounder::grounder(const instance& input, counting_model& model, meter& work)
    : input_(input), work_(work), lease_(work.limits()), combiner_(model) {}

void grounder::place(vertex_id v, std::optional<bool> is_member) {
    slots_[0] = v;
    first_is_member_ = is_member;
}

tally grounder::membership(vertex_id v) const {
    if (members_ != nullptr)
        return tally((*members_)[v] != 0);
    if (first_is_member_ && v == slots_[0])
        return tally(*first_is_member_);
    return input_.is_candidate(v) ? tally::of_bit(v) : tally(false);
}

const std::vector<vertex_id>& grounder::ball_for(const scoped_condition& part, vertex_id centre,
                                                 std::size_t radius) {
    memory& kept = memories_[&part];
    if (std::exchange(kept.centre, centre) == centre)
        return kept.ball;
    lease_.shrink(sizeof(vertex_id) * kept.ball.capacity());
    kept.ball.assign(1, centre);
    if (radius == 1) {
        input_.graph->append_neighbours(centre, kept.ball);
    } else if (radius > 1) {
        std::unique_ptr<ball_search>& search = searches_[radius];
        if (!search) {
            lease_.grow(2 * sizeof(double) * std::uint64_t{input_.graph->order()});
            search = search_of(input_, radius);
        }
        kept.ball = search->run({&centre, 1});
    }
    lease_.grow(sizeof(vertex_id) * kept.ball.capacity());
    std::sort(kept.ball.begin(), kept.ball.end());
    BOOST_ASSERT(std::adjacent_find(kept.ball.begin(), kept.ball.end()) == kept.ball.end());
    work_.spend(work_per_part * kept.ball.size());
    return kept.ball;
}

tally grounder::of(const scoped_condition& part) {
    work_.spend(work_per_part);
    const condition_node& node = *part.source;
    switch (node.kind) {
    case connective::truth: return tally(true);
    case connective::falsehood: return tally(false);
    case connective::equal: return tally(slots_[part.first] == slots_[part.second]);
    case connective::adjacent:
        return tally(slots_[part.first] != slots_[part.second] &&
                     input_.graph->adjacent(slots_[part.first], slots_[part.second]));
    case connective::label:
        return part.label != nullptr ? tally((*part.label)[slots_[part.first]] != 0)
                                     : membership(slots_[part.first]);
    case connective::distance: {
        const auto radius = std::min<std::int64_t>(node.bound, input_.graph->order());
        const auto& ball = ball_for(part, slots_[part.first], static_cast<std::size_t>(radius));
        return tally(std::binary_search(ball.begin(), ball.end(), slots_[part.second]));
    }
    case connective::size:
    case connective::some:
    case connective::every:
    case connective::number: return remembered(part);
    case connective::negation:
    case connective::conjunction:
    case connective::disjunction:
    case connective::implication:
    case connective::equivalence: break;
    }
    return of_compound(part);
}

tally grounder::counted(instances found, const std::function<bool(std::size_t)>& holds) {
    if (found.open.empty())
        return tally(holds(found.sure));
    for (const tally& t : found.open)
        work_.spend(work_per_part * t.inputs.size());
    return combiner_.value().combine(
        std::move(found.open), [&](std::size_t number) { return holds(found.sure + number); });
}

tally grounder::of_compound(const scoped_condition& part) {
    const connective kind = part.source->kind;
    instances found;
    for (const scoped_condition& operand : part.operands) {
        tally t = of(operand);
        if (&operand == part.operands.data() &&
            (kind == connective::negation || kind == connective::implication))
            t.negate();
        if (t.is_constant() && kind != connective::equivalence &&
            t.at(0) == (kind != connective::conjunction))
            return t;
        add_instance(found, std::move(t));
    }
    if (found.open.size() == 1 && kind != connective::equivalence)
        return std::move(found.open[0]);
    return counted(std::move(found), [&part, kind](std::size_t number) {
        return kind == connective::conjunction   ? number == part.operands.size()
               : kind == connective::equivalence ? number != 1
                                                 : number > 0;
    });
}

grounder::instances grounder::instances_of(const scoped_condition& quantifier) {
    const vertex_id order = input_.graph->order();
    instances found;
    found.lease = memory_lease(work_.limits());
    const auto visit = [&](vertex_id v) {
        slots_[quantifier.first] = v;
        add_leased_instance(found, of(quantifier.operands[0]));
    };
    if (const auto& local = quantifier.local) {
        const auto& ball = ball_for(quantifier, slots_[local->centre], local->radius);
        found.sure = local->beyond ? order - ball.size() : 0;
        std::for_each(ball.begin(), ball.end(), visit);
    } else {
        for (vertex_id v = 0; v < order; ++v)
            visit(v);
    }
    BOOST_ASSERT(found.sure + found.open.size() <= order);
    return found;
}

tally grounder::of_quantifier(const scoped_condition& part) {
    const condition_node& node = *part.source;
    return counted(instances_of(part), [&node, this](std::size_t number) {
        return node.kind == connective::some ? number > 0
               : node.kind == connective::every
                   ? number == input_.graph->order()
                   : compare(static_cast<std::int64_t>(number), node.compares, node.bound);
    });
}

tally grounder::of_size(const condition_node& node) {
    instances found;
    found.lease = memory_lease(work_.limits());
    for (vertex_id v = 0; v < input_.graph->order(); ++v)
        add_leased_instance(found, membership(v));
    return counted(std::move(found), [&](std::size_t number) {
        return compare(static_cast<std::int64_t>(number), node.compares, node.bound);
    });
}

/// A part without free slots is worked out once, and a constant one with one free slot once for
/// each vertex.
tally grounder::remembered(const scoped_condition& part) {
    if (part.free_slots == 0) {
        std::optional<tally>& closed = memories_[&part].closed;
        if (!closed) {
            const std::optional<bool> assumed = std::exchange(first_is_member_, std::nullopt);
            closed = part.operands.empty() ? of_size(*part.source) : of_quantifier(part);
            first_is_member_ = assumed;
            // Behind a gate, it never brings back the bit about which something is assumed.
            if (!closed->is_constant())
                closed = tally::of_bit(combiner_.value().add_gate(*closed));
        }
        return *closed;
    }
    if ((part.has_set && members_ == nullptr) || (part.free_slots & (part.free_slots - 1)) != 0)
        return of_quantifier(part);
    std::vector<char>& truths = memories_[&part].truths;
    if (truths.empty()) {
        lease_.grow(input_.graph->order());
        truths.resize(input_.graph->order());
    }
    char& truth = truths[slots_[lowest_bit(part.free_slots)]];
    if (truth == 0) {
        const tally found = of_quantifier(part);
        BOOST_ASSERT(found.is_constant());
        truth = found.at(0) ? 2 : 1;
    }
    return tally(truth == 2);
}

} // namespace boost_tww::detail
