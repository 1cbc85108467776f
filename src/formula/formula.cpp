#include "formula/syntax.hpp"

#include "support/text.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace boost_tww {
namespace detail {

std::size_t index_of(const std::vector<variable>& variables, std::string_view name) {
    const auto named = [&](const variable& v) { return v.name() == name; };
    return static_cast<std::size_t>(std::find_if(variables.begin(), variables.end(), named) -
                                    variables.begin());
}

void check_declaration(const std::vector<variable>& declared, const std::string& name) {
    if (name == counted_name)
        throw invalid_input("'y' is the counted vertex, and cannot be declared");
    if (index_of(declared, name) < declared.size())
        throw invalid_input("the variable " + quote(name) + " is declared twice");
    if (declared.size() == max_formula_variables)
        throw invalid_input("there are more variables than the limit of " +
                            std::to_string(max_formula_variables));
}

bool name_scope::has(std::string_view name) const {
    return (in_count && name == counted_name) || index_of(tuple, name) < tuple.size() ||
           index_of(bound, name) < bound.size();
}

void name_scope::check_use(const std::string& name) const {
    if (has(name))
        return;
    if (name == counted_name)
        throw invalid_input("'y' exists only inside a count, not in the where clause, unless a "
                            "quantifier binds it");
    throw invalid_input(is_set(name) ? quote(name) + " is the set, and not a vertex"
                                     : "the variable " + quote(name) + " is not declared");
}

void name_scope::check_set(const std::string& name) const {
    if (!is_set(name))
        throw invalid_input("the set " + quote(name) + " is not declared");
}

void name_scope::bind(const std::string& name) {
    if (has(name) || is_set(name))
        throw invalid_input("the name " + quote(name) + " is already in use here");
    if (bound.size() == max_formula_quantifiers)
        throw invalid_input("more quantifiers are inside one another than the limit of " +
                            std::to_string(max_formula_quantifiers));
    bound.emplace_back(name);
}

void name_scope::bind_partner(const std::string& name) {
    if (!set)
        throw invalid_input("only a formula over a set can count pairs");
    bind(name);
}

void name_scope::check_served(const condition& part) const {
    if (set || !bound.empty())
        return;
    if (const std::vector<std::string> names = free_variables(part); names.size() > 1)
        throw invalid_input("over a tuple, a quantifier or distance may speak of one variable from "
                            "outside, but this one speaks of " +
                            quoted_list(names) + ": ask for a set instead");
}

} // namespace detail

namespace {

constexpr std::int64_t largest_factor = std::numeric_limits<std::int64_t>::max();

void check_names(const condition& c, detail::name_scope& scope, std::set<std::string>& labels) {
    const detail::condition_node& node = c.node();
    if (node.is_quantifier())
        scope.bind(node.first);
    else if (!node.first.empty())
        scope.check_use(node.first);
    if (node.kind == detail::connective::size)
        scope.check_set(node.second);
    else if (node.kind != detail::connective::label && !node.second.empty())
        scope.check_use(node.second);
    else if (node.kind == detail::connective::label && !scope.is_set(node.second))
        labels.insert(node.second);
    for (const condition& operand : node.operands)
        check_names(operand, scope, labels);
    if (node.is_quantifier())
        scope.bound.pop_back();
    if (node.is_quantifier() || node.kind == detail::connective::distance)
        scope.check_served(c);
}

std::int64_t product(std::int64_t a, std::int64_t b) {
    if (std::min(a, b) < -largest_factor || (a != 0 && std::abs(b) > largest_factor / std::abs(a)))
        throw overflow_error("overflow: a factor does not fit 64 bits");
    return a * b;
}

} // namespace

count_sum count(const condition& c) {
    return {{{1, c}}};
}

count_sum count(const set_variable& set) {
    return {{{1, condition(), std::nullopt, set}}};
}

count_sum count_pairs(const variable& z, const condition& c) {
    return {{{1, c, z}}};
}

count_sum operator+(count_sum a, const count_sum& b) {
    a.terms.insert(a.terms.end(), b.terms.begin(), b.terms.end());
    return a;
}

count_sum operator-(count_sum a, const count_sum& b) {
    return std::move(a) + -b;
}

count_sum operator-(count_sum a) {
    return -1 * std::move(a);
}

count_sum operator*(std::int64_t factor, count_sum a) {
    for (count_sum::term& t : a.terms)
        t.factor = product(factor, t.factor);
    return a;
}

formula::formula(std::vector<variable> variables, condition guard, count_sum sum,
                 std::optional<std::int64_t> threshold)
    : guard_(std::move(guard)), sum_(1 * std::move(sum)), threshold_(threshold) {
    if (variables.empty())
        throw invalid_input("a formula needs a variable");
    for (variable& v : variables) {
        detail::check_declaration(variables_, v.name());
        variables_.push_back(std::move(v));
    }
    check_parts();
}

formula::formula(set_variable set, condition guard, count_sum sum,
                 std::optional<std::int64_t> threshold)
    : set_(std::move(set)), guard_(std::move(guard)), sum_(1 * std::move(sum)),
      threshold_(threshold) {
    check_parts();
}

void formula::check_parts() {
    if (sum_.terms.empty())
        sum_ = count(condition(false));

    std::set<std::string> labels;
    detail::name_scope scope{variables_, set_};
    check_names(guard_, scope, labels);
    scope.in_count = true;
    std::size_t size = guard_.node().size;
    for (const count_sum::term& t : sum_.terms) {
        if ((size += t.counted.node().size) > max_formula_size)
            throw invalid_input("there are more than " + std::to_string(max_formula_size) +
                                " atoms and connectives");
        if (t.set)
            scope.check_set(t.set->name());
        if (t.partner)
            scope.bind_partner(t.partner->name());
        check_names(t.counted, scope, labels);
        scope.bound.clear();
    }
    if (labels.size() > max_formula_labels)
        throw invalid_input("there are more labels than the limit of " +
                            std::to_string(max_formula_labels));
    labels_.assign(labels.begin(), labels.end());
}

formula exists(std::vector<variable> variables, count_sum sum) {
    return {std::move(variables), condition(), std::move(sum)};
}

formula exists(std::vector<variable> variables, condition guard, count_sum sum) {
    return {std::move(variables), std::move(guard), std::move(sum)};
}

formula exists(set_variable set, count_sum sum) {
    return {std::move(set), condition(), std::move(sum)};
}

formula exists(set_variable set, condition guard, count_sum sum) {
    return {std::move(set), std::move(guard), std::move(sum)};
}

formula operator>=(const formula& f, std::int64_t threshold) {
    if (const std::optional<set_variable>& set = f.set())
        return {*set, f.guard(), f.sum(), threshold};
    return {f.variables(), f.guard(), f.sum(), threshold};
}

bool operator==(const formula& a, const formula& b) {
    return to_string(a) == to_string(b);
}

bool operator!=(const formula& a, const formula& b) {
    return !(a == b);
}

} // namespace boost_tww
