#ifndef BOOST_TWW_SRC_IO_ENCODING_HPP
#define BOOST_TWW_SRC_IO_ENCODING_HPP

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace boost_tww::detail {

/// The offset of the first byte that is not part of a UTF-8 character, or the size.
std::size_t valid_utf8_length(std::string_view bytes);

/// Whether some bytes form a UTF-8 character beyond ASCII.
bool has_utf8_character(std::string_view bytes);

void append_utf8(std::string& text, std::uint32_t code_point);

std::string from_windows_1252(std::string_view bytes);

/// The layout of UTF-16 or UTF-32 text.
struct wide_encoding {
    std::size_t unit_bytes;
    bool big_endian;
};

/// Goes by the byte-order mark, or by the zeros in a first character from ASCII.
std::optional<wide_encoding> detect_wide(std::string_view bytes);

/// UTF-8, or nothing if the text is damaged.
std::optional<std::string> from_wide(std::string_view bytes, wide_encoding encoding);

} // namespace boost_tww::detail

#endif
