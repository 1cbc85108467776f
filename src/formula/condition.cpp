#include "formula/syntax.hpp"

#include "support/text.hpp"

#include <algorithm>
#include <array>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace boost_tww {
namespace {

using detail::comparison;
using detail::condition_node;
using detail::connective;

std::string checked_name(std::string name, const char* role) {
    if (name.empty() || !detail::starts_name(name[0]) || detail::is_keyword(name) ||
        !std::all_of(name.begin(), name.end(), detail::continues_name))
        throw invalid_input(detail::quote(name) + " cannot be the name of a " + role);
    return name;
}

condition shared(condition_node node) {
    return condition(std::make_shared<const condition_node>(std::move(node)));
}

condition atom(connective kind, const std::string& first = {}, const std::string& second = {}) {
    return shared({kind, first, second, {}});
}

condition compound(connective kind, const std::vector<condition>& operands,
                   const std::string& variable = {}) {
    const bool associative = kind == connective::conjunction || kind == connective::disjunction;
    if (associative && operands.size() < 2)
        return operands.empty() ? condition(kind == connective::conjunction) : operands[0];

    condition_node node{kind, variable, {}, {}};
    for (const condition& operand : operands) {
        const condition_node& inner = operand.node();
        const bool flatten = associative && inner.kind == kind;
        node.depth = std::max(node.depth, inner.depth + (flatten ? 0 : 1));
        node.size += inner.size - (flatten ? 1 : 0);
        if (node.depth > max_formula_nesting)
            throw invalid_input("the nesting is deeper than the limit of " +
                                std::to_string(max_formula_nesting));
        if (node.size > max_formula_size)
            throw invalid_input("there are more than " + std::to_string(max_formula_size) +
                                " atoms and connectives");
        if (flatten)
            node.operands.insert(node.operands.end(), inner.operands.begin(), inner.operands.end());
        else
            node.operands.push_back(operand);
    }
    return shared(std::move(node));
}

condition with_bound(const condition& c, comparison how, std::int64_t bound) {
    condition_node node = c.node();
    node.compares = how;
    node.bound = bound;
    return shared(std::move(node));
}

} // namespace

bool detail::compare(std::int64_t number, comparison how, std::int64_t bound) {
    switch (how) {
    case comparison::less: return number < bound;
    case comparison::at_most: return number <= bound;
    case comparison::equal: return number == bound;
    case comparison::unequal: return number != bound;
    case comparison::at_least: return number >= bound;
    case comparison::greater: break;
    }
    return number > bound;
}

condition detail::compared(const vertex_number& number, comparison how, std::int64_t bound) {
    const std::string name = checked_name(number.name, "variable");
    return with_bound(number.counted ? compound(connective::number, {*number.counted}, name)
                                     : atom(connective::size, {}, name),
                      how, bound);
}

condition detail::with_operands(const condition_node& node,
                                const std::vector<condition>& operands) {
    return with_bound(compound(node.kind, operands, node.first), node.compares, node.bound);
}

std::vector<std::string> detail::free_variables(const condition& c) {
    const condition_node& node = c.node();
    std::vector<std::string> names;
    const auto add = [&](const std::string& name) {
        if (!name.empty() && !(node.is_quantifier() && name == node.first) &&
            std::find(names.begin(), names.end(), name) == names.end())
            names.push_back(name);
    };
    add(node.first);
    if (node.kind != connective::label && node.kind != connective::size)
        add(node.second);
    for (const condition& operand : node.operands)
        for (const std::string& name : free_variables(operand))
            add(name);
    return names;
}

bool detail::is_keyword(std::string_view word) {
    constexpr std::array<std::string_view, 8> keywords{"exists", "where", "not",   "and",
                                                       "or",     "true",  "false", "E"};
    return std::find(keywords.begin(), keywords.end(), word) != keywords.end();
}

variable::variable(std::string name) : name_(checked_name(std::move(name), "variable")) {}

condition::condition(bool truth)
    : condition(atom(truth ? connective::truth : connective::falsehood)) {}

condition adjacent(const variable& u, const variable& v) {
    return atom(connective::adjacent, u.name(), v.name());
}

condition operator==(const variable& u, const variable& v) {
    return atom(connective::equal, u.name(), v.name());
}

condition operator!=(const variable& u, const variable& v) {
    return !(u == v);
}

condition has_label(const std::string& name, const variable& v) {
    return atom(connective::label, v.name(), checked_name(name, "label"));
}

condition operator!(const condition& c) {
    return compound(connective::negation, {c});
}

condition operator&&(const condition& a, const condition& b) {
    return all_of({a, b});
}

condition operator||(const condition& a, const condition& b) {
    return any_of({a, b});
}

condition implies(const condition& a, const condition& b) {
    return compound(connective::implication, {a, b});
}

condition iff(const condition& a, const condition& b) {
    return compound(connective::equivalence, {a, b});
}

condition all_of(const std::vector<condition>& conditions) {
    return compound(connective::conjunction, conditions);
}

condition any_of(const std::vector<condition>& conditions) {
    return compound(connective::disjunction, conditions);
}

condition at_most_apart(const variable& u, const variable& v, std::int64_t edges) {
    if (edges < 0)
        throw invalid_input("a distance cannot be below 0");
    return with_bound(atom(connective::distance, u.name(), v.name()), comparison::at_most, edges);
}

condition exists(const variable& z, const condition& c) {
    return compound(connective::some, {c}, z.name());
}

condition forall(const variable& z, const condition& c) {
    return compound(connective::every, {c}, z.name());
}

set_variable::set_variable(std::string name) : name_(checked_name(std::move(name), "set")) {
    detail::check_declaration({}, name_);
}

vertex_number number_of(const variable& z, const condition& c) {
    return {z.name(), c};
}

vertex_number number_of(const set_variable& set) {
    return {set.name(), std::nullopt};
}

condition operator<(const vertex_number& number, std::int64_t bound) {
    return detail::compared(number, comparison::less, bound);
}

condition operator<=(const vertex_number& number, std::int64_t bound) {
    return detail::compared(number, comparison::at_most, bound);
}

condition operator==(const vertex_number& number, std::int64_t bound) {
    return detail::compared(number, comparison::equal, bound);
}

condition operator!=(const vertex_number& number, std::int64_t bound) {
    return detail::compared(number, comparison::unequal, bound);
}

condition operator>=(const vertex_number& number, std::int64_t bound) {
    return detail::compared(number, comparison::at_least, bound);
}

condition operator>(const vertex_number& number, std::int64_t bound) {
    return detail::compared(number, comparison::greater, bound);
}

condition all_distinct(const std::vector<variable>& variables) {
    std::vector<condition> pairs;
    for (std::size_t i = 0; i < variables.size() && pairs.size() <= max_formula_size; ++i)
        for (std::size_t j = i + 1; j < variables.size(); ++j)
            pairs.push_back(variables[i] != variables[j]);
    return all_of(pairs);
}

} // namespace boost_tww
