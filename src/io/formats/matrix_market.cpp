#include "io/formats/readers.hpp"
#include "support/machine.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

namespace boost_tww::detail {

namespace {

/// Whether an entry has values, and all are 0.
bool is_stored_zero(std::string_view entry) {
    take_word(entry);
    take_word(entry);
    if (entry.empty())
        return false;
    while (!entry.empty())
        if (const std::string_view value = take_word(entry);
            value.substr(0, value.find_first_of("eE")).find_first_of("123456789nNiI") !=
            std::string_view::npos)
            return false;
    return true;
}

/// Joins a row to a column, which is a vertex of its own.
void add_sided_entry(const line_reader& lines, vertex_id rows, vertex_id columns,
                     edge_listing& listing) {
    std::string_view rest = lines.line();
    const std::uint64_t row = lines.take_number(rest, "a row number");
    const std::uint64_t column = lines.take_number(rest, "a column number");
    if (row == 0 || row > rows || column == 0 || column > columns)
        lines.fail("the entry lies outside the matrix");
    listing.edges.emplace_back(row - 1, rows + column - 1);
    if (!rest.empty())
        listing.add_data("weight", rest, lines.number());
}

/// Checks the number that the last entry of a square matrix has given its edge.
void settle_entry_value(edge_listing& listing, bool is_skew, const line_reader& at) {
    if (listing.data.empty() || listing.data.back().edge + 1 != listing.edges.size())
        return;
    if (listing.edges.back().first == listing.edges.back().second)
        listing.data.back().text = "0"; // the diagonal is dropped, whatever its sign
    else if (is_skew && !is_stored_zero(at.line()))
        at.fail("the matrix is skew-symmetric, so this entry or its mirror image is negative, and "
                "cannot be a length or a weight");
}

} // namespace

bool announces_matrix_market(const text_file& file) {
    line_reader first(file);
    first.next_content("");
    const std::string banner = lower_case(first.line().substr(0, 20));
    return starts_with(banner, "%%matrixmarket") || starts_with(banner, "%matrixmarket");
}

bool fits_matrix_market(const text_file& file) {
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
    listing.wanted = options.edge_values;
    reserve_large(listing.edges, lines.plausible_pairs(claim));
    const bool is_skew = is_one_of("skew-symmetric", banner);
    const bool is_half =
        is_skew || is_one_of("symmetric", banner) || is_one_of("hermitian", banner);
    if (options.two_sided && is_half)
        first.fail("a symmetric matrix stores half its entries, so it cannot be read as two-sided");
    if (rows != columns || options.two_sided)
        name_numbered_sides(listing, rows, columns, lines, options);
    else
        listing.directed = is_one_of("general", banner);
    numbered_vertices vertices(rows);
    std::size_t zeros = 0;
    while (lines.next_content("%")) {
        listing.two_sided ? add_sided_entry(lines, rows, columns, listing)
                          : vertices.add_edge(lines.line(), lines, listing);
        if (listing.wanted && !listing.two_sided)
            settle_entry_value(listing, is_skew, lines);
        if (is_half && options.directed)
            listing.add_direction(false);
        zeros += !listing.unused_data.empty() && is_stored_zero(lines.line()) ? 1 : 0;
    }
    if (!listing.two_sided)
        vertices.finish(listing, file);
    if (zeros > 0)
        file.note("took " + counted(zeros, "stored zero") +
                  " for edges, as every stored entry is one");
    listing.promise = {claim, lines.number()};
    return listing;
}

} // namespace boost_tww::detail
