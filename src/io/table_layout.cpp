#include "io/table_layout.hpp"

#include <boost_tww/detail/ragged.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

struct row {
    std::vector<std::string> fields;
    std::size_t line;

    bool is_single() const {
        return std::count(fields.begin(), fields.end(), "") + 1 >=
               static_cast<std::ptrdiff_t>(fields.size());
    }
    bool is_numeric(std::size_t column) const {
        return column < fields.size() && is_number(fields[column]);
    }
};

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

/// The columns that a row names in the usual words for the ends of an edge.
std::optional<std::pair<std::size_t, std::size_t>> named_ends(const row& r) {
    const auto column_of = [&](std::string_view words) {
        return static_cast<std::size_t>(
            std::find_if(r.fields.begin(), r.fields.end(),
                         [&](const std::string& field) {
                             std::string word = lower_case(field);
                             word.erase(std::remove_if(word.begin(), word.end(),
                                                       [](char c) {
                                                           return c == ' ' || c == '_' || c == '-';
                                                       }),
                                        word.end());
                             for (const std::string_view suffix : {"id", "name", "node", "vertex"})
                                 if (word.size() > suffix.size() &&
                                     word.substr(word.size() - suffix.size()) == suffix)
                                     word.resize(word.size() - suffix.size());
                             return is_one_of(word, words);
                         }) -
            r.fields.begin());
    };
    const std::size_t from =
        column_of("source src from origin tail start u node1 nodea vertex1 id1");
    const std::size_t to =
        column_of("target dst dest to destination head end v node2 nodeb vertex2 id2");
    return std::max(from, to) < r.fields.size() ? std::optional(std::pair(from, to)) : std::nullopt;
}

class layout_finder {
public:
    layout_finder(text_file& file, char separator) : file_(file), separator_(separator) {

        bool konect = false;
        for (row_reader rows(file, separator); rows_.size() < sample && rows.next();) {
            if (!rows.is_comment())
                rows_.push_back(
                    {{rows.fields().begin(), rows.fields().end()}, rows.lines().number()});
            else if (rows_.empty())
                read_comment(rows.lines().line(), layout_, konect);
        }
    }

    table_layout run(header_row header) {
        if (header == header_row::absent || rows_.empty())
            return layout_;
        std::size_t at = count_titles();
        if (header == header_row::automatic)
            refuse_matrix(at);
        row& first = rows_[at];
        if (header == header_row::present || is_header(at)) {
            if (has_row_names(at))
                first.fields.insert(first.fields.begin(), "");
            layout_.header = first.fields;
            // A first column without a name is an index, as pandas and R write it.
            const std::size_t skip = first.fields[0].empty() && first.fields.size() > 2 ? 1 : 0;
            std::tie(layout_.from, layout_.to) =
                named_ends(first).value_or(std::pair(skip, skip + 1));
            if (first.is_single())
                fail(first, "a header must name two columns");
            file_.note("line " + std::to_string(first.line) +
                       " is a header: edges run between the columns " +
                       quote(first.fields[layout_.from]) + " and " +
                       quote(first.fields[layout_.to]));
            layout_.first_line = first.line + 1;
        } else {
            at = at > 0 && is_title(at - 1) ? at : 0;
            layout_.first_line = rows_[at].line;
            if (has_arrows(at)) {
                layout_.to = 2;
                layout_.directed = rows_[at].fields[1].find('>') != std::string::npos;
            }
        }
        if (at > 0)
            file_.note("what comes before line " + std::to_string(rows_[at].line) +
                       " was taken for a title");
        return layout_;
    }

private:
    static constexpr std::size_t sample = 200;

    [[noreturn]] void fail(const row& r, const std::string& cause) const {
        file_.fail(r.line, cause);
    }

    span<row> below(std::size_t at) const { return {rows_.data() + at + 1, rows_.size() - at - 1}; }

    /// A matrix of numbers has as many rows as columns, and either zeros on its diagonal or the
    /// same names along its top and its side.
    void refuse_matrix(std::size_t at) const {
        const std::vector<std::string>& top = rows_[at].fields;
        const auto is_zero = [](const std::string& field) {
            return is_number(field) && field.find_first_of("123456789") == std::string::npos;
        };
        const std::size_t rows = rows_.size() - at;
        const bool square =
            rows >= 3 && (rows == top.size() || (rows_.size() == sample && rows < top.size()));
        bool zeros = square;
        bool names = square;
        bool zeros_below = rows >= 4 && (rows == top.size() + 1 || rows == top.size());
        const std::size_t skip = top[0].empty() ? 1 : 0;
        for (std::size_t i = 0; i < rows && (zeros || names || zeros_below); ++i) {
            const std::vector<std::string>& fields = rows_[at + i].fields;
            if (fields.size() != top.size())
                return;
            zeros = zeros && is_zero(fields[i]);
            names = names && (i == 0 || (fields[0] == top[i] && is_number(fields[1])));
            zeros_below = zeros_below && (i == 0 || is_zero(fields[i - 1 + skip]));
        }
        if (zeros || names || zeros_below)
            fail(rows_[at], "this looks like an adjacency matrix, which is not supported: list one "
                            "edge in each row");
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

    /// Rows such as `a -> b`, or those of a SIF file, have the kind of the edge in the middle.
    bool has_arrows(std::size_t at) const {
        const std::vector<std::string>& fields = rows_[at].fields;
        return fields.size() == 3 &&
               (is_one_of(fields[1], "- -- -> --> <-> =>") || file_.extension() == ".sif");
    }

    bool is_numeric_below(std::size_t at, std::size_t column) const {
        const auto fits = [&](const row& r) { return r.is_single() || r.is_numeric(column); };
        return at + 1 < rows_.size() && rows_[at + 1].is_numeric(column) &&
               std::all_of(rows_.data() + at + 1, rows_.data() + rows_.size(), fits);
    }

    /// The rows before the one that is either the header or the first edge.
    std::size_t count_titles() const {
        constexpr std::size_t most = 5;
        for (std::size_t at = 1; at < std::min(most, rows_.size()) && !named_ends(rows_[0]); ++at) {
            if (rows_[at - 1].is_numeric(0))
                break;
            // A title may have fields too: its words, or the names of groups of columns.
            const bool no_edge = separator_ == blanks || rows_[at - 1].is_single() ||
                                 rows_[at - 1].fields[1].empty();
            if (named_ends(rows_[at]) && no_edge && !recurs(rows_[at], 1000))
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

    bool is_header(std::size_t at) const {
        const row& r = rows_[at];
        if (r.is_single())
            return false;
        if (r.fields[0].empty() || (named_ends(r) && !recurs(r, 1000)))
            return true;
        // pandas numbers the columns that have no names.
        if (r.fields[0] == "0" && r.fields[1] == "1" && !below(at).empty() &&
            !below(at)[0].is_numeric(0) && !recurs(r, 1000))
            return true;
        if (r.is_numeric(0) || r.is_numeric(1))
            return false;
        for (std::size_t column = 0; column < r.fields.size(); ++column)
            if (!r.fields[column].empty() && !r.is_numeric(column) &&
                is_numeric_below(at, column) && !recurs(r, 1000))
                return true;
        const bool has_data = r.fields.size() > 2 && r.is_numeric(r.fields.size() - 1);
        if (separator_ != blanks && !has_data && at + 2 < rows_.size() &&
            !recurs(r, std::numeric_limits<std::size_t>::max()))
            fail(r, quote(r.fields[0]) + " and " + quote(r.fields[1]) +
                        " occur nowhere else, so this row may be a header or an edge: say which "
                        "with --header yes or --header no");
        return false;
    }

    text_file& file_;
    char separator_;
    std::vector<row> rows_;
    table_layout layout_;
};

} // namespace

table_layout find_layout(text_file& file, char separator, header_row header) {
    return layout_finder(file, separator).run(header);
}

} // namespace boost_tww::detail
