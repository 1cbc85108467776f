#include "formula/lexer.hpp"

#include "formula/syntax.hpp"
#include "support/text.hpp"

#include <boost_tww/parse_formula.hpp>

#include <tuple>

namespace boost_tww::detail {

namespace {

using spelling = std::pair<std::string_view, std::string_view>;

// No entry starts a later one.
constexpr spelling signs[] = {
    {"<->", "<->"}, {"->", "->"}, {">=", ">="},    {"!=", "!="},   {"==", "="},
    {"&&", "&"},    {"||", "|"},  {"∃", "exists"}, {"¬", "!"},     {"∧", "&"},
    {"∨", "|"},     {"→", "->"},  {"⇒", "->"},     {"↔", "<->"},   {"⇔", "<->"},
    {"≠", "!="},    {"≥", ">="},  {"⊤", "true"},   {"⊥", "false"}, {"−", "-"},
    {"·", "*"},     {"⋅", "*"},   {"×", "*"},      {"<=", "<="},   {"≤", "<="}};

constexpr spelling words[] = {{"not", "!"}, {"and", "&"}, {"or", "|"}};

constexpr std::string_view spaces[] = {" ", "\t", "\r", "\n", "\xc2\xa0"};

/// The token at the start of `text`, as written and in its plain spelling.
spelling first_token(std::string_view text) {
    for (const spelling& sign : signs)
        if (starts_with(text, sign.first))
            return sign;
    const auto continues = starts_name(text[0]) ? continues_name
                           : is_digit(text[0])  ? is_digit
                                                : continues_character;
    std::size_t length = 1;
    while (length < text.size() && continues(text[length]))
        ++length;
    text = text.substr(0, length);
    for (const spelling& word : words)
        if (text == word.first)
            return word;
    return {text, text};
}

} // namespace

void lexer::pass(std::size_t bytes) {
    for (const char c : rest_.substr(0, bytes))
        next_column_ += continues_character(c) ? 0 : 1;
    rest_.remove_prefix(bytes);
}

void lexer::advance() {
    for (std::size_t before = 0; before != rest_.size();) {
        before = rest_.size();
        for (const std::string_view space : spaces)
            if (starts_with(rest_, space))
                pass(space.size());
    }
    column_ = next_column_;
    std::tie(written_, token_) = rest_.empty() ? spelling() : first_token(rest_);
    pass(written_.size());
}

bool lexer::take(std::string_view wanted) {
    if (token_ != wanted)
        return false;
    advance();
    return true;
}

void lexer::fail_expecting(const std::string& what) const {
    throw formula_error(column_, "expected " + what +
                                     (token_.empty() ? ", but the formula ends"
                                                     : ", but found " + quote(written_)));
}

} // namespace boost_tww::detail
