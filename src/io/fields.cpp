#include "io/fields.hpp"

namespace boost_tww::detail {

std::string quote(std::string_view text) {
    constexpr std::size_t most = 60;
    std::size_t shown = std::min(text.size(), most);
    while (shown > 0 && shown < text.size() && (text[shown] & 0xc0) == 0x80)
        --shown; // not inside a UTF-8 character
    std::string result = "'";
    for (const char c : text.substr(0, shown))
        result += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    return result + (shown < text.size() ? "...'" : "'");
}

std::string counted(std::uint64_t count, std::string_view noun) {
    const std::string number = std::to_string(count) + " ";
    if (count == 1)
        return number + std::string(noun);
    return number + (noun == "vertex" ? "vertices" : std::string(noun) + "s");
}

} // namespace boost_tww::detail
