#ifndef BOOST_TWW_SRC_IO_ROWS_HPP
#define BOOST_TWW_SRC_IO_ROWS_HPP

#include "io/text_file.hpp"

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// The separator of fields that any run of blanks divides.
inline constexpr char blanks = ' ';

/// Steps through the rows of a table, as RFC 4180 describes them but with any separator. Fields are
/// trimmed, and rows without content are skipped.
class row_reader {
public:
    row_reader(const text_file& file, char separator) : lines_(file), separator_(separator) {}

    /// From here on a line such as `#tag,b` is a row. A comment needs a blank after its mark, or no
    /// separator.
    void take_marks_for_names() { marks_are_names_ = true; }

    /// Moves to the next row. False at the end, and at a quote that is not closed.
    bool next();

    /// A comment starts with an unquoted # or %, and has no fields.
    bool is_comment() const { return fields_.empty(); }

    /// Without the empty ones at the end. They are valid until the next row.
    const std::vector<std::string_view>& fields() const { return fields_; }

    /// Empty if the row is shorter.
    std::string_view operator[](std::size_t column) const {
        return column < fields_.size() ? fields_[column] : std::string_view();
    }

    /// Whether the fields lie in the file's text, and so last as long as it does.
    bool is_verbatim() const { return unescaped_.empty(); }

    /// As `next`, but skips comments and fails on an open quote.
    bool next_data();

    const line_reader& lines() const { return lines_; }
    [[noreturn]] void fail(const std::string& cause) const { lines_.fail(cause); }

private:
    void split();
    std::string_view take_quoted(std::size_t& at);

    line_reader lines_;
    char separator_;
    bool broken_ = false;
    bool marks_are_names_ = false;
    std::vector<std::string_view> fields_;
    std::deque<std::string> unescaped_;
};

/// Whether a line ends in the attributes that NetworkX writes, such as ` {'weight': 2}`.
bool has_attributes(std::string_view line);

/// Whether a field is such attributes. After two other fields they take the rest of the line.
inline bool is_attributes(std::string_view field) {
    return field.size() > 1 && field[0] == '{' && field.back() == '}' &&
           (field[1] == '\'' || field[1] == '"' || field[1] == '}');
}

/// Removes the next name and its value from what is left of attributes.
std::optional<std::pair<std::string_view, std::string_view>> take_attribute(std::string_view& rest);

/// Whether the file is rows of plain fields, and so in no format that has sections,
/// brackets or a count of its rows.
bool is_plain_table(const text_file& file);

/// Whether a row that starts with this field sums up the others.
bool is_totals_label(std::string_view field);

/// Whether the row is the last, and has such a label in that column. If so, the file gets a note.
bool skip_totals(text_file& file, const row_reader& row, std::size_t column);

/// A name as a field that reads back the same under any separator.
std::string as_field(std::string_view name);

} // namespace boost_tww::detail

#endif
