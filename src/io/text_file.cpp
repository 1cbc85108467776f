#include "io/text_file.hpp"

#include "support/machine.hpp"
#include <boost_tww/error.hpp>

#include <filesystem>
#include <fstream>
#include <system_error>
#include <vector>

namespace boost_tww::detail {

text_file::text_file(const input& source, std::size_t max_bytes) : name_(source.path().string()) {
    std::ifstream file;
    if (source.stream() == nullptr) {
        file.open(source.path(), std::ios::binary);
        if (!file)
            fail(0, "cannot be opened: " + std::generic_category().message(errno));
    }
    std::istream& in = source.stream() == nullptr ? file : *source.stream();
    std::error_code ignored;
    if (const auto size = std::filesystem::file_size(source.path(), ignored);
        !ignored && size <= max_bytes)
        reserve_large(text_, size);
    std::vector<char> block(1 << 16);
    while (in.read(block.data(), 1 << 16) || in.gcount() > 0) {
        text_.append(block.data(), static_cast<std::size_t>(in.gcount()));
        if (text_.size() > max_bytes)
            fail(0, "is longer than the limit of " + counted(max_bytes, "byte"));
    }
    if (in.bad())
        fail(0, "cannot be read");
}

void text_file::fail(std::size_t line, const std::string& cause) const {
    throw read_error(name_, line, cause);
}

void line_reader::fail_on(std::string_view word, const char* what) const {
    fail(std::string("expected ") + what +
         (word.empty() ? ", but the line ends" : ", but found " + quote(word)));
}

} // namespace boost_tww::detail
