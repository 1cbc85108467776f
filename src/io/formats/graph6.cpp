#include "io/formats/readers.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace boost_tww::detail {

namespace {

bool is_sextet(char c) {
    return c >= '?' && c <= '~';
}

/// Removes the number of vertices from the front of a line of sextets.
std::optional<std::uint64_t> take_order(std::string_view& line) {
    const std::size_t marks = starts_with(line, "~~") ? 2 : (starts_with(line, "~") ? 1 : 0);
    const std::size_t length = marks == 0 ? 1 : 4 * marks;
    if (line.size() < length)
        return std::nullopt;
    std::uint64_t order = 0;
    for (const char c : line.substr(marks, length - marks))
        order = order << 6 | static_cast<unsigned>(c - '?');
    line.remove_prefix(length);
    return order;
}

std::uint64_t sextets_for(std::uint64_t order) {
    return (order * (order - 1) / 2 + 5) / 6;
}

} // namespace

bool announces_graph6(const text_file& file) {
    return starts_with(opening_line(file), ">>graph6<<");
}

bool fits_graph6(const text_file& file) {
    line_reader lines(file);
    lines.next_content("#%");
    std::string_view line = lines.line();
    if (!std::all_of(line.begin(), line.end(), is_sextet))
        return false;
    const std::optional<std::uint64_t> order = take_order(line);
    // A title may have the right length by chance, but is followed by rows with separators.
    return order && sextets_for(*order) == line.size() &&
           (!lines.next_content("") ||
            std::all_of(lines.line().begin(), lines.line().end(), is_sextet));
}

edge_listing read_graph6(text_file& file, const read_options& options) {
    constexpr std::string_view banner = ">>graph6<<";
    line_reader lines(file);
    lines.next_content("#%");
    std::string_view line = lines.line();
    line.remove_prefix(starts_with(line, banner) ? banner.size() : 0);
    if (!std::all_of(line.begin(), line.end(), is_sextet))
        lines.fail("graph6 has only the characters from ? to ~");
    const std::optional<std::uint64_t> claim = take_order(line);
    if (!claim)
        lines.fail("the number of vertices is cut short");
    const vertex_id order = claimed_order(*claim, lines, options);
    if (line.size() != sextets_for(order))
        lines.fail(counted(order, "vertex") + " take " + counted(sextets_for(order), "character") +
                   ", but the line has " + std::to_string(line.size()));

    edge_listing listing{vertex_names(order, 0), {}};
    std::uint64_t at = 0;
    for (vertex_id v = 0; v < order; ++v)
        for (vertex_id u = 0; u < v; ++u, ++at)
            if (((line[static_cast<std::size_t>(at / 6)] - '?') >> (5 - at % 6) & 1) != 0)
                listing.edges.emplace_back(u, v);
    if (at % 6 != 0 && (line.back() - '?') % (1 << (6 - at % 6)) != 0)
        lines.fail("the last character has bits beyond the graph");
    if (lines.next_content(""))
        lines.fail("the file holds more than one graph");
    return listing;
}

bool announces_sparse6(const text_file& file) {
    const std::string line = opening_line(file);
    return starts_with(line, ">>sparse6<<") ||
           (line.size() > 1 && line[0] == ':' &&
            std::all_of(line.begin() + 1, line.end(), is_sextet));
}

// After the number of vertices come pairs of a bit and a vertex x. The bit moves the current vertex
// on by one. Then a greater x becomes the current vertex, and any other is joined to it.
edge_listing read_sparse6(text_file& file, const read_options& options) {
    constexpr std::string_view banner = ">>sparse6<<";
    line_reader lines(file);
    lines.next_content("#%");
    std::string_view line = lines.line();
    line.remove_prefix(starts_with(line, banner) ? banner.size() : 0);
    if (!starts_with(line, ":") || !std::all_of(line.begin() + 1, line.end(), is_sextet))
        lines.fail("sparse6 is a colon and then only the characters from ? to ~");
    line.remove_prefix(1);
    const std::optional<std::uint64_t> claim = take_order(line);
    if (!claim)
        lines.fail("the number of vertices is cut short");
    const vertex_id order = claimed_order(*claim, lines, options);
    unsigned width = 0;
    while ((std::uint64_t{1} << width) < order)
        ++width;

    edge_listing listing{vertex_names(order, 0), {}};
    const auto bit_at = [&](std::size_t at) {
        return static_cast<vertex_id>((line[at / 6] - '?') >> (5 - at % 6) & 1);
    };
    vertex_id current = 0;
    for (std::size_t at = 0; at + width < 6 * line.size() && current < order;) {
        current += bit_at(at++);
        vertex_id x = 0;
        for (unsigned i = 0; i < width; ++i)
            x = x << 1 | bit_at(at++);
        if (x > current)
            current = x;
        else if (current < order)
            listing.edges.emplace_back(x, current);
    }
    if (lines.next_content(""))
        lines.fail("the file holds more than one graph");
    return listing;
}

} // namespace boost_tww::detail
