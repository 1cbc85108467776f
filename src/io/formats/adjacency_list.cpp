#include "io/formats/readers.hpp"
#include "io/rows.hpp"

#include <algorithm>
#include <string_view>
#include <vector>

// A vertex and its neighbours in each row: `a b c` with any separator, `a: b c`, `a: [b, c]` or `a
// -> b, c`.

namespace boost_tww::detail {

namespace {

/// The vertex and the rest of a line that divides them by a colon or an arrow. A colon inside a
/// word is part of a name.
std::optional<std::pair<std::string_view, std::string_view>> split_at_mark(std::string_view line) {
    for (const std::string_view mark : {":", " ->"}) {
        const std::size_t at = line.find(mark);
        if (at == 0 || at == std::string_view::npos)
            continue;
        const std::string_view rest = line.substr(at + mark.size());
        if ((rest.empty() || is_blank(rest[0])) &&
            line.substr(0, at).find_first_of("{,;\t") == std::string_view::npos)
            return std::pair(trimmed(line.substr(0, at)), trimmed(rest));
    }
    return std::nullopt;
}

std::string_view without_quotes(std::string_view name) {
    const bool is_quoted =
        name.size() > 1 && (name[0] == '"' || name[0] == '\'') && name.back() == name[0];
    return is_quoted ? name.substr(1, name.size() - 2) : name;
}

/// The names of a list that may have brackets, and has commas or else blanks between them.
std::vector<std::string_view> listed_names(std::string_view list) {
    constexpr std::string_view punctuation = "]}),; \t";
    list.remove_prefix(std::min(list.find_first_not_of("[{( \t"), list.size()));
    list = list.substr(0, list.find_last_not_of(punctuation) + 1);
    const bool has_commas = list.find(',') != std::string_view::npos;
    std::vector<std::string_view> names;
    while (!list.empty()) {
        const std::size_t quoted_until =
            list[0] == '"' || list[0] == '\'' ? std::min(list.find(list[0], 1), list.size()) : 0;
        const std::size_t end =
            std::min(list.find_first_of(has_commas ? "," : " \t", quoted_until), list.size());
        names.push_back(without_quotes(trimmed(list.substr(0, end))));
        list = trimmed(list.substr(std::min(end + 1, list.size())));
    }
    return names;
}

/// Whether the first lines all have a mark.
bool has_marks(const text_file& file) {
    constexpr int sampled = 200;
    line_reader lines(file);
    int marked = 0;
    for (; marked < sampled && lines.next_content("#%"); ++marked)
        if (!split_at_mark(lines.line()))
            return false;
    return marked > 0;
}

/// Rows with one name hide the separator from a count of the usual one, so it is enough that no row
/// has blanks in its place.
char list_separator(const text_file& file) {
    if (file.separator() != blanks)
        return file.separator();
    char found = blanks;
    for (line_reader lines(file); lines.next_content("#%");) {
        const std::string_view line = lines.line();
        const std::size_t at = line.find_first_of(",;|\" \t");
        if (at != std::string_view::npos && (is_blank(line[at]) || line[at] == '"'))
            return blanks;
        found = at != std::string_view::npos ? line[at] : found;
    }
    return found;
}

} // namespace

// Rows such as `a -> b` are a table of edges, and `a -> b 5` may have a weight.
bool fits_adjacency_list(const text_file& file) {
    return has_marks(file) && opening_line(file).find(" ->") == std::string::npos;
}

edge_listing read_adjacency_list(text_file& file, const read_options& options) {
    edge_listing listing;
    const auto add_row = [&](const std::vector<std::string_view>& names, std::size_t line) {
        const vertex_id from = named_vertex(listing, names[0], file, line, options);
        for (std::size_t i = 1; i < names.size() && !starts_with(names[i], "#"); ++i) {
            if (names[i].find_first_of("{}()") != std::string_view::npos &&
                names[i].find(' ') == std::string_view::npos)
                file.fail(line,
                          quote(names[i]) +
                              " is no name: lists with weights or attributes are not supported");
            if (!names[i].empty())
                listing.edges.emplace_back(from,
                                           named_vertex(listing, names[i], file, line, options));
        }
    };
    if (has_marks(file)) {
        for (line_reader lines(file); lines.next_content("#%");) {
            const auto parts = split_at_mark(lines.line());
            if (!parts)
                lines.fail("expected a vertex, a colon and its neighbours, but found " +
                           quote(lines.line()));
            std::vector<std::string_view> names = listed_names(parts->second);
            names.insert(names.begin(), without_quotes(parts->first));
            add_row(names, lines.number());
        }
    } else {
        row_reader rows(file, list_separator(file));
        if (options.header == header_row::present)
            rows.next_data();
        while (rows.next_data())
            add_row(rows.fields(), rows.lines().number());
    }
    if (listing.names.size() == 0)
        file.fail(0, "the file holds no graph");
    return listing;
}

} // namespace boost_tww::detail
