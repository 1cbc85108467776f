#include "support/text.hpp"

#include <string>
#include <string_view>

namespace boost_tww::detail {

bool is_number(std::string_view word) {
    if (!word.empty() && (word.front() == '-' || word.front() == '+'))
        word.remove_prefix(1);
    return !word.empty() && (is_digit(word.front()) || word.front() == '.') &&
           is_digit(word.back()) &&
           word.find_first_not_of("0123456789.,eE+-") == std::string_view::npos;
}

std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& c : lower)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return lower;
}

bool is_one_of(std::string_view word, std::string_view words) {
    while (!words.empty())
        if (take_word(words) == word)
            return true;
    return false;
}

std::string quote(std::string_view text) {
    constexpr std::size_t most = 60;
    std::size_t shown = std::min(text.size(), most);
    while (shown > 0 && shown < text.size() && continues_character(text[shown]))
        --shown; // not inside a UTF-8 character
    std::string result = "'";
    for (const char c : text.substr(0, shown))
        result += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    return result + (shown < text.size() ? "...'" : "'");
}

std::string quoted_list(const std::vector<std::string>& texts) {
    constexpr std::size_t most = 12;
    std::string list;
    for (std::size_t i = 0; i < std::min(texts.size(), most); ++i)
        list += (i == 0 ? "" : i + 1 == texts.size() ? " and " : ", ") + quote(texts[i]);
    return list + (texts.size() > most ? " and more" : "");
}

std::string counted(std::uint64_t count, std::string_view noun) {
    const std::string number = std::to_string(count) + " ";
    if (count == 1)
        return number + std::string(noun);
    return number + (noun == "vertex" ? "vertices" : std::string(noun) + "s");
}

} // namespace boost_tww::detail
