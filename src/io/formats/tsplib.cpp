// The points of TSPLIB (Reinelt, 1991): lines such as `DIMENSION : 52`, and then, in the
// NODE_COORD_SECTION, a node and its two coordinates on each line.
#include "io/formats/point_list.hpp"
#include "io/written_numbers.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace boost_tww::detail {

namespace {

/// What a line has before its colon, in lower case.
std::string tsplib_keyword(std::string_view line) {
    return lower_case(trimmed(line.substr(0, line.find(':'))));
}

/// Reads up to the coordinates, and returns the number of points.
std::uint64_t read_specification(line_reader& lines) {
    std::optional<std::uint64_t> dimension;
    while (lines.next_content("#")) {
        const std::string key = tsplib_keyword(lines.line());
        if (key == "node_coord_section") {
            if (!dimension)
                lines.fail("no DIMENSION comes before the coordinates");
            return dimension.value();
        }
        const std::size_t colon = lines.line().find(':');
        if (colon == std::string_view::npos)
            lines.fail(
                "expected a line such as 'DIMENSION : 52' or 'NODE_COORD_SECTION', but found " +
                quote(lines.line()));
        std::string_view value = trimmed(lines.line().substr(colon + 1));
        if (key == "dimension")
            dimension = lines.take_number(value, "the number of points");
        else if (key == "edge_weight_type" && !is_one_of(lower_case(value), "euc_2d ceil_2d"))
            lines.fail("the distances are " + quote(value) +
                       ", but only the straight ones of EUC_2D and CEIL_2D are read");
    }
    lines.fail("the file ends before 'NODE_COORD_SECTION'");
}

double take_coordinate(std::string_view& rest, const line_reader& at) {
    const std::string_view word = take_word(rest);
    const std::optional<decimal> value = number_column(false).read(word, at.number());
    if (!value)
        at.fail("expected a coordinate, but " +
                (word.empty() ? "the line ends" : "found " + quote(word)));
    return static_cast<double>(value.value());
}

} // namespace

bool announces_tsplib(const text_file& file) {
    line_reader lines(file);
    // An adjacency list has colons too, but no line that opens a section.
    while (lines.next_content("#")) {
        const std::string key = tsplib_keyword(lines.line());
        if (is_one_of(key, "node_coord_section edge_weight_section"))
            return lines.number() > 1;
        if (!is_one_of(key, "name type comment dimension capacity edge_weight_type "
                            "edge_weight_format node_coord_type display_data_type"))
            return false;
    }
    return false;
}

point_list tsplib_points(text_file& file, const read_options& options) {
    line_reader lines(file);
    const std::uint64_t dimension = read_specification(lines);
    point_list list;
    list.axes = "TSPLIB's coordinates";
    list.advice = " (only question::whole_distances rounds the distances)";
    list.columns.resize(options.vertex_columns.size());
    bool is_closed = false;
    while (!is_closed && lines.next_content("#")) {
        std::string_view rest = lines.line();
        const std::string key = tsplib_keyword(rest);
        is_closed = key == "eof" || key.find("_section") != std::string::npos;
        if (is_closed && key != "eof")
            file.note("ignored " + quote(rest) + " and all that follows it");
        if (is_closed)
            continue;
        const std::uint64_t node = lines.take_number(rest, "a node number");
        const double x = take_coordinate(rest, lines);
        list.points.push_back(
            {std::to_string(node), lines.number(), {x, take_coordinate(rest, lines)}});
        expect_end(rest, lines);
    }
    if (list.points.size() != dimension)
        file.fail(0, "the header promises " + counted(dimension, "point") + ", but the file has " +
                         std::to_string(list.points.size()));
    if (!is_closed && file.text().back() != '\n')
        file.note("has neither 'EOF' nor a last line end, so it may be cut short");
    return list;
}

siting_listing read_tsplib(text_file& file, const read_options& options) {
    return list_points(tsplib_points(file, options), file, options);
}

} // namespace boost_tww::detail
