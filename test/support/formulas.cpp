#include "support/formulas.hpp"

#include <algorithm>
#include <optional>
#include <string>

namespace test {

namespace tww = boost_tww;

random_formula::random_formula(dice& roll, std::size_t variables, bool labelled)
    : labelled_(labelled) {
    declare(variables);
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

random_formula::random_formula(dice& roll, std::size_t groups, std::size_t group_size,
                               bool labelled)
    : labelled_(labelled) {
    declare(groups * group_size);
    // The same dice make the same statement of other variables.
    const auto of_each = [&](std::size_t span, std::size_t depth, bool counting) {
        std::vector<statement> parts;
        const dice first = roll;
        for (std::size_t group = 0; group < groups; ++group)
            for (std::size_t other = 0; other < groups; ++other) {
                if ((other == group) != (span == 1))
                    continue;
                in_use_.clear();
                for (std::size_t i = 0; i < span * group_size; ++i)
                    in_use_.push_back((i < group_size ? group : other) * group_size +
                                      i % group_size);
                roll = first;
                parts.push_back(compound(roll, depth, counting));
            }
        return parts;
    };
    std::vector<statement> demands;
    if (roll.percent(70)) {
        const std::size_t span = roll.percent(70) ? 1 : 2;
        demands = of_each(span, roll.below(3), false);
    }
    const statement guard = count_at_least(demands.size(), demands);
    guard_ = guard.second;
    tww::count_sum sum;
    for (std::size_t terms = 1 + roll.below(2); terms > 0; --terms) {
        const std::int64_t factor = static_cast<std::int64_t>(roll.below(6)) - 2;
        const std::vector<statement> parts = of_each(1, roll.below(3), true);
        const statement counted = count_at_least(1 + roll.below(2), parts);
        sum = sum + factor * count(counted.first);
        terms_.emplace_back(factor, counted.second);
    }
    formula_ = tww::exists(variables_, guard.first, sum);
}

void random_formula::declare(std::size_t variables) {
    for (std::size_t i = 0; i < variables; ++i) {
        variables_.emplace_back("v" + std::to_string(i));
        in_use_.push_back(i);
    }
}

/// `least` is 1, 2 or all.
random_formula::statement random_formula::count_at_least(std::size_t least,
                                                         const std::vector<statement>& parts) {
    std::vector<tww::condition> ways;
    for (std::size_t i = 0; i < parts.size(); ++i)
        if (least == 1 || least == parts.size())
            ways.push_back(parts[i].first);
        else
            for (std::size_t j = 0; j < i; ++j)
                ways.push_back(parts[i].first && parts[j].first);
    return {least == parts.size() ? tww::all_of(ways) : tww::any_of(ways),
            [least, parts](const world& w, const vertex_list& at) {
                std::size_t held = 0;
                for (std::size_t i = 0;
                     i < parts.size() && held < least && held + parts.size() - i >= least; ++i)
                    held += parts[i].second(w, at) ? 1 : 0;
                return held == least;
            }};
}

random_formula::statement random_formula::atom(dice& roll, bool counting) const {
    const std::size_t k = variables_.size();
    const std::size_t i = counting && roll.percent(3) ? k : in_use_[roll.below(in_use_.size())];
    const std::size_t j = counting && roll.percent(80) ? k : in_use_[roll.below(in_use_.size())];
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
