#include "support/set_formulas.hpp"

#include <algorithm>

namespace test {

namespace {

// The variables a and b of a tuple come first, then y, and then those that are bound.
constexpr std::size_t counted_variable = 2;
constexpr std::size_t no_path = 1000;

std::int64_t members_in(const std::vector<bool>& set) {
    return std::count(set.begin(), set.end(), true);
}

} // namespace

random_text::random_text(dice& roll, shape kind, const random_formula::world& w)
    : roll_(roll), kind_(kind), world_(w), order_(w.adjacent.size()),
      distance_(order_, vertex_list(order_)) {
    for (std::size_t u = 0; u < order_; ++u)
        for (std::size_t v = 0; v < order_; ++v)
            distance_[u][v] = u == v ? 0 : w.adjacent[u][v] ? 1 : no_path;
    for (std::size_t via = 0; via < order_; ++via)
        for (vertex_list& row : distance_)
            for (std::size_t v = 0; v < order_; ++v)
                row[v] = std::min(row[v], row[via] + distance_[via][v]);

    guard_ = guard();
    text_ =
        (kind == shape::tuple ? "exists a, b where " : "exists set S where ") + guard_.text + ":";
    for (std::size_t terms = 1 + roll.below(3); terms > 0; --terms) {
        const auto factor = static_cast<std::int64_t>(roll.below(7)) - 3;
        const part next = term();
        text_ +=
            (factor < 0 ? " - " : " + ") + std::to_string(std::abs(factor)) + " * " + next.text;
        terms_.push_back({{}, [=](place& p) { return factor * next.value(p); }});
    }
}

std::string random_text::name(std::size_t variable) {
    return {"abyzuvwpqrst"[variable]};
}

random_text::part random_text::joined(const part& a, std::size_t sign, const part& b) {
    constexpr std::array<const char*, 4> signs{" & ", " | ", " -> ", " <-> "};
    return {'(' + a.text + signs[sign] + b.text + ')',
            [sign, first = a.value, second = b.value](place& p) {
                const bool x = first(p) != 0;
                return sign == 0   ? x && second(p) != 0
                       : sign == 1 ? x || second(p) != 0
                       : sign == 2 ? !x || second(p) != 0
                                   : x == (second(p) != 0);
            }};
}

random_text::part random_text::compared(const part& number) {
    constexpr std::array<const char*, 6> signs{" < ", " <= ", " = ", " != ", " >= ", " > "};
    const std::size_t sign = roll_.below(signs.size());
    const auto bound = static_cast<std::int64_t>(roll_.below(roll_.percent(80) ? 4 : 9)) -
                       (roll_.percent(5) ? 1 : 0);
    return {number.text + signs[sign] + std::to_string(bound), [=, of = number.value](place& p) {
                const std::int64_t n = of(p);
                return std::array{(n < bound), n <= bound, n == bound,
                                  n != bound,  n >= bound, (n > bound)}[sign];
            }};
}

random_text::part random_text::in_set(std::size_t variable) {
    return {"S(" + name(variable) + ')',
            [=](place& p) -> bool { return p.is_member[p.at[variable]]; }};
}

random_text::part random_text::relation(std::size_t u, std::size_t v, bool may_be_far) {
    if (roll_.percent(50))
        std::swap(u, v);
    const auto apart = [this, u, v](const place& p) { return distance_[p.at[u]][p.at[v]]; };
    const std::string both = '(' + name(u) + ',' + name(v) + ')';
    if (roll_.percent(20))
        return {name(u) + " = " + name(v), [=](place& p) { return apart(p) == 0; }};
    if ((!may_be_far && kind_ == shape::tuple) || roll_.percent(60))
        return {'E' + both, [=](place& p) { return apart(p) == 1; }};
    const std::size_t most = roll_.below(may_be_far ? 4 : 2);
    return {"dist" + both + " <= " + std::to_string(most),
            [=](place& p) { return apart(p) <= most; }};
}

random_text::part random_text::atom(const scope& names, bool may_be_far) {
    if (kind_ != shape::tuple && (names.empty() || roll_.percent(4)))
        return compared({"#S", [](place& p) { return members_in(p.is_member); }});
    const std::size_t u = roll_.percent(60) ? names.back() : names[roll_.below(names.size())];
    if (kind_ != shape::tuple && roll_.percent(55))
        return in_set(u);
    if (roll_.percent(70))
        return relation(u, names[roll_.below(names.size())], may_be_far);
    const std::size_t label = roll_.below(2);
    return {(label == 0 ? "P(" : "Q(") + name(u) + ')',
            [this, label, u](place& p) -> bool { return world_.labels[label][p.at[u]]; }};
}

random_text::part random_text::counted(std::size_t variable, const part& body) const {
    return {name(variable) + " (" + body.text + ')',
            [this, variable, holds = body.value](place& p) {
                std::int64_t number = 0;
                for (p.at[variable] = 0; p.at[variable] < order_; ++p.at[variable])
                    number += holds(p);
                return number;
            }};
}

random_text::part random_text::quantified(scope names, std::size_t depth, std::size_t variable) {
    if (kind_ == shape::tuple && names.back() <= counted_variable)
        names = {names[roll_.below(names.size())]};
    const std::size_t quantifier = roll_.below(3);
    const std::size_t premise_sign = quantifier == 1 ? 2 : 0;
    names.push_back(variable);
    part body = condition(names, depth - 1, variable + 1);
    if (names.size() > 1 && roll_.percent(70))
        body = joined(
            relation(names[roll_.below(names.size() - 1)], variable, kind_ != shape::small_set),
            premise_sign, body);
    if (kind_ == shape::small_set)
        body = joined(in_set(variable), premise_sign, body);
    const part number = counted(variable, body);
    if (quantifier == 0)
        return {"exists " + number.text, [of = number.value](place& p) { return of(p) > 0; }};
    if (quantifier == 1)
        return {"forall " + number.text, [this, of = number.value](place& p) {
                    return of(p) == static_cast<std::int64_t>(order_);
                }};
    return compared({'#' + number.text, number.value});
}

random_text::part random_text::condition(const scope& names, std::size_t depth,
                                         std::size_t next_variable) {
    if (depth == 0)
        return atom(names, kind_ == shape::any_set ||
                               (kind_ == shape::tuple && names.back() > counted_variable));
    if (roll_.percent(50))
        return quantified(names, depth, next_variable);
    const part a = condition(names, depth - 1, next_variable);
    if (roll_.percent(25))
        return {"!(" + a.text + ')', [of = a.value](place& p) { return of(p) == 0; }};
    const part b = condition(names, roll_.below(depth), next_variable);
    return joined(a, roll_.below(4), b);
}

random_text::part random_text::guard() {
    if (kind_ == shape::tuple)
        return condition({0, 1}, roll_.below(3), counted_variable + 1);
    part all{"true", [](place&) { return 1; }};
    if (kind_ == shape::small_set || roll_.percent(30)) {
        const auto size = static_cast<std::int64_t>(1 + roll_.below(3));
        all = {"#S = " + std::to_string(size),
               [=](place& p) { return members_in(p.is_member) == size; }};
    }
    if (roll_.percent(40))
        all = joined(all, 0, condition({}, roll_.below(4), counted_variable));
    if (kind_ == shape::any_set && roll_.percent(40)) {
        const part number =
            counted(counted_variable,
                    condition({counted_variable}, 1 + roll_.below(2), counted_variable + 1));
        all = joined(all, 0, {"forall " + number.text, [this, of = number.value](place& p) {
                                  return of(p) == static_cast<std::int64_t>(order_);
                              }});
    }
    return all;
}

random_text::part random_text::term() {
    constexpr std::size_t y = counted_variable;
    if (kind_ != shape::tuple && roll_.percent(25))
        return {"#S", [](place& p) { return members_in(p.is_member); }};
    if (kind_ != shape::tuple && roll_.percent(30)) {
        part body = condition({y, y + 1}, roll_.below(3), y + 2);
        if (roll_.percent(60))
            body = joined(relation(y, y + 1, kind_ == shape::any_set), 0, body);
        if (kind_ == shape::small_set)
            body = joined(in_set(y + 1), 0, body);
        const part partners = counted(y + 1, body);
        return {"#y," + partners.text, counted(y, partners).value};
    }
    const part body =
        condition(kind_ == shape::tuple ? scope{0, 1, y} : scope{y}, roll_.below(4), y + 1);
    return {"#y (" + body.text + ')',
            counted(y, {{},
                        [this, holds = body.value](place& p) {
                            return world_.weights[p.at[counted_variable]] * holds(p);
                        }})
                .value};
}

maybe_value random_text::value(const vertex_list& chosen) const {
    place p{std::vector<bool>(order_)};
    for (const std::size_t v : chosen) {
        if (!world_.candidates[v] || (p.is_member[v] && kind_ != shape::tuple))
            return std::nullopt;
        p.is_member[v] = true;
    }
    if (kind_ == shape::tuple) {
        if (chosen.size() != 2)
            return std::nullopt;
        p.at = {chosen[0], chosen[1]};
    }
    if (guard_.value(p) == 0)
        return std::nullopt;
    std::int64_t sum = 0;
    for (const part& each : terms_)
        sum += each.value(p);
    return sum;
}

maybe_value random_text::optimum() const {
    maybe_value best;
    if (kind_ == shape::tuple) {
        for (std::size_t both = 0; both < order_ * order_; ++both)
            best = std::max(best, value({both / order_, both % order_}));
        return best;
    }
    for (std::size_t bits = 0; bits < std::size_t{1} << order_; ++bits) {
        vertex_list chosen;
        for (std::size_t v = 0; v < order_; ++v)
            if ((bits >> v & 1U) != 0)
                chosen.push_back(v);
        best = std::max(best, value(chosen));
    }
    return best;
}

} // namespace test
