#include "formula/tally.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <set>

namespace boost_tww::detail {

namespace {

/// Whether the first truth differs from all the others.
bool only_first_differs(const std::string& truths) {
    return truths.find(truths.front(), 1) == std::string::npos;
}

bool only_last_differs(const std::string& truths) {
    return truths.find(truths.back()) == truths.size() - 1;
}

} // namespace

tally::tally(std::vector<bit_literal> its_inputs, std::string its_truths)
    : inputs(std::move(its_inputs)), truths(std::move(its_truths)) {
    BOOST_ASSERT(truths.size() == inputs.size() + 1);
    BOOST_ASSERT(has_rising_bits(inputs));
    if (truths.find_first_not_of(truths[0]) == std::string::npos) {
        inputs.clear();
        truths.resize(1);
    } else if (is_met(inputs[0], 0)) {
        for (bit_literal& input : inputs)
            input ^= 1U;
        std::reverse(truths.begin(), truths.end());
    }
}

void tally::negate() {
    for (char& truth : truths)
        truth = truth == 0 ? 1 : 0;
}

vertex_id tally_combiner::add_gate(const tally& t) {
    const vertex_id bit = checked_order(model_.bits());
    model_.bit_worths.push_back({0, 0});
    counting_target gate{bit, t.inputs, {{}}, true};
    for (const char truth : t.truths)
        gate.worths.by_count.push_back(
            {truth == 0 ? 0 : no_solution, truth == 0 ? no_solution : 0});
    model_.lease.grow(sizeof(gate) + (sizeof(bit_literal) + 1) * t.truths.size()); // for its key
    model_.add(std::move(gate));
    return bit;
}

bit_literal tally_combiner::literal_for(const tally& t) {
    BOOST_ASSERT(!t.is_constant());
    if (t.inputs.size() == 1)
        return t.inputs[0] ^ (t.at(1) ? 0U : 1U);
    BOOST_ASSERT(is_met(t.inputs[0], 1));
    // A condition and its negation share a gate.
    tally plain = t;
    if (t.at(0))
        plain.negate();
    const auto [place, is_new] = gates_.try_emplace({plain.inputs, plain.truths});
    if (is_new)
        place->second = add_gate(plain);
    return literal_of(place->second, !t.at(0));
}

/// Operands that are clauses themselves give their own literals.
tally tally_combiner::any_of(const std::vector<tally>& operands) {
    std::vector<bit_literal> clause;
    for (const tally& t : operands) {
        const bool of_met = !t.at(0) && only_first_differs(t.truths);
        if (of_met || (t.at(0) && only_last_differs(t.truths)))
            for (const bit_literal input : t.inputs)
                clause.push_back(input ^ (of_met ? 0U : 1U));
        else
            clause.push_back(literal_for(t));
    }
    std::sort(clause.begin(), clause.end());
    clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
    const auto are_opposite = [](bit_literal a, bit_literal b) { return bit_in(a) == bit_in(b); };
    if (std::adjacent_find(clause.begin(), clause.end(), are_opposite) != clause.end())
        return tally(true);
    std::string truths(clause.size() + 1, 1);
    truths[0] = 0;
    return {std::move(clause), std::move(truths)};
}

tally tally_combiner::combine(std::vector<tally> operands,
                              const std::function<bool(std::size_t)>& holds) {
    BOOST_ASSERT(std::none_of(operands.begin(), operands.end(),
                              [](const tally& t) { return t.is_constant(); }));
    std::string truths;
    for (std::size_t number = 0; number <= operands.size(); ++number)
        truths.push_back(holds(number) ? 1 : 0);
    if (truths.find_first_not_of(truths[0]) == std::string::npos)
        return tally(holds(0));

    const auto counts_as_first = [&](const tally& t) { return t.inputs == operands[0].inputs; };
    if (std::all_of(operands.begin(), operands.end(), counts_as_first)) {
        std::string merged = operands[0].truths;
        for (std::size_t met = 0; met < merged.size(); ++met)
            merged[met] = truths[static_cast<std::size_t>(std::count_if(
                operands.begin(), operands.end(), [&](const tally& t) { return t.at(met); }))];
        return {std::move(operands[0].inputs), std::move(merged)};
    }

    if (only_last_differs(truths)) {
        std::for_each(operands.begin(), operands.end(), [](tally& t) { t.negate(); });
        std::reverse(truths.begin(), truths.end());
    }
    if (only_first_differs(truths)) {
        tally any = any_of(operands);
        if (truths[0] != 0)
            any.negate();
        return any;
    }

    std::set<bit_literal> inputs;
    for (const tally& t : operands) {
        const bit_literal input = literal_for(t);
        // A bit that counts twice needs a copy.
        const bool is_new = inputs.count(input) + inputs.count(input ^ 1U) == 0;
        inputs.insert(is_new ? input : literal_of(add_gate(t)));
    }
    return {{inputs.begin(), inputs.end()}, std::move(truths)};
}

} // namespace boost_tww::detail
