#include "io/formats/json_reader.hpp"

#include "io/encoding.hpp"

#include <charconv>

namespace boost_tww::detail {

char json_reader::peek() {
    for (; !rest_.empty(); rest_.remove_prefix(1)) {
        if (rest_[0] == '\n')
            ++line_;
        else if (rest_[0] != ' ' && rest_[0] != '\t' && rest_[0] != '\r')
            return rest_[0];
    }
    return 0;
}

void json_reader::fail_without(const std::string& expected) const {
    fail("expected " + expected +
         (rest_.empty() ? ", but the file ends: it may be cut short"
                        : ", but found " + quote(rest_.substr(0, rest_.find_first_of("\r\n")))));
}

void json_reader::expect(char sign) {
    if (peek() != sign)
        fail_without({'\'', sign, '\''});
    rest_.remove_prefix(1);
}

bool json_reader::open(char first, char last) {
    constexpr std::size_t deepest = 100; // so that the stack suffices
    expect(first);
    if (++depth_ > deepest)
        fail("the brackets are nested too deeply");
    return peek() != last || go_on(last);
}

bool json_reader::go_on(char last) {
    const bool has_more = peek() == ',';
    expect(has_more ? ',' : last);
    depth_ -= has_more ? 0 : 1;
    return has_more;
}

unsigned json_reader::take_code_unit() {
    const std::string_view digits = rest_.substr(0, 4);
    unsigned unit = 0;
    if (std::from_chars(digits.data(), digits.data() + digits.size(), unit, 16).ptr -
            digits.data() !=
        4)
        fail_without("four hexadecimal digits");
    rest_.remove_prefix(4);
    return unit;
}

void json_reader::take_escape(std::string& text) {
    constexpr std::string_view letters = "\"\\/bfnrtu";
    constexpr std::string_view meanings = "\"\\/\b\f\n\r\t";
    const std::size_t which = rest_.empty() ? std::string_view::npos : letters.find(rest_[0]);
    if (which == std::string_view::npos)
        fail_without("an escape after the backslash");
    rest_.remove_prefix(1);
    if (which < meanings.size())
        return text.push_back(meanings[which]);
    unsigned code = take_code_unit();
    if (code >= 0xd800 && code < 0xe000) { // one of a pair of surrogates
        const bool has_second = code < 0xdc00 && starts_with(rest_, "\\u");
        rest_.remove_prefix(has_second ? 2 : 0);
        const unsigned second = has_second ? take_code_unit() : 0;
        if (second < 0xdc00 || second >= 0xe000)
            fail("a string has half of a character");
        code = 0x10000 + ((code - 0xd800) << 10) + (second - 0xdc00);
    }
    append_utf8(text, code);
}

std::string json_reader::take_string() {
    expect('"');
    for (std::string text;; take_escape(text)) {
        const std::size_t end = rest_.find_first_of("\"\\\n");
        if (end == std::string_view::npos || rest_[end] == '\n')
            fail("a string is not closed: the file may be cut short");
        text += rest_.substr(0, end);
        const bool is_whole = rest_[end] == '"';
        rest_.remove_prefix(end + 1);
        if (is_whole)
            return text;
    }
}

std::string json_reader::take_text() {
    const char first = peek();
    const std::string_view start = rest_;
    if (first == '"')
        return take_string();
    if (first == '{') {
        members([this](const std::string&) { take_text(); });
    } else if (first == '[') {
        elements([this] { take_text(); });
    } else {
        const std::string_view word = rest_.substr(0, rest_.find_first_of(",]} \t\r\n"));
        // Python writes NaN for a gap, though JSON has no such word.
        if (!is_number(word) && !is_one_of(word, "true false null NaN"))
            fail_without("a value");
        rest_.remove_prefix(word.size());
        if (word == "null" || word == "NaN")
            return {};
    }
    return std::string(start.substr(0, start.size() - rest_.size()));
}

} // namespace boost_tww::detail
