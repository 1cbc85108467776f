#include "io/text_file.hpp"

#include <boost_tww/parse_formula.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace boost_tww {

formula read_formula(const input& source) {
    constexpr std::size_t most_bytes = 100 * max_formula_size; // ample for long names and blanks
    const detail::text_file file(source, most_bytes);
    const std::string_view text =
        file.text().substr(0, file.text().find_last_not_of(" \t\r\n") + 1);
    try {
        return parse_formula(text);
    } catch (const formula_error& fault) {
        std::size_t line = 1;
        std::size_t column = 1;
        std::size_t characters = 1;
        for (const char c : text) {
            if (detail::continues_character(c))
                continue;
            if (characters++ == fault.column())
                break;
            line += c == '\n' ? 1 : 0;
            column = c == '\n' ? 1 : column + 1;
        }
        const std::string_view message = fault.what();
        file.fail(line, "column " + std::to_string(column) +
                            std::string(message.substr(message.find(':'))));
    } catch (const invalid_input& fault) {
        file.fail(0, fault.what());
    }
}

} // namespace boost_tww
