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

using detail::condition_node;
using detail::connective;

std::string checked_name(std::string name, const char* role) {
    if (name.empty() || !detail::starts_name(name[0]) || detail::is_keyword(name) ||
        !std::all_of(name.begin(), name.end(), detail::continues_name))
        throw invalid_input(detail::quote(name) + " cannot be the name of a " + role);
    return name;
}

condition atom(connective kind, const std::string& first = {}, const std::string& second = {}) {
    return condition(
        std::make_shared<const condition_node>(condition_node{kind, first, second, {}}));
}

condition compound(connective kind, const std::vector<condition>& operands) {
    const bool associative = kind == connective::conjunction || kind == connective::disjunction;
    if (associative && operands.size() < 2)
        return operands.empty() ? condition(kind == connective::conjunction) : operands[0];

    condition_node node{kind, {}, {}, {}};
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
    return condition(std::make_shared<const condition_node>(std::move(node)));
}

} // namespace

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

condition all_distinct(const std::vector<variable>& variables) {
    std::vector<condition> pairs;
    for (std::size_t i = 0; i < variables.size() && pairs.size() <= max_formula_size; ++i)
        for (std::size_t j = i + 1; j < variables.size(); ++j)
            pairs.push_back(variables[i] != variables[j]);
    return all_of(pairs);
}

} // namespace boost_tww
