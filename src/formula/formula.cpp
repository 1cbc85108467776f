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

void check_use(const std::vector<variable>& declared, const std::string& name, bool in_count) {
    if (name == counted_name && !in_count)
        throw invalid_input("'y' exists only inside a count, not in the where clause");
    if (name != counted_name && index_of(declared, name) == declared.size())
        throw invalid_input("the variable " + quote(name) + " is not declared");
}

} // namespace detail

namespace {

constexpr std::int64_t largest_factor = std::numeric_limits<std::int64_t>::max();

void check_atoms(const condition& c, const std::vector<variable>& declared, bool in_count,
                 std::set<std::string>& labels) {
    const detail::condition_node& node = c.node();
    if (!node.first.empty())
        detail::check_use(declared, node.first, in_count);
    if (node.kind == detail::connective::label)
        labels.insert(node.second);
    else if (!node.second.empty())
        detail::check_use(declared, node.second, in_count);
    for (const condition& operand : node.operands)
        check_atoms(operand, declared, in_count, labels);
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
    if (sum_.terms.empty())
        sum_ = count(condition(false));

    std::set<std::string> labels;
    check_atoms(guard_, variables_, false, labels);
    std::size_t size = guard_.node().size;
    for (const count_sum::term& t : sum_.terms) {
        if ((size += t.counted.node().size) > max_formula_size)
            throw invalid_input("there are more than " + std::to_string(max_formula_size) +
                                " atoms and connectives");
        check_atoms(t.counted, variables_, true, labels);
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

formula operator>=(const formula& f, std::int64_t threshold) {
    return {f.variables(), f.guard(), f.sum(), threshold};
}

bool operator==(const formula& a, const formula& b) {
    return to_string(a) == to_string(b);
}

bool operator!=(const formula& a, const formula& b) {
    return !(a == b);
}

} // namespace boost_tww
