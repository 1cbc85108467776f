#include "cli/facts.hpp"

#include <boost_tww/decimal.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost_tww::cli {

facts amount(std::int64_t count, const units& of) {
    if (!of.places())
        return of(count);
    const unsigned places = *of.places();
    if (places == 0)
        return count;
    const std::string text = decimal_text(count, places);
    return facts::binary(std::vector<std::uint8_t>(text.begin(), text.end()));
}

std::string as_json(const facts& value) {
    if (value.is_binary())
        return {value.get_binary().begin(), value.get_binary().end()};
    if (!value.is_structured())
        return value.dump(-1, ' ', false, facts::error_handler_t::replace);
    std::string text = value.is_object() ? "{" : "[";
    for (auto entry = value.begin(); entry != value.end(); ++entry) {
        text += entry == value.begin() ? "" : ",";
        text += value.is_object() ? '"' + entry.key() + "\":" : "";
        text += as_json(*entry);
    }
    return text + (value.is_object() ? '}' : ']');
}

std::string readable_word(const facts& value) {
    if (value.is_boolean())
        return value.get<bool>() ? "yes" : "no";
    if (value.is_number_float())
        return std::to_string(value.get<double>());
    if (value.is_string() && value.get<std::string>().find_first_of(" \t\"") == std::string::npos)
        return value.get<std::string>();
    return as_json(value);
}

std::string readable_list(const facts& values) {
    std::string text;
    for (std::size_t i = 0; i < std::min(values.size(), most_listed); ++i)
        text += (i == 0 ? "" : " ") + readable_word(values[i]);
    if (values.size() > most_listed)
        text += " (and " + std::to_string(values.size() - most_listed) + " more: --json lists all)";
    return text;
}

std::string render(const facts& all, bool json) {
    if (json)
        return as_json(all) + "\n";
    std::string text;
    for (const auto& [key, value] : all.items()) {
        std::string label = key;
        std::replace(label.begin(), label.end(), '_', ' ');
        text += padded(label);
        if (value.empty())
            text += key == "holds" ? "unknown" : "none";
        else if (value.is_object())
            for (const auto& [name, vertex] : value.items())
                text += (text.back() == ' ' ? "" : ", ") + name + " = " + readable_word(vertex);
        else
            text += value.is_array() ? readable_list(value) : readable_word(value);
        text += '\n';
    }
    return text;
}

std::string padded(std::string word) {
    constexpr std::size_t width = 13;
    word.resize(std::max(width, word.size() + 1), ' ');
    return word;
}

std::string percent(double part) {
    constexpr std::int64_t whole = 10'000;
    const std::int64_t count = std::llround(part * whole);
    return decimal_text(
               part > 0 && part < 1 ? std::clamp<std::int64_t>(count, 1, whole - 1) : count, 2) +
           "%";
}

} // namespace boost_tww::cli
