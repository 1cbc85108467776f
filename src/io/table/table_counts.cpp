#include "io/table/table_counts.hpp"

#include <algorithm>

namespace boost_tww::detail {

bool read_counts(text_file& file, char separator, header_row header, table_layout& layout) {
    row_reader rows(file, separator);
    const auto is_whole = [](std::string_view field) { return whole_number(field).has_value(); };
    if (layout.edges || !rows.next_data() || rows.fields().size() > 3 ||
        !std::all_of(rows.fields().begin(), rows.fields().end(), is_whole))
        return false;
    const std::size_t line = rows.lines().number();
    const std::size_t width = rows.fields().size();
    const std::uint64_t order = whole_number(rows[0]).value();
    std::optional<std::uint64_t> size = whole_number(rows[1]);
    std::size_t last_line = line;
    bool has_row = rows.next_data();
    if (width == 1 && has_row && rows.fields().size() == 1 && (size = whole_number(rows[0]))) {
        last_line = rows.lines().number();
        has_row = rows.next_data();
    }

    // The rest must be that many edges, or each of them twice, between vertices up to that number.
    std::uint64_t edges = 0;
    bool is_alike = false; // whether some edge has as many fields as the counts
    for (; has_row; has_row = rows.next_data(), ++edges) {
        const auto is_vertex = [&](std::string_view field) {
            return is_whole(field) && whole_number(field) <= order;
        };
        if (!is_vertex(rows[0]) || !is_vertex(rows[1]) || (size && edges / 2 >= *size))
            return false;
        is_alike = is_alike || rows.fields().size() == width;
    }
    if (edges == 0 || (size && edges != *size && (edges != 2 * *size || is_alike)))
        return false;
    if (is_alike && header == header_row::automatic) {
        // As an edge it would be a loop, or end at a number beyond all the others. Counts seldom
        // come in threes, though, and weighted edges do.
        if (size >= order && width == 2)
            file.fail(line, "this row may be an edge or the numbers of vertices and edges: say "
                            "which with header_row::absent or header_row::present");
        file.note("line " + std::to_string(line) +
                  " was taken for an edge: if it has the numbers "
                  "of vertices and edges, give header_row::present");
        return false;
    }
    file.note("line " + std::to_string(line) + " was taken for the number of vertices" +
              (size ? " and that of edges" : ""));
    layout.order = order;
    layout.first_line = last_line + 1;
    return true;
}

} // namespace boost_tww::detail
