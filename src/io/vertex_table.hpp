#ifndef BOOST_TWW_SRC_IO_VERTEX_TABLE_HPP
#define BOOST_TWW_SRC_IO_VERTEX_TABLE_HPP

#include "io/rows.hpp"

#include <boost_tww/detail/adjacency.hpp>
#include <boost_tww/vertex_names.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_tww::detail {

/// The headings under which vertices are usually listed.
inline constexpr std::string_view name_headings = "name vertex node id label candidate site";

/// The column of the first of some words that is among the headings.
inline std::optional<std::size_t> column_headed(const std::vector<std::string>& headings,
                                                std::string_view words) {
    while (!words.empty())
        if (const auto found = std::find(headings.begin(), headings.end(), take_word(words));
            found != headings.end())
            return static_cast<std::size_t>(found - headings.begin());
    return std::nullopt;
}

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
