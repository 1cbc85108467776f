#include "formula/syntax.hpp"

#include <optional>
#include <ostream>
#include <string>

namespace boost_tww {

namespace {

using detail::connective;

bool is_inequality(const detail::condition_node& node) {
    return node.kind == connective::negation && node.operands[0].node().kind == connective::equal;
}

void print(const detail::condition_node& node, std::string& out);

void print_operand(const condition& operand, bool bracketed, std::string& out) {
    out += bracketed ? "(" : "";
    print(operand.node(), out);
    out += bracketed ? ")" : "";
}

void print_joined(const detail::condition_node& node, const char* sign, std::string& out) {
    for (const condition& operand : node.operands) {
        out += &operand == node.operands.data() ? "" : sign;
        print_operand(operand, operand.node().kind >= node.kind, out);
    }
}

std::string comparison_of(const detail::condition_node& node) {
    return ' ' + std::string(detail::comparison_signs[static_cast<std::size_t>(node.compares)]) +
           ' ' + std::to_string(node.bound);
}

void print_quantifier(const detail::condition_node& node, const char* word, std::string& out) {
    print_operand(node.operands[0], true, out += word + node.first + ' ');
    if (node.kind == connective::number)
        out += comparison_of(node);
}

void print(const detail::condition_node& node, std::string& out) {
    switch (node.kind) {
    case connective::truth: out += "true"; return;
    case connective::falsehood: out += "false"; return;
    case connective::adjacent: out += "E(" + node.first + "," + node.second + ")"; return;
    case connective::label: out += node.second + "(" + node.first + ")"; return;
    case connective::equal: out += node.first + " = " + node.second; return;
    case connective::distance:
        out += "dist(" + node.first + "," + node.second + ")" + comparison_of(node);
        return;
    case connective::size: out += '#' + node.second + comparison_of(node); return;
    case connective::some: return print_quantifier(node, "exists ", out);
    case connective::every: return print_quantifier(node, "forall ", out);
    case connective::number: return print_quantifier(node, "#", out);
    case connective::conjunction: return print_joined(node, " & ", out);
    case connective::disjunction: return print_joined(node, " | ", out);
    case connective::implication: return print_joined(node, " -> ", out);
    case connective::equivalence: return print_joined(node, " <-> ", out);
    case connective::negation: break;
    }
    const detail::condition_node& inner = node.operands[0].node();
    if (is_inequality(node)) {
        out += inner.first + " != " + inner.second;
    } else {
        out += '!';
        print_operand(node.operands[0], inner.kind > connective::negation || is_inequality(inner),
                      out);
    }
}

} // namespace

std::string to_string(const formula& f) {
    std::string out = "exists ";
    if (const std::optional<set_variable>& set = f.set())
        out += "set " + set->name();
    for (const variable& v : f.variables())
        out += (&v == f.variables().data() ? "" : ", ") + v.name();
    if (f.guard().node().kind != connective::truth)
        print(f.guard().node(), out += " where ");
    out += ": ";
    for (const count_sum::term& t : f.sum().terms) {
        if (&t != f.sum().terms.data())
            out += t.factor < 0 ? " - " : " + ";
        else if (t.factor < 0)
            out += '-';
        if (std::abs(t.factor) != 1)
            out += std::to_string(std::abs(t.factor)) + " * ";
        if (t.set)
            out += '#' + t.set->name();
        else
            print_operand(t.counted, true,
                          out += t.partner ? "#y," + t.partner->name() + ' ' : "#y ");
    }
    return f.threshold() ? out + " >= " + std::to_string(*f.threshold()) : out;
}

std::ostream& operator<<(std::ostream& out, const formula& f) {
    return out << to_string(f);
}

} // namespace boost_tww
