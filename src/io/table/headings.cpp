#include "io/table/headings.hpp"

#include "support/text.hpp"

#include <algorithm>

namespace boost_tww::detail {

namespace {

std::string bare_heading(std::string_view heading) {
    std::string word = lower_case(heading);
    word.erase(std::remove_if(word.begin(), word.end(),
                              [](char c) { return c == ' ' || c == '_' || c == '-' || c == '#'; }),
               word.end());
    return word;
}

bool has_suffix(std::string_view word, std::string_view suffix) {
    return word.size() > suffix.size() && word.substr(word.size() - suffix.size()) == suffix;
}

} // namespace

std::optional<column_pair> named_ends(const std::vector<std::string>& headings) {
    const auto column_of = [&](std::string_view words) {
        const auto fits = [&](const std::string& heading) {
            std::string word = bare_heading(heading);
            for (const std::string_view suffix : {"id", "name", "node", "vertex"})
                if (has_suffix(word, suffix))
                    word.resize(word.size() - suffix.size());
            return is_one_of(word, words);
        };
        return static_cast<std::size_t>(std::find_if(headings.begin(), headings.end(), fits) -
                                        headings.begin());
    };
    const std::size_t from =
        column_of("source src from origin tail start init u node1 nodea vertex1 id1");
    const std::size_t to =
        column_of("target dst dest to destination head end term v node2 nodeb vertex2 id2");
    return std::max(from, to) < headings.size() ? std::optional(column_pair(from, to))
                                                : std::nullopt;
}

std::optional<column_pair> paired_headings(const std::vector<std::string>& headings) {
    for (std::size_t first = 0; first < headings.size(); ++first) {
        std::string twin = bare_heading(headings[first]);
        if (twin.size() < 3 || (twin.back() != '1' && twin.back() != 'a') ||
            is_data_heading(twin.substr(0, twin.size() - 1)))
            continue;
        ++twin.back();
        const auto is = [&](const std::string& heading) { return bare_heading(heading) == twin; };
        const auto second = static_cast<std::size_t>(
            std::find_if(headings.begin(), headings.end(), is) - headings.begin());
        ++twin.back(); // with a third they are a list
        if (second < headings.size() && std::none_of(headings.begin(), headings.end(), is))
            return column_pair(first, second);
    }
    return std::nullopt;
}

bool is_data_heading(std::string_view heading) {
    const std::string word = bare_heading(heading);
    const auto is_kind_of = [&](std::string_view kind) {
        return word == kind || has_suffix(word, kind);
    };
    return is_one_of(word, "id index idx no nr row edge link x y z lat lon lng long latitude "
                           "longitude dist len km miles minutes time date year "
                           "timestamp value count score demand population people capacity group "
                           "class category color colour size degree") ||
           is_kind_of("distance") || is_kind_of("length") || is_kind_of("weight") ||
           is_kind_of("cost") || is_kind_of("label") || is_kind_of("type") ||
           is_kind_of("relation") || is_kind_of("interaction") || is_kind_of("predicate") ||
           is_kind_of("edgeid") || is_kind_of("linkid") || is_kind_of("interactionid");
}

} // namespace boost_tww::detail
