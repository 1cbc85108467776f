#include <boost_tww/parse_formula.hpp>

#include "formula/lexer.hpp"
#include "formula/syntax.hpp"
#include "support/text.hpp"

#include <charconv>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_tww {
namespace detail {
namespace {

/// Recursive descent. Only brackets and quantifiers recurse, and their depths are limited.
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
        declarations();
        const bool guarded = in_.take("where");
        const condition guard = guarded ? equivalence() : condition();
        expect(":", guarded      ? "a connective or ':'"
                    : scope_.set ? "'where' or ':'"
                                 : "',', 'where' or ':'");

        scope_.in_count = true;
        count_sum sum;
        do
            sum.terms.push_back(term());
        while (in_.token() == "+" || in_.token() == "-");

        std::optional<std::int64_t> threshold;
        if (in_.take(">="))
            threshold = number(take_signs());
        if (!in_.token().empty())
            in_.fail_expecting(threshold ? "the end" : "'+', '-', '>=' or the end");
        if (scope_.set)
            return {*scope_.set, guard, std::move(sum), threshold};
        return {scope_.tuple, guard, std::move(sum), threshold};
    }

    void declarations() {
        if (take_before_name("set")) {
            scope_.set.emplace(peek_name("a set"));
            return in_.advance();
        }
        do {
            const std::string name = peek_name("a variable");
            check_declaration(scope_.tuple, name);
            scope_.tuple.emplace_back(name);
            in_.advance();
        } while (in_.take(","));
    }

    /// Takes a word that is a keyword only before a name, and elsewhere a name itself.
    bool take_before_name(std::string_view word) {
        lexer ahead = in_;
        return ahead.take(word) && is_name(ahead.token()) && in_.take(word);
    }

    count_sum::term term() {
        const bool negative = take_signs();
        std::int64_t factor = negative ? -1 : 1;
        if (!in_.token().empty() && is_digit(in_.token()[0])) {
            factor *= number(false);
            expect("*", "'*'");
        }
        expect("#", "a count such as '#y (...)'");
        if (scope_.set && in_.take(scope_.set->name()))
            return {factor, condition(), std::nullopt, scope_.set};
        expect(counted_name, scope_.set ? "'y' or the set after '#'" : "'y' after '#'");
        if (!in_.take(","))
            return {factor, negation()};
        scope_.bind_partner(peek_name("a variable"));
        in_.advance();
        const condition counted = negation();
        return {factor, counted, unbind()};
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
        expect("(", "'('");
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
            const auto [u, v] = two_variables();
            return adjacent(u, v);
        }
        const std::size_t column = in_.column();
        if (const std::optional<condition> part = quantifier_or_distance()) {
            try {
                scope_.check_served(*part);
            } catch (const invalid_input& fault) {
                throw formula_error(column, fault.what());
            }
            return *part;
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

    std::optional<condition> quantifier_or_distance() {
        if (in_.take("exists"))
            return quantified(exists);
        if (in_.take("∀") || take_before_name("forall"))
            return quantified(forall);
        if (in_.take("#"))
            return compared_number();
        // With one variable, `dist` is a label.
        if (lexer ahead = in_; !ahead.take("dist") || !ahead.take("(") ||
                               !ahead.take(ahead.token()) || !ahead.take(","))
            return std::nullopt;
        in_.advance();
        const auto [u, v] = two_variables();
        expect("<=", "'<=' after a distance");
        return at_most_apart(u, v, number(false));
    }

    condition quantified(condition (*quantifier)(const variable&, const condition&)) {
        bind();
        const condition body = in_.take(",") ? quantified(quantifier) : bracketed();
        return quantifier(unbind(), body);
    }

    condition compared_number() {
        vertex_number counted{peek_name("a variable or the set after '#'"), std::nullopt};
        if (scope_.is_set(counted.name)) {
            in_.advance();
        } else {
            bind();
            counted.counted = bracketed();
            unbind();
        }
        for (std::size_t i = 0; i < std::size(comparison_signs); ++i)
            if (in_.take(comparison_signs[i]))
                return compared(counted, static_cast<comparison>(i), number(take_signs()));
        in_.fail_expecting("a comparison such as '>= 2'");
    }

    void bind() {
        scope_.bind(peek_name("a variable"));
        in_.advance();
    }

    variable unbind() {
        variable last = scope_.bound.back();
        scope_.bound.pop_back();
        return last;
    }

    std::pair<variable, variable> two_variables() {
        expect("(", "'('");
        const variable u = used_variable();
        expect(",", "','");
        const variable v = used_variable();
        expect(")", "')'");
        return {u, v};
    }

    variable used_variable() {
        const std::string name = peek_name("a variable");
        scope_.check_use(name);
        in_.advance();
        return variable(name);
    }

    static bool is_name(std::string_view token) {
        return !token.empty() && starts_name(token[0]) && !is_keyword(token);
    }

    std::string peek_name(const char* what) const {
        if (!is_name(in_.token()))
            in_.fail_expecting(what);
        return std::string(in_.token());
    }

    void expect(std::string_view token, const char* what) {
        if (!in_.take(token))
            in_.fail_expecting(what);
    }

    lexer in_;
    name_scope scope_;
    std::size_t brackets_ = 0;
    std::size_t atoms_ = 0;
};

} // namespace
} // namespace detail

formula parse_formula(std::string_view text) {
    return detail::parser(text).run();
}

} // namespace boost_tww
