#include <boost_tww/parse_formula.hpp>

#include "formula/lexer.hpp"
#include "formula/syntax.hpp"
#include "support/text.hpp"

#include <charconv>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_tww {
namespace detail {
namespace {

/// Recursive descent. Only brackets recurse, and their depth is limited.
class parser {
public:
    explicit parser(std::string_view text) : in_(text) {}

    formula run() {
        try {
            return whole();
        } catch (const formula_error&) {
            throw;
        } catch (const invalid_input& fault) {
            throw formula_error(in_.column(), fault.what());
        }
    }

private:
    formula whole() {
        expect("exists", "'exists'");
        do {
            const std::string name = peek_name("a variable");
            check_declaration(declared_, name);
            declared_.emplace_back(name);
            in_.advance();
        } while (in_.take(","));

        const bool guarded = in_.take("where");
        const condition guard = guarded ? equivalence() : condition();
        expect(":", guarded ? "a connective or ':'" : "',', 'where' or ':'");

        in_count_ = true;
        count_sum sum;
        do
            sum.terms.push_back(term());
        while (in_.token() == "+" || in_.token() == "-");

        std::optional<std::int64_t> threshold;
        if (in_.take(">="))
            threshold = number(take_signs());
        if (!in_.token().empty())
            in_.fail_expecting(threshold ? "the end" : "'+', '-', '>=' or the end");
        return {declared_, guard, std::move(sum), threshold};
    }

    count_sum::term term() {
        const bool negative = take_signs();
        std::int64_t factor = negative ? -1 : 1;
        if (!in_.token().empty() && is_digit(in_.token()[0])) {
            factor *= number(false);
            expect("*", "'*'");
        }
        expect("#", "a count such as '#y (...)'");
        expect(counted_name, "'y' after '#'");
        return {factor, negation()};
    }

    /// True if they make a minus.
    bool take_signs() {
        bool negative = false;
        for (; in_.token() == "+" || in_.token() == "-"; in_.advance())
            negative = negative != (in_.token() == "-");
        return negative;
    }

    std::int64_t number(bool negative) {
        if (in_.token().empty() || !is_digit(in_.token()[0]))
            in_.fail_expecting("a whole number");
        const std::string text = (negative ? "-" : "") + std::string(in_.token());
        std::int64_t value = 0;
        if (std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc())
            throw invalid_input(quote(text) + " does not fit 64 bits");
        in_.advance();
        return value;
    }

    condition equivalence() {
        condition result = implication();
        while (in_.take("<->"))
            result = iff(result, implication());
        return result;
    }

    condition implication() {
        const std::vector<condition> chain = list(&parser::disjunction, "->");
        condition result = chain.back();
        for (std::size_t i = chain.size() - 1; i-- > 0;)
            result = implies(chain[i], result);
        return result;
    }

    condition disjunction() { return any_of(list(&parser::conjunction, "|")); }
    condition conjunction() { return all_of(list(&parser::negation, "&")); }

    std::vector<condition> list(condition (parser::*operand)(), std::string_view separator) {
        std::vector<condition> operands;
        do
            operands.push_back((this->*operand)());
        while (in_.take(separator));
        return operands;
    }

    condition negation() {
        std::size_t negations = 0;
        while (in_.take("!"))
            ++negations;
        condition result = in_.token() == "(" ? bracketed() : atom();
        for (; negations > 0; --negations)
            result = !result;
        return result;
    }

    condition bracketed() {
        if (brackets_++ > max_formula_nesting)
            throw invalid_input("the nesting is deeper than the limit of " +
                                std::to_string(max_formula_nesting));
        in_.advance();
        condition result = equivalence();
        expect(")", "a connective or ')'");
        --brackets_;
        return result;
    }

    condition atom() {
        if (++atoms_ > max_formula_size)
            throw invalid_input("there are more than " + std::to_string(max_formula_size) +
                                " atoms");
        if (in_.take("true"))
            return condition(true);
        if (in_.take("false"))
            return condition(false);
        if (in_.take("E")) {
            expect("(", "'('");
            const variable u = used_variable();
            expect(",", "','");
            const variable v = used_variable();
            expect(")", "')'");
            return adjacent(u, v);
        }
        const std::string name = peek_name("a condition such as 'E(a,y)' or 'a = b'");
        if (lexer ahead = in_; ahead.take(name) && ahead.take("(")) {
            in_ = ahead;
            const variable v = used_variable();
            expect(")", "')' after the one variable of a label");
            return has_label(name, v);
        }
        const variable u = used_variable();
        if (in_.take("!="))
            return u != used_variable();
        expect("=", "'=' or '!='");
        return u == used_variable();
    }

    variable used_variable() {
        const std::string name = peek_name("a variable");
        check_use(declared_, name, in_count_);
        in_.advance();
        return variable(name);
    }

    std::string peek_name(const char* what) const {
        if (in_.token().empty() || !starts_name(in_.token()[0]) || is_keyword(in_.token()))
            in_.fail_expecting(what);
        return std::string(in_.token());
    }

    void expect(std::string_view token, const char* what) {
        if (!in_.take(token))
            in_.fail_expecting(what);
    }

    lexer in_;
    std::vector<variable> declared_;
    bool in_count_ = false;
    std::size_t brackets_ = 0;
    std::size_t atoms_ = 0;
};

} // namespace
} // namespace detail

formula parse_formula(std::string_view text) {
    return detail::parser(text).run();
}

} // namespace boost_tww
