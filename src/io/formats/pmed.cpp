// The p-median graphs of OR-Library (Beasley, 1985): the numbers of vertices, edges and medians,
// and then two ends and a length on each line.
#include "io/formats/readers.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>

namespace boost_tww::detail {

edge_listing read_pmed(text_file& file, const read_options& options) {
    line_reader lines(file);
    if (!lines.next_content("#%"))
        file.fail(0, "the file is empty");
    std::string_view rest = lines.line();
    edge_listing listing;
    listing.names = vertex_names(
        claimed_order(lines.take_number(rest, "the number of vertices"), lines, options));
    const edge_promise promise{lines.take_number(rest, "the number of edges"), lines.number()};
    file.note("asks for " + counted(lines.take_number(rest, "the number of medians"), "median"));
    expect_end(rest, lines);

    // The published optima take the last length of an edge that is listed twice.
    std::map<vertex_pair, edge_listing::datum> last;
    std::uint64_t listed = 0;
    for (; lines.next_content("#%"); ++listed) {
        rest = lines.line();
        const vertex_id u = take_vertex(rest, listing.names.size(), lines);
        const vertex_id v = take_vertex(rest, listing.names.size(), lines);
        const std::string_view length = take_word(rest);
        if (!is_number(length))
            lines.fail("expected a length, but " +
                       (length.empty() ? "the line ends" : "found " + quote(length)));
        expect_end(rest, lines);
        last[std::minmax(u, v)] = {0, lines.number(), std::string(length)};
    }
    if (listed != promise.edges)
        file.fail(promise.line, "the header promises " + counted(promise.edges, "edge") +
                                    ", but the file has " + std::to_string(listed));
    if (file.text().back() != '\n')
        file.note("has no last line end, so it may be cut short");
    if (last.size() < listed)
        file.note("found " + counted(listed - last.size(), "repeated edge") +
                  ", whose last length counts");
    listing.wanted = options.edge_values;
    for (const auto& [ends, length] : last) {
        listing.edges.push_back(ends);
        listing.add_data(listing.wanted.value_or("length"), length.text, length.line);
    }
    return listing;
}

} // namespace boost_tww::detail
