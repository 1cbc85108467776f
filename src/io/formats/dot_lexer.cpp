#include "io/formats/dot_lexer.hpp"

#include <algorithm>

namespace boost_tww::detail {

namespace {

bool is_dot_word_part(char c) {
    return is_digit(c) || c == '_' || c == '.' || (c >= 'a' && c <= 'z') ||
           (c >= 'A' && c <= 'Z') || (c & 0x80) != 0;
}

} // namespace

void dot_lexer::skip_space() {
    while (!rest_.empty()) {
        std::size_t skip = is_blank(rest_[0]) || rest_[0] == '\n' || rest_[0] == '\r' ? 1 : 0;
        if (starts_with(rest_, "//") || rest_[0] == '#')
            skip = std::min(rest_.find('\n'), rest_.size());
        else if (starts_with(rest_, "/*"))
            skip = std::min(rest_.find("*/", 2), rest_.size() - 2) + 2;
        if (skip == 0)
            return;
        rest_.remove_prefix(skip);
    }
}

/// A backslash escapes only a quote or a line end. Two together stay as they are.
void dot_lexer::read_quoted() {
    type_ = kind::open_string;
    for (rest_.remove_prefix(1); !rest_.empty() && type_ == kind::open_string;) {
        std::size_t length = 1;
        if (rest_[0] == '"') {
            type_ = kind::string;
        } else if (starts_with(rest_, "\\\n") || starts_with(rest_, "\\\r\n")) {
            length = rest_.find('\n') + 1;
        } else if (starts_with(rest_, "\\\"") || starts_with(rest_, "\\\\")) {
            length = 2;
            text_ += rest_[1] == '"' ? "\"" : "\\\\";
        } else {
            text_ += rest_[0];
        }
        rest_.remove_prefix(length);
    }
}

void dot_lexer::read_html() {
    std::size_t at = 1;
    for (std::size_t inner = 0; at < rest_.size() && (rest_[at] != '>' || inner > 0); ++at) {
        inner += rest_[at] == '<' ? 1 : 0;
        inner -= rest_[at] == '>' ? 1 : 0;
    }
    type_ = at < rest_.size() ? kind::string : kind::open_string;
    text_ = rest_.substr(1, at - 1);
    rest_.remove_prefix(std::min(at + 1, rest_.size()));
}

void dot_lexer::next() {
    skip_space();
    start_ = file_.text().size() - rest_.size();
    text_.clear();
    if (rest_.empty()) {
        type_ = kind::end;
        return;
    }
    if (rest_[0] == '"')
        return read_quoted();
    if (rest_[0] == '<')
        return read_html();
    const bool is_negative =
        rest_.size() > 1 && rest_[0] == '-' && (is_digit(rest_[1]) || rest_[1] == '.');
    type_ = is_negative || is_dot_word_part(rest_[0]) ? kind::word : kind::sign;
    std::size_t length = starts_with(rest_, "--") || starts_with(rest_, "->") ? 2 : 1;
    while (type_ == kind::word && length < rest_.size() && is_dot_word_part(rest_[length]))
        ++length;
    text_ = rest_.substr(0, length);
    rest_.remove_prefix(length);
}

bool dot_lexer::is(std::string_view sign_or_keyword) const {
    return text_.size() == sign_or_keyword.size() &&
           (type_ == kind::sign ? text_ == sign_or_keyword
                                : type_ == kind::word && lower_case(text_) == sign_or_keyword);
}

bool dot_lexer::take(std::string_view sign_or_keyword) {
    const bool found = is(sign_or_keyword);
    if (found)
        next();
    return found;
}

} // namespace boost_tww::detail
