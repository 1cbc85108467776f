#include "io/readers.hpp"
#include "support/machine.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

namespace boost_tww::detail {

edge_listing read_pace(text_file& file, const read_options& options) {
    constexpr std::string_view comment_marks = "c%#";
    line_reader lines(file);
    if (!lines.next_content(comment_marks))
        file.fail(0, "the file holds no graph");
    std::string_view rest = lines.line();
    const bool has_header = lower_case(take_word(rest)) == "p";
    const std::string kind = lower_case(take_word(rest));
    if (!has_header || kind == "twm")
        lines.fail("expected a header such as 'p tww VERTICES EDGES', but found " +
                   quote(lines.line()));
    numbered_vertices vertices(
        claimed_order(lines.take_number(rest, "the number of vertices"), lines, options));
    const std::uint64_t claim = lines.take_number(rest, "the number of edges");
    expect_end(rest, lines);

    edge_listing listing;
    listing.directed = kind == "sp";
    reserve_large(listing.edges, std::min<std::uint64_t>(claim, lines.bytes_left() / 4 + 1));
    while (lines.next_content(comment_marks)) {
        rest = lines.line();
        if (rest.size() > 1 && !is_digit(rest[0]) && is_blank(rest[1])) {
            if (rest[0] == 'n') {
                listing.weighted = true;
                continue;
            } // the weight of a vertex
            rest.remove_prefix(rest[0] == 'e' || rest[0] == 'a' ? 1 : 0);
        }
        vertices.add_edge(rest, lines, listing);
    }
    vertices.finish(listing, file);
    listing.promise = {claim, lines.number()};
    return listing;
}

} // namespace boost_tww::detail
