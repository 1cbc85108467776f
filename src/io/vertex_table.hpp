#ifndef BOOST_TWW_SRC_IO_VERTEX_TABLE_HPP
#define BOOST_TWW_SRC_IO_VERTEX_TABLE_HPP

#include "io/rows.hpp"

#include <boost_tww/detail/adjacency.hpp>
#include <boost_tww/vertex_names.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace boost_tww::detail {

/// A table whose rows start with the name of a vertex.
class vertex_table {
public:
    vertex_table(const input& source, const vertex_names& names, const read_options& options)
        : file(source, options.max_bytes), separator(file.separator()), rows(file, separator),
          names_(names) {}

    /// Moves to the next row that is no comment. PACE's comments start with c, but so may a name.
    bool next() {
        while (rows.next_data()) {
            const std::string_view line = trimmed(rows.lines().line());
            std::string_view rest = line;
            const bool marked = take_word(rest) == "c" || (line[0] == 'c' && names_.are_numbers());
            if (!marked || names_.find(line) || names_.find(rows[0]) ||
                names_.find(unquoted_name()))
                return true;
        }
        return false;
    }

    /// Between blanks, all of the row but its last word.
    std::string_view unquoted_name() const {
        const std::string_view line = trimmed(rows.lines().line());
        return separator == blanks && rows.fields().size() > 2
                   ? trimmed(line.substr(0, line.find_last_of(" \t")))
                   : rows[0];
    }

    vertex_id vertex(std::string_view name) const {
        const std::optional<std::size_t> v = names_.find(name);
        if (!v)
            rows.fail("vertex " + quote(name) + " is not in the graph");
        return static_cast<vertex_id>(*v);
    }

    void expect_fields(std::size_t count, const char* what) const {
        if (rows.fields().size() != count)
            rows.fail(std::string("expected ") + what + ", but found " +
                      counted(rows.fields().size(), "field") + ": put names with spaces in quotes");
    }

    /// Whether the test holds for this row or a later one. It stays at this row.
    template <class Test>
    bool any_row_left(const Test& test) const {
        for (row_reader ahead = rows; !test(ahead);)
            if (!ahead.next_data())
                return false;
        return true;
    }

    const vertex_names& names() const { return names_; }

    void note_heading() {
        file.note("line " + std::to_string(rows.lines().number()) + " was taken for a heading");
    }

    text_file file;
    char separator;
    row_reader rows;

private:
    const vertex_names& names_;
};

} // namespace boost_tww::detail

#endif
