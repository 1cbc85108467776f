#include "support/formulas.hpp"

#include <algorithm>
#include <optional>
#include <string>

namespace test {

namespace tww = boost_tww;

random_formula::random_formula(dice& roll, std::size_t variables, bool labelled)
    : labelled_(labelled) {
    for (std::size_t i = 0; i < variables; ++i)
        variables_.emplace_back("v" + std::to_string(i));
    statement guard{tww::condition(true), [](const world&, const vertex_list&) { return true; }};
    if (roll.percent(70))
        guard = compound(roll, roll.below(4), false);
    guard_ = guard.second;
    tww::count_sum sum;
    for (std::size_t terms = 1 + roll.below(3); terms > 0; --terms) {
        const std::int64_t factor = static_cast<std::int64_t>(roll.below(8)) - 3;
        const statement counted = compound(roll, roll.below(4), true);
        sum = sum + factor * count(counted.first);
        terms_.emplace_back(factor, counted.second);
    }
    formula_ = tww::exists(variables_, guard.first, sum);
}

random_formula::statement random_formula::atom(dice& roll, bool counting) const {
    const std::size_t k = variables_.size();
    const std::size_t i = counting && roll.percent(3) ? k : roll.below(k);
    const std::size_t j = counting && roll.percent(80) ? k : roll.below(k);
    const auto name = [&](std::size_t index) {
        return index == k ? tww::variable("y") : variables_[index];
    };
    if (roll.percent(3)) {
        const bool truth = roll.percent(50);
        return {tww::condition(truth), [=](const world&, const vertex_list&) { return truth; }};
    }
    if (labelled_ && roll.percent(30)) {
        const std::size_t label = roll.below(2);
        return {
            has_label(label == 0 ? "P" : "Q", name(j)),
            [=](const world& w, const vertex_list& at) -> bool { return w.labels[label][at[j]]; }};
    }
    if (roll.percent(30))
        return {name(i) == name(j),
                [=](const world&, const vertex_list& at) { return at[i] == at[j]; }};
    return {adjacent(name(j), name(i)), [=](const world& w, const vertex_list& at) -> bool {
                return w.adjacent[at[i]][at[j]];
            }};
}

random_formula::statement random_formula::compound(dice& roll, std::size_t depth,
                                                   bool counting) const {
    if (depth == 0)
        return atom(roll, counting);
    const statement a = compound(roll, depth - 1, counting);
    const statement b = compound(roll, roll.below(depth), counting);
    const auto by = [&](auto rule) -> meaning {
        return [rule, p = a.second, q = b.second](const world& w, const vertex_list& at) {
            return rule(p(w, at), q(w, at));
        };
    };
    switch (roll.below(7)) {
    case 0: return {!a.first, by([](bool p, bool) { return !p; })};
    case 1: return {implies(a.first, b.first), by(std::less_equal<>())};
    case 2: return {iff(a.first, b.first), by(std::equal_to<>())};
    case 3:
    case 4: return {a.first || b.first, by(std::logical_or<>())};
    default: return {a.first && b.first, by(std::logical_and<>())};
    }
}

maybe_value random_formula::value(const world& w, vertex_list tuple) const {
    if (tuple.size() != variables_.size() || !guard_(w, tuple) ||
        std::any_of(tuple.begin(), tuple.end(), [&](std::size_t v) { return !w.candidates[v]; }))
        return std::nullopt;
    std::int64_t sum = 0;
    for (tuple.push_back(0); tuple.back() < w.adjacent.size(); ++tuple.back())
        for (const auto& [factor, holds] : terms_)
            sum += holds(w, tuple) ? factor * w.weights[tuple.back()] : 0;
    return sum;
}

maybe_value random_formula::optimum(const world& w) const {
    maybe_value best;
    for (vertex_list tuple(variables_.size()); tuple.back() < w.adjacent.size();) {
        best = std::max(best, value(w, tuple));
        for (std::size_t i = 0; ++tuple[i] == w.adjacent.size() && i + 1 < tuple.size(); ++i)
            tuple[i] = 0;
    }
    return best;
}

} // namespace test
