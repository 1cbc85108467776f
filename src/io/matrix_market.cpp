#include "io/readers.hpp"
#include "support/machine.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

namespace boost_tww::detail {

namespace {

/// A matrix that is not square joins its rows to its columns.
void read_rectangle(line_reader& lines, vertex_id rows, vertex_id columns, edge_listing& listing) {
    while (lines.next_content("%")) {
        std::string_view rest = lines.line();
        const std::uint64_t row = lines.take_number(rest, "a row number");
        const std::uint64_t column = lines.take_number(rest, "a column number");
        if (row == 0 || row > rows || column == 0 || column > columns)
            lines.fail("the entry lies outside the matrix");
        listing.edges.emplace_back(row - 1, rows + column - 1);
        listing.weighted = listing.weighted || !rest.empty();
    }
    for (vertex_id v = 0; v < rows + columns; ++v)
        listing.names.insert(side_name(v >= rows, std::to_string(v < rows ? v + 1 : v - rows + 1)));
}

} // namespace

bool looks_like_matrix_market(const text_file& file) {
    line_reader lines(file);
    lines.next_content("%");
    std::string_view rest = lines.line();
    const auto rows = whole_number(take_word(rest));
    if (!rows || *rows < 2 || whole_number(take_word(rest)) != rows)
        return false;
    const auto claim = whole_number(take_word(rest));
    if (!claim || !rest.empty())
        return false;
    std::uint64_t entries = 0;
    while (lines.next_content("%"))
        ++entries;
    return entries == *claim || file.extension() == ".mtx";
}

edge_listing read_matrix_market(text_file& file, const read_options& options) {
    line_reader lines(file);
    line_reader first(file);
    first.next_content("");
    const std::string banner = starts_with(first.line(), "%") ? lower_case(first.line()) : "";
    if (is_one_of("array", banner))
        first.fail("a dense matrix is not a graph: save it in coordinate form");

    lines.next_content("%");
    std::string_view rest = lines.line();
    const vertex_id rows =
        claimed_order(lines.take_number(rest, "the number of rows"), lines, options);
    const vertex_id columns =
        claimed_order(lines.take_number(rest, "the number of columns"), lines, options);
    const std::uint64_t claim = lines.take_number(rest, "the number of entries");
    expect_end(rest, lines);

    edge_listing listing;
    reserve_large(listing.edges, std::min<std::uint64_t>(claim, lines.bytes_left() / 4 + 1));
    if (rows != columns) {
        claimed_order(std::uint64_t{rows} + columns, lines, options);
        // Its names take memory, which the header alone must not be able to claim.
        if (rows + columns > 100'000 + lines.bytes_left())
            lines.fail("the file is too short for a matrix with so many rows and columns");
        read_rectangle(lines, rows, columns, listing);
        note_sides(file);
    } else {
        listing.directed = is_one_of("general", banner);
        numbered_vertices vertices(rows);
        while (lines.next_content("%"))
            vertices.add_edge(lines.line(), lines, listing);
        vertices.finish(listing, file);
    }
    listing.promise = {claim, lines.number()};
    return listing;
}

} // namespace boost_tww::detail
