#include "io/headings.hpp"

#include "support/text.hpp"

#include <boost_tww/detail/table_rules.hpp>
#include <boost_tww/error.hpp>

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

/// Without what follows the word in `source_id` or `Site Name`.
std::string heading_stem(std::string_view heading) {
    std::string word = bare_heading(heading);
    for (const std::string_view suffix : {"id", "name", "node", "vertex"})
        if (has_suffix(word, suffix))
            word.resize(word.size() - suffix.size());
    return word;
}

struct heading_words {
    heading_kind kind;
    std::string_view words;
    std::string_view stems;   // which id or name may follow
    std::string_view endings; // as in road_length
};

/// Of two kinds that have a word, the first counts.
constexpr heading_words vocabulary[] = {
    {heading_kind::number,
     "dist len km miles meters metres minutes seconds hours time traveltime duration value "
     "count score demand population pop people capacity size degree",
     "", "distance length weight cost"},
    {heading_kind::remark, "", "",
     "label relation interaction interactiontype predicate edgeid linkid interactionid"},
    {heading_kind::id, "id index idx no nr row", "", ""},
    {heading_kind::x, "x lon lng long longitude easting", "", ""},
    {heading_kind::y, "y lat latitude northing", "", ""},
    {heading_kind::site, "", "site facility candidate store depot warehouse supplier station", ""},
    {heading_kind::target, "", "target demand demandpoint customer client zone tract", ""},
    {heading_kind::from, "",
     "source src from origin tail start init u node1 nodea vertex1 id1 startv input ozone fromzone "
     "originzone",
     ""},
    {heading_kind::to, "",
     "target dst dest to destination head end term v node2 nodeb vertex2 id2 endv dzone tozone "
     "destinationzone",
     ""}};

bool is_among(std::string_view heading, const heading_words& known) {
    const std::string word = bare_heading(heading);
    for (std::string_view rest = known.endings; !rest.empty();)
        if (const std::string_view end = take_word(rest); word == end || has_suffix(word, end))
            return true;
    return is_one_of(word, known.words) || is_one_of(heading_stem(heading), known.stems);
}

bool is_of_kind(std::string_view heading, heading_kind kind) {
    return std::any_of(std::begin(vocabulary), std::end(vocabulary), [&](const heading_words& w) {
        return w.kind == kind && is_among(heading, w);
    });
}

} // namespace

heading_kind kind_of_heading(std::string_view heading) {
    for (const heading_words& known : vocabulary)
        if (is_among(heading, known))
            return known.kind;
    return heading_kind::unknown;
}

std::optional<column_pair> columns_of(const std::vector<std::string>& headings, heading_kind first,
                                      heading_kind second) {
    column_pair found(0, 0);
    while (found.first < headings.size() && !is_of_kind(headings[found.first], first))
        ++found.first;
    while (found.second < headings.size() && !is_of_kind(headings[found.second], second))
        ++found.second;
    return std::max(found.first, found.second) < headings.size() ? std::optional(found)
                                                                 : std::nullopt;
}

std::optional<column_pair> paired_headings(const std::vector<std::string>& headings) {
    for (std::size_t first = 0; first < headings.size(); ++first) {
        std::string twin = bare_heading(headings[first]);
        if (twin.size() < 3 || (twin.back() != '1' && twin.back() != 'a') ||
            is_of_kind(twin.substr(0, twin.size() - 1), heading_kind::number) ||
            is_one_of(twin.substr(0, twin.size() - 1),
                      "lat lon lng long latitude longitude label type date year group class"))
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

// One word alone decides only if it can mean nothing else: a station may be a site or a target.
bool puts_targets_first(std::string_view first, std::string_view second) {
    const bool is_site = is_of_kind(first, heading_kind::site);
    const bool is_target = is_of_kind(second, heading_kind::target);
    return (is_of_kind(first, heading_kind::target) && is_of_kind(second, heading_kind::site)) ||
           (!is_target && is_one_of(heading_stem(first), "target demand demandpoint")) ||
           (!is_site && is_one_of(heading_stem(second), "site facility candidate"));
}

std::vector<std::size_t> columns_headed(const std::vector<std::string>& headings,
                                        std::string_view heading) {
    const bool is_exact = std::find(headings.begin(), headings.end(), heading) != headings.end();
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < headings.size(); ++column)
        if (is_exact ? headings[column] == heading
                     : lower_case(headings[column]) == lower_case(heading))
            columns.push_back(column);
    return columns;
}

std::optional<std::size_t> column_numbered(std::string_view number, std::size_t width) {
    const std::uint64_t place = whole_number(number).value_or(0);
    return place > 0 && place <= width ? std::optional<std::size_t>(place - 1) : std::nullopt;
}

std::optional<std::size_t> column_meant(const std::vector<std::string>& headings,
                                        std::string_view wanted) {
    const std::vector<std::size_t> columns = columns_headed(headings, wanted);
    if (columns.size() > 1)
        throw invalid_input("two columns have the heading " + quote(wanted) +
                            ": give the number of one");
    return columns.empty() ? column_numbered(wanted, headings.size()) : columns[0];
}

std::optional<std::size_t> find_column(const text_file& file,
                                       const std::vector<std::string>& headings,
                                       std::string_view wanted, std::size_t width) try {
    const std::optional<std::size_t> column = column_meant(headings, wanted);
    return column ? column : column_numbered(wanted, width);
} catch (const invalid_input& fault) {
    file.fail(0, fault.what());
}

bool is_length_heading(std::string_view heading) {
    const std::string name = lower_case(heading);
    for (std::string_view words = "len dist time minutes weight cost km"; !words.empty();)
        if (name.find(take_word(words)) != std::string::npos)
            return true;
    return name == "3"; // the third column of a table without headings
}

std::optional<std::string> fault_as_matrix(const std::vector<std::string>& headings) {
    std::optional<column_pair> ends = named_ends(headings);
    if (!ends)
        ends = columns_of(headings, heading_kind::site, heading_kind::target);
    if (!ends || ends->first == ends->second)
        return std::nullopt;
    // Sites may be called u and v, or Head and Tail, so it takes a further sign.
    bool is_clear = has_suffix(bare_heading(headings[ends->first]), "id") &&
                    has_suffix(bare_heading(headings[ends->second]), "id");
    for (std::size_t column = 0; column < headings.size(); ++column)
        is_clear = is_clear || (column != ends->first && column != ends->second &&
                                kind_of_heading(headings[column]) == heading_kind::number);
    if (!is_clear)
        return std::nullopt;
    return "the columns " + quoted_list({headings[ends->first], headings[ends->second]}) +
           " show a row for each pair, and not a matrix: read it as pairs, with "
           "read_options::two_sided";
}

std::string column_name(const std::vector<std::string>& headings, std::size_t column) {
    return column < headings.size() && !headings[column].empty() ? headings[column]
                                                                 : std::to_string(column + 1);
}

} // namespace boost_tww::detail
