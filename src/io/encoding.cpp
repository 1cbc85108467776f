#include "io/encoding.hpp"

#include "support/text.hpp"

#include <boost/locale/utf.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_tww::detail {

namespace {

namespace utf = boost::locale::utf;

/// The bytes of the character that starts the text, or 0 if there is none.
std::size_t character_length(std::string_view text) {
    const char* at = text.data();
    const utf::code_point point = utf::utf_traits<char>::decode(at, at + text.size());
    return utf::is_valid_codepoint(point) ? static_cast<std::size_t>(at - text.data()) : 0;
}

template <class Unit>
std::optional<std::string> transcode(std::string_view bytes, bool big_endian) {
    std::vector<Unit> units(bytes.size() / sizeof(Unit));
    for (std::size_t i = 0; i < units.size() * sizeof(Unit); ++i) {
        const std::size_t place =
            big_endian ? sizeof(Unit) - 1 - i % sizeof(Unit) : i % sizeof(Unit);
        Unit& unit = units[i / sizeof(Unit)];
        unit = static_cast<Unit>(unit | std::uint32_t{static_cast<unsigned char>(bytes[i])}
                                            << 8 * place);
    }
    std::string text;
    for (auto at = units.begin(); at != units.end();) {
        const utf::code_point point = utf::utf_traits<Unit>::decode(at, units.end());
        if (!utf::is_valid_codepoint(point))
            return std::nullopt;
        append_utf8(text, point);
    }
    return text;
}

} // namespace

std::size_t valid_utf8_length(std::string_view bytes) {
    std::size_t at = 0;
    while (at < bytes.size()) {
        std::uint64_t eight = 0x80;
        if (bytes.size() - at >= sizeof eight)
            std::memcpy(&eight, &bytes[at], sizeof eight);
        const std::size_t length =
            (eight & 0x8080808080808080U) == 0 ? sizeof eight : character_length(bytes.substr(at));
        if (length == 0)
            break;
        at += length;
    }
    return at;
}

bool has_utf8_character(std::string_view bytes) {
    for (; !bytes.empty(); bytes.remove_prefix(1))
        if (character_length(bytes) > 1)
            return true;
    return false;
}

void append_utf8(std::string& text, std::uint32_t code_point) {
    utf::utf_traits<char>::encode(code_point, std::back_inserter(text));
}

std::string from_windows_1252(std::string_view bytes) {
    // The code page is Latin-1 but for the bytes 0x80 to 0x9f.
    constexpr std::u16string_view special = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
    static_assert(special.size() == 32);
    std::string text;
    for (const char c : bytes) {
        const unsigned byte = static_cast<unsigned char>(c);
        append_utf8(text, byte >= 0x80 && byte < 0xa0 ? special[byte - 0x80] : byte);
    }
    return text;
}

std::optional<wide_encoding> detect_wide(std::string_view bytes) {
    using namespace std::string_view_literals;
    if (starts_with(bytes, "\xff\xfe\0\0"sv))
        return wide_encoding{4, false};
    if (starts_with(bytes, "\0\0\xfe\xff"sv))
        return wide_encoding{4, true};
    if (starts_with(bytes, "\xff\xfe") || starts_with(bytes, "\xfe\xff"))
        return wide_encoding{2, bytes[0] == '\xfe'};
    if (bytes.size() >= 4 && (bytes[0] == 0) != (bytes[1] == 0) &&
        (bytes[2] == 0) != (bytes[3] == 0))
        return wide_encoding{2, bytes[0] == 0};
    return std::nullopt;
}

std::optional<std::string> from_wide(std::string_view bytes, wide_encoding encoding) {
    if (bytes.size() % encoding.unit_bytes != 0)
        return std::nullopt;
    return encoding.unit_bytes == 2 ? transcode<char16_t>(bytes, encoding.big_endian)
                                    : transcode<char32_t>(bytes, encoding.big_endian);
}

} // namespace boost_tww::detail
