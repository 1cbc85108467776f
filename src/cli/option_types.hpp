#ifndef BOOST_TWW_SRC_CLI_OPTION_TYPES_HPP
#define BOOST_TWW_SRC_CLI_OPTION_TYPES_HPP

#include <boost_tww/decimal.hpp>

#include <CLI/CLI.hpp>

#include <cerrno>
#include <charconv>
#include <cstdlib>
#include <optional>
#include <string>
#include <utility>
#include <vector>

// The kinds of value that options take: files, names from a list, and numbers.

namespace boost_tww::cli {

template <class T>
using spellings = std::vector<std::pair<std::string, T>>;

/// An empty path would pass for an option that was not given.
inline CLI::Option* add_file(CLI::App& app, const std::string& name, std::string& target,
                             const std::string& help) {
    return app.add_option(name, target, help)
        ->type_name("FILE")
        ->check([](const std::string& path) { return path.empty() ? "the path is empty" : ""; });
}

template <class T>
CLI::Option* add_choice(CLI::App& app, const std::string& name, T& target,
                        const spellings<T>& choices, const std::string& help) {
    std::string listed;
    for (const auto& choice : choices)
        listed += (listed.empty() ? "" : ", ") + choice.first;
    const auto store = [=, &target](const std::string& word) {
        for (const auto& [spelling, value] : choices)
            if (spelling == word) {
                target = value;
                return;
            }
        throw CLI::ValidationError(name, "'" + word + "' is none of " + listed);
    };
    return app.add_option_function<std::string>(name, store, help + ": " + listed)
        ->type_name("NAME");
}

template <class T>
std::from_chars_result parse_number(const std::string& word, T& value) {
    return std::from_chars(word.data(), word.data() + word.size(), value);
}

/// libc++ has no `from_chars` for floating point. The program keeps the C locale.
inline std::from_chars_result parse_number(const std::string& word, double& value) {
    char* stop = nullptr;
    errno = 0;
    value = std::strtod(word.c_str(), &stop);
    const bool is_plain = stop != word.c_str() && word.find_first_of(" \txX") == std::string::npos;
    return {stop, !is_plain         ? std::errc::invalid_argument
                  : errno == ERANGE ? std::errc::result_out_of_range
                                    : std::errc()};
}

/// CLI11's own conversion reads 010 as octal and lets a negative number wrap around.
template <class T>
T checked_number(const std::string& name, const std::string& word, T least) {
    T value{};
    const auto [stop, failure] = parse_number(word, value);
    if (failure == std::errc::result_out_of_range)
        throw CLI::ValidationError(name, word + " is out of range");
    if (failure != std::errc() || stop != word.data() + word.size() || !(value >= least))
        throw CLI::ValidationError(
            name, "'" + word + "' is not " + (std::is_integral_v<T> ? "a whole" : "a") + " number" +
                      (least < 0 ? "" : " of at least " + std::to_string(static_cast<int>(least))));
    return value;
}

inline decimal checked_decimal(const std::string& name, const std::string& word,
                               bool may_be_negative = false) {
    const std::optional<decimal> value = decimal::parse(word);
    if (!value || (value->is_negative() && !may_be_negative))
        throw CLI::ValidationError(name, "'" + word + "' is not a number" +
                                             (may_be_negative ? "" : " of at least 0"));
    return *value;
}

template <class T, class Store>
CLI::Option* add_number(CLI::App& app, const std::string& name, T least, Store store,
                        const std::string& help) {
    const auto parse = [=](const std::string& word) { store(checked_number(name, word, least)); };
    return app.add_option_function<std::string>(name, parse, help)->type_name("N");
}

template <class T>
auto into(T& target) {
    return [&target](auto value) { target = value; };
}

} // namespace boost_tww::cli

#endif
