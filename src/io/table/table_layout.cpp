#include "io/table/table_layout.hpp"

#include "io/table/table_counts.hpp"
#include "io/table/table_evidence.hpp"

#include <limits>
#include <set>
#include <tuple>

namespace boost_tww::detail {

namespace {

using row = sampled_row;

void read_comment(std::string_view comment, table_layout& layout, bool& konect) {
    const std::string text = lower_case(comment);
    std::string_view rest = text;
    const std::string_view mark = take_word(rest);
    const std::string_view first = take_word(rest);
    if (mark == "%" && is_one_of(first, "sym asym bip")) {
        konect = true;
        layout.directed = first == "asym";
        layout.two_sided = first == "bip";
    } else if (konect && whole_number(first)) {
        layout.edges = whole_number(first);
        layout.vertices = whole_number(take_word(rest));
        layout.vertices = layout.two_sided && layout.vertices
                              ? *layout.vertices + whole_number(take_word(rest)).value_or(0)
                              : layout.vertices;
    } else if (first == "nodes:") {
        layout.vertices = whole_number(take_word(rest));
        layout.edges = take_word(rest) == "edges:" ? whole_number(take_word(rest)) : std::nullopt;
    } else if (first == "directed") {
        layout.directed = true;
    }
}

class layout_finder {
public:
    layout_finder(text_file& file, char separator, const read_options& options)
        : file_(file), separator_(separator), options_(options) {
        bool konect = false;
        for (row_reader rows(file, separator); rows_.size() < sampled_rows && rows.next();) {
            if (!rows.is_comment()) {
                has_attributes_ = has_attributes_ || is_attributes(rows[2]);
                rows_.push_back(
                    {{rows.fields().begin(), rows.fields().end()}, rows.lines().number()});
                drop_remarks(rows_.back().fields);
            } else if (rows_.empty()) {
                read_comment(rows.lines().line(), layout_, konect);
                last_comment_ = {split_comment(rows.lines().line()), rows.lines().number()};
            }
        }
        layout_.is_certain = konect || layout_.edges || options.format != graph_format::automatic;
    }

    table_layout run() {
        if (rows_.empty())
            return layout_;
        const header_row header = options_.header;
        std::size_t at = header == header_row::absent ? 0 : count_titles();
        if (header != header_row::absent && read_counts(file_, separator_, header, layout_)) {
            while (at < rows_.size() && rows_[at].line < layout_.first_line)
                ++at;
        } else {
            if (header == header_row::automatic && !options_.columns)
                refuse_matrix(file_, from(at));
            const std::optional<std::size_t> named = row_with_given_headings();
            if (named || header == header_row::present ||
                (header == header_row::automatic && is_header(at)))
                at = take_header(named.value_or(at));
            else
                at = start_without_header(at);
        }
        choose_ends(from(at));
        if (options_.edge_values && !(has_attributes_ && layout_.header.empty()))
            choose_values(*options_.edge_values, from(at));
        return layout_;
    }

private:
    [[noreturn]] void fail(const row& r, const std::string& cause) const {
        file_.fail(r.line, cause);
    }

    span<row> from(std::size_t at) const { return {rows_.data() + at, rows_.size() - at}; }
    span<row> below(std::size_t at) const { return from(at + 1); }

    /// Between blanks, the attributes of NetworkX or a remark may follow the ends.
    void drop_remarks(std::vector<std::string>& fields) const {
        for (std::size_t i = 2; separator_ == blanks && i < fields.size(); ++i)
            if (starts_with(fields[i], "{") || starts_with(fields[i], "#"))
                fields.resize(i);
    }

    std::vector<std::string> split_comment(std::string_view line) const {
        std::vector<std::string> fields;
        for (line = trimmed(trimmed(line).substr(1)); !line.empty();) {
            const std::size_t end =
                std::min(separator_ == blanks ? line.find_first_of(" \t") : line.find(separator_),
                         line.size());
            fields.emplace_back(trimmed(line.substr(0, end)));
            line = line.substr(std::min(end + 1, line.size()));
            line = separator_ == blanks ? trimmed(line) : line;
        }
        return fields;
    }

    /// The first row that has a heading which the caller gave.
    std::optional<std::size_t> row_with_given_headings() const {
        constexpr std::size_t most_titles = 5;
        for (std::size_t at = 0; options_.columns && at < std::min(most_titles, rows_.size()); ++at)
            for (const std::string& given : {options_.columns->first, options_.columns->second})
                if (!whole_number(given) && !columns_headed(rows_[at].fields, given).empty())
                    return at;
        return std::nullopt;
    }

    void note_title(std::size_t at) const {
        if (at > 0)
            file_.note("what comes before line " + std::to_string(rows_[at].line) +
                       " was taken for a title");
    }

    /// Both return the first row of data.
    std::size_t take_header(std::size_t at) {
        row& first = rows_[at];
        if (first.is_single())
            fail(first, "a header must name two columns");
        if (has_row_names(at))
            first.fields.insert(first.fields.begin(), "");
        layout_.header = first.fields;
        layout_.header_line = first.line;
        layout_.first_line = first.line + 1;
        note_title(at);
        return at + 1;
    }

    /// Whether words name the two ends, with nothing but data before them.
    static bool heads_columns(const std::vector<std::string>& words) {
        const std::optional<column_pair> ends = named_ends(words);
        for (std::size_t i = 0; ends && i < std::max(ends->first, ends->second); ++i)
            if (kind_of_heading(words[i]) == heading_kind::unknown)
                return false;
        return ends.has_value();
    }

    std::size_t start_without_header(std::size_t at) {
        at = at > 0 && is_title(at - 1) ? at : 0;
        layout_.first_line = rows_[at].line;
        note_title(at);
        // A comment with a field for each column heads them. Between blanks it may be a mere
        // sentence.
        const std::vector<std::string>& words = last_comment_.fields;
        if (words.size() == rows_[at].fields.size() && words.size() > 1 &&
            (options_.columns ||
             (separator_ == blanks ? heads_columns(words) : words.size() > 2))) {
            layout_.header = words;
            layout_.header_line = last_comment_.line;
        }
        return at;
    }

    std::size_t given_column(const std::string& given, span<row> data) const {
        std::size_t width = layout_.header.size();
        for (const row& r : data)
            width = std::max(width, r.fields.size());
        // Numbers count first, since pandas heads its columns 0, 1 and so on.
        if (const auto column = column_numbered(given, width))
            return *column;
        if (const auto column = find_column(file_, layout_.header, given, width))
            return *column;
        file_.fail(0, "there is no column " + quote(given) + ": the table has " +
                          (layout_.header.empty() ? counted(width, "column") + " and no header"
                                                  : quoted_list(layout_.header)));
    }

    void choose_values(const std::string& given, span<row> data) {
        layout_.values = given_column(given, data);
        if (layout_.values == layout_.from || layout_.values == layout_.to)
            file_.fail(0, "the column " + quote(given) +
                              " holds an end of the edges: name the two "
                              "ends with read_options::columns");
    }

    /// The ends that the headings give. Words other than from and to do not outweigh first columns
    /// that share their names.
    std::optional<column_pair> headed_ends(span<row> data, std::size_t first) const {
        const std::vector<std::string>& header = layout_.header;
        if (const std::optional<column_pair> named = named_ends(header))
            return named;
        std::optional<column_pair> ends = paired_headings(header);
        if (ends && ends != column_pair(first, first + 1) &&
            !share_names(data, ends->first, ends->second))
            ends.reset();
        if (const auto sides = columns_of(header, heading_kind::site, heading_kind::target);
            !ends && sides && kind_of_heading(header[sides->second]) != heading_kind::number)
            ends = std::minmax(sides->first, sides->second);
        if (ends && ends->second > first + 1 && share_names(data, first, first + 1) &&
            kind_of_heading(header[first]) == heading_kind::unknown && ends->first != first + 1)
            ends.reset();
        return ends;
    }

    void choose_ends(span<row> data) {
        // A first column without a name is an index, as pandas and R write it.
        // One that the caller takes the lengths from is no end either.
        const std::vector<std::string>& header = layout_.header;
        const std::size_t skip =
            header.size() > 2 && (header[0].empty() ||
                                  (options_.edge_values &&
                                   lower_case(header[0]) == lower_case(*options_.edge_values)))
                ? 1
                : 0;
        column_pair ends(skip, skip + 1);
        if (options_.columns) {
            ends = {given_column(options_.columns->first, data),
                    given_column(options_.columns->second, data)};
            if (ends.first == ends.second)
                file_.fail(0, "the two ends of an edge must be different columns");
            layout_.is_certain = true;
        } else if (const std::optional<column_pair> headed = headed_ends(data, skip)) {
            ends = *headed;
        } else if (layout_.header.empty() && !data.empty() && has_arrow(data[0])) {
            ends.second = 2;
            layout_.directed = data[0].fields[1].find('>') != std::string::npos;
        } else if (!layout_.is_certain) {
            ends = usual_ends(file_, data, header, skip);
        }
        if (!options_.columns && (options_.two_sided || options_.directed) && !named_ends(header) &&
            ends.second < header.size() &&
            puts_targets_first(header[ends.first], header[ends.second]))
            std::swap(ends.first, ends.second);
        note_lists_and_flags(file_, data, header, ends);
        std::tie(layout_.from, layout_.to) = ends;
        if (std::max(ends.first, ends.second) < header.size())
            file_.note(
                "line " + std::to_string(layout_.header_line) + " is a header: " +
                (options_.two_sided ? "the sites and the targets are in" : "edges run between") +
                " the columns " + quoted_list({header[ends.first], header[ends.second]}));
    }

    /// R names the rows in a first column that has no heading.
    bool has_row_names(std::size_t at) const {
        std::set<std::string_view> names;
        bool counting = true;
        for (const row& r : below(at)) {
            if (r.fields.size() != rows_[at].fields.size() + 1 || !names.insert(r.fields[0]).second)
                return false;
            counting = counting && r.fields[0] == std::to_string(names.size());
        }
        if (names.size() > 1 && !counting)
            fail(rows_[at], "the rows have one field more than the header, and the first may be a "
                            "row name: give every column a heading");
        return names.size() > 1;
    }

    /// Such as `a -> b`, perhaps with a number after it.
    static bool has_arrow(const row& r) {
        return r.fields.size() >= 3 && is_one_of(r.fields[1], "- -- -> --> <-> =>") &&
               (r.fields.size() == 3 || (r.is_numeric(3) && !whole_number(r.fields[3])));
    }

    bool is_numeric_below(std::size_t at, std::size_t column) const {
        const span<row> rows = below(at);
        const auto is = [&](const row& r) { return r.is_numeric(column); };
        const auto fits = [&](const row& r) { return r.is_single() || is(r) || r.is_gap(column); };
        return !rows.empty() &&
               (is(rows[0]) || (column > 1 && std::any_of(rows.begin(), rows.end(), is))) &&
               std::all_of(rows.begin(), rows.end(), fits);
    }

    /// The rows before the one that is either the header or the first edge.
    std::size_t count_titles() const {
        constexpr std::size_t most = 5;
        for (std::size_t at = 1; at < std::min(most, rows_.size()) && !named_ends(rows_[0].fields);
             ++at) {
            if (rows_[at - 1].is_numeric(0))
                break;
            // A title may have fields too: its words, or the names of groups of columns.
            const bool no_edge = separator_ == blanks || rows_[at - 1].is_single() ||
                                 rows_[at - 1].fields[1].empty();
            if (named_ends(rows_[at].fields) && no_edge && !recurs(rows_[at], 1000))
                return at;
        }
        std::size_t at = 0;
        while (at < most && at + 1 < rows_.size() && rows_[at].is_single() &&
               !rows_[at].is_numeric(0))
            ++at;
        return rows_[at].is_single() ? 0 : at;
    }

    /// Whether a single field above the edges is a title rather than a vertex.
    bool is_title(std::size_t at) const {
        return is_numeric_below(at, 0) || rows_[at + 1].line > rows_[at].line + 1;
    }

    /// Whether one of a row's first two fields names a vertex in a different row below it.
    bool recurs(const row& r, std::size_t most_rows) const {
        for (row_reader rows(file_, separator_); most_rows > 0 && rows.next(); --most_rows) {
            if (rows.lines().number() <= r.line ||
                (rows[0] == r.fields[0] && rows[1] == r.fields[1]))
                continue;
            for (const std::string_view name : {rows[0], rows[1]})
                if (name == r.fields[0] || name == r.fields[1])
                    return true;
        }
        return false;
    }

    /// Whether a row has the words of a header. Names such as town1 and town2 are none if the next
    /// row goes on with town3.
    bool has_end_headings(std::size_t at) const {
        const std::vector<std::string>& fields = rows_[at].fields;
        if (named_ends(fields) || columns_of(fields, heading_kind::site, heading_kind::target))
            return true;
        const std::optional<column_pair> pair = paired_headings(fields);
        if (!pair || fields.size() == 2 || rows_[at].is_numeric(0) || rows_[at].is_numeric(2))
            return false;
        const std::string& word = fields[pair->first];
        return below(at).empty() || below(at)[0].is_gap(pair->first) ||
               !starts_with(below(at)[0].fields[pair->first], word.substr(0, word.size() - 1));
    }

    bool is_header(std::size_t at) const {
        const row& r = rows_[at];
        if (r.is_single())
            return false;
        if (r.fields[0].empty() || (has_end_headings(at) && !recurs(r, 1000)))
            return true;
        // pandas numbers the columns that have no names.
        if (r.fields[0] == "0" && r.fields[1] == "1" && !below(at).empty() &&
            !below(at)[0].is_numeric(0) && !recurs(r, 1000))
            return true;
        if (r.is_numeric(0) || r.is_numeric(1))
            return false;
        for (std::size_t column = 0; column < r.fields.size(); ++column)
            if (!r.is_gap(column) && !r.is_numeric(column) && is_numeric_below(at, column) &&
                !recurs(r, 1000))
                return true;
        const std::size_t last = r.fields.size() - 1;
        const bool has_data =
            last > 1 && (r.is_numeric(last) || r.is_gap(last) || is_attributes(r.fields[last]));
        if (separator_ != blanks && !has_data && at + 2 < rows_.size() &&
            !recurs(r, std::numeric_limits<std::size_t>::max()))
            fail(r, quote(r.fields[0]) + " and " + quote(r.fields[1]) +
                        " occur nowhere else, so this row may be a header or an edge: say which "
                        "with header_row::present or header_row::absent");
        return false;
    }

    text_file& file_;
    char separator_;
    const read_options& options_;
    bool has_attributes_ = false;
    row last_comment_{}; // above the rows
    std::vector<row> rows_;
    table_layout layout_;
};

} // namespace

table_layout find_layout(text_file& file, char separator, const read_options& options) {
    return layout_finder(file, separator, options).run();
}

} // namespace boost_tww::detail
