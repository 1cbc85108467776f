#ifndef BOOST_TWW_SRC_IO_SIDE_COLUMNS_HPP
#define BOOST_TWW_SRC_IO_SIDE_COLUMNS_HPP

#include "io/vertex_table.hpp"

#include <boost_tww/graph_file.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_tww::detail {

/// Whether vertices are usually listed under this heading.
bool is_name_heading(std::string_view field);

/// The columns of a file of weights, costs or a set: their headings, and those that the caller
/// has asked for, each by heading or by number from 1.
class side_columns {
public:
    side_columns(vertex_table& table, std::optional<std::string> name,
                 std::optional<std::string> value);

    bool are_asked_for() const { return name_ || value_; }
    bool is_value_asked_for() const { return value_.has_value(); }

    // Of the table's current row, before the columns are known.
    bool row_has_asked_heading() const;
    std::string_view likely_name() const;
    std::string_view likely_value() const;

    /// Takes the current row for the headings, and any earlier one for a title.
    void read_headings();
    const std::vector<std::string>& headings() const { return headings_; }

    /// The column of the first of some words in lower case that is a heading.
    std::optional<std::size_t> headed(std::string_view words) const;

    // These are called at the first row of data, and fail if what was asked for is not there.
    std::optional<std::size_t> asked_value() const;

    /// The one that was asked for, or else one with a usual heading.
    std::optional<std::size_t> name_column(std::optional<std::size_t> value) const;

    /// Names the other columns of a table whose widest row has so many.
    void note_ignored(std::size_t name, std::optional<std::size_t> value, std::size_t width) const;

    /// Its heading in quotes, or else its number.
    std::string describe(std::size_t column) const;

private:
    std::size_t find(const std::string& wanted, const char* option) const;
    bool has_vertices(std::size_t column) const;

    vertex_table& table_;
    std::optional<std::string> name_;
    std::optional<std::string> value_;
    std::vector<std::string> headings_;
};

/// Where values come from, be it a file of their own or a column of the graph's, and what was
/// assumed of them.
struct value_origin {
    std::string file;
    std::vector<std::string> notes = {};

    [[noreturn]] void fail(std::size_t line, const std::string& cause) const;
    void note(const std::string& text) { notes.push_back(file + ": " + text); }
};

/// Counts the rows of one kind, so that a single note can speak of all.
struct row_tally {
    std::size_t count = 0;
    std::string first_name;
    std::size_t first_line = 0;

    void add(std::string_view name, std::size_t line);

    /// "2 names, such as 'a' on line 3".
    std::string summary() const;
};

/// The last cell of each vertex that has one, in the order of the file.
std::vector<const vertex_column::cell*> cells_that_count(const vertex_column& column,
                                                         std::size_t order);

/// The note on sites that a file names, but that a two-sided graph lacks.
std::string omitted_sites_note(const row_tally& sites);

} // namespace boost_tww::detail

#endif
