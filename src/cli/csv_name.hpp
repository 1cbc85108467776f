#ifndef BOOST_TWW_SRC_CLI_CSV_NAME_HPP
#define BOOST_TWW_SRC_CLI_CSV_NAME_HPP

#include <algorithm>
#include <string>
#include <string_view>

namespace boost_tww::cli {

/// A spreadsheet runs what starts like a formula, and takes the zeros off 007 or makes a date of
/// 3-4. An apostrophe in front keeps such a name as text. Plain whole numbers come back as they
/// are, and need none.
inline std::string csv_name(const std::string& name, bool is_raw) {
    constexpr std::size_t exact_digits = 15;
    const bool is_whole = name.find_first_not_of("0123456789") == std::string::npos &&
                          name.size() <= exact_digits && (name[0] != '0' || name.size() == 1);
    const bool is_at_risk = std::string_view("=+-@'\t").find(
                                name[std::min(name.find_first_not_of(' '), name.size() - 1)]) !=
                                std::string_view::npos ||
                            (name.find_first_not_of("0123456789.,:/-+eE% ") == std::string::npos &&
                             name.find_first_of("0123456789") != std::string::npos);
    std::string field = is_at_risk && !is_whole && !is_raw ? "\"'" : "\"";
    for (const char c : name)
        field.append(c == '"' ? 2 : 1, c);
    return field + '"';
}

} // namespace boost_tww::cli

#endif
