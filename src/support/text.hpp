#ifndef BOOST_TWW_SRC_SUPPORT_TEXT_HPP
#define BOOST_TWW_SRC_SUPPORT_TEXT_HPP

#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_tww::detail {

inline bool is_blank(char c) {
    return c == ' ' || c == '\t';
}
/// Whether a byte of UTF-8 is not the first of its character.
inline bool continues_character(char c) {
    return (c & 0xc0) == 0x80;
}

inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

inline bool starts_with(std::string_view text, std::string_view prefix) {
    return text.substr(0, prefix.size()) == prefix;
}

inline std::string_view trimmed(std::string_view text) {
    while (!text.empty() && is_blank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && is_blank(text.back()))
        text.remove_suffix(1);
    return text;
}

/// Removes the first blank-separated word from `text`. Empty if there is none.
inline std::string_view take_word(std::string_view& text) {
    std::size_t first = 0;
    while (first < text.size() && is_blank(text[first]))
        ++first;
    std::size_t last = first;
    while (last < text.size() && !is_blank(text[last]))
        ++last;
    const std::string_view word(text.data() + first, last - first);
    text.remove_prefix(last);
    return word;
}

/// The value of a word of digits, if that is what it is and it fits.
inline std::optional<std::uint64_t> whole_number(std::string_view word) {
    std::uint64_t value = 0;
    const auto [end, failure] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (failure != std::errc() || end != word.data() + word.size())
        return std::nullopt;
    return value;
}

/// As `whole_number`, but only in the spelling that prints back the same: 007 is a name.
inline std::optional<std::uint64_t> plain_number(std::string_view word) {
    return word.size() > 1 && word[0] == '0' ? std::nullopt : whole_number(word);
}

/// Whether a word is a decimal number, with a point or a comma.
bool is_number(std::string_view word);

/// Changes ASCII letters only.
std::string lower_case(std::string_view text);

/// Whether `word` is among the blank-separated `words`.
bool is_one_of(std::string_view word, std::string_view words);

/// Text for an error message: in quotes, printable, and cut short if it is long.
std::string quote(std::string_view text);

/// "'a', 'b' and 'c'".
std::string quoted_list(const std::vector<std::string>& texts);

/// "1 loop" or "2 loops".
std::string counted(std::uint64_t count, std::string_view noun);

} // namespace boost_tww::detail

#endif
