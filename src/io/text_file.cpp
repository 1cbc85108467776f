#include "io/text_file.hpp"

#include "io/bytes.hpp"
#include "io/encoding.hpp"
#include "io/xml_encoding.hpp"

#include <boost_tww/error.hpp>

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace boost_tww::detail {

namespace {

std::string last_extension(const std::filesystem::path& path) {
    return lower_case(input(path.extension()).name());
}

std::string unpacked_extension(const std::filesystem::path& path) {
    return last_extension(is_one_of(last_extension(path), ".gz .bz2 .xz") ? path.stem() : path);
}

} // namespace

text_file::text_file(const input& source, std::size_t max_bytes)
    : name_(source.name()), extension_(unpacked_extension(source.path())),
      text_(read_bytes(source, max_bytes)) {
    decode();
    while (starts_with(text_, "\xef\xbb\xbf"))
        text_.erase(0, 3);
    if (!text_.empty() && text_.back() == '\x1a')
        text_.pop_back(); // the end-of-file mark of DOS
    for (std::size_t at = text_.find('\r'); at != std::string::npos;
         at = text_.find('\r', at + 1)) {
        if (text_[at + 1] == '\r' && text_[at + 2] == '\n')
            text_[at] = ' '; // converted to CRLF twice
        else if (text_[at + 1] != '\n')
            text_[at] = '\n';
    }
}

void text_file::decode() {
    if (const std::optional<wide_encoding> wide = detect_wide(text_)) {
        std::optional<std::string> narrow = from_wide(text_, *wide);
        if (!narrow)
            fail(0, "is UTF-" + std::to_string(8 * wide->unit_bytes) +
                        " text that is damaged or cut short");
        text_ = std::move(*narrow);
    }
    if (const std::size_t zero = text_.find('\0'); zero != std::string::npos)
        fail(line_at(zero), text_.size() > 262 && text_.compare(257, 5, "ustar") == 0
                                ? "is a tar archive: unpack it first"
                                : "has a zero byte, so it is not a text file");
    const std::size_t valid = valid_utf8_length(text_);
    const std::string declared(declared_encoding(text_));
    if (valid == text_.size()) {
        // Text in another encoding is hardly ever valid UTF-8, but declarations are often wrong.
        if (!declared.empty() && has_utf8_character(text_))
            note("declares the encoding " + quote(declared) + ", but was read as UTF-8");
        return;
    }
    if (!declared.empty()) {
        std::optional<std::string> decoded = from_declared_encoding(text_, declared);
        if (!decoded)
            fail(1, "the encoding " + quote(declared) + " is not supported: save it as UTF-8");
        text_ = std::move(*decoded);
        return;
    }
    if (has_utf8_character(text_))
        fail(line_at(valid), "mixes UTF-8 with another encoding: save it as UTF-8");
    note("is not UTF-8, and was read as Windows-1252");
    text_ = from_windows_1252(text_);
}

void text_file::fail(std::size_t line, const std::string& cause) const {
    throw read_error(name_, line, cause);
}

std::size_t text_file::line_at(std::size_t offset) const {
    return 1 + static_cast<std::size_t>(std::count(text_.data(), text_.data() + offset, '\n'));
}

void line_reader::fail_on(std::string_view word, const char* what) const {
    fail(std::string("expected ") + what +
         (word.empty() ? ", but the line ends" : ", but found " + quote(word)));
}

} // namespace boost_tww::detail
