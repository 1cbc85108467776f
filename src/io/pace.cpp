#include "io/readers.hpp"

namespace boost_tww::detail {

edge_listing read_pace(text_file& file, const read_options& options) {
    line_reader lines(file);
    lines.next_content("c");
    std::string_view rest = lines.line();
    if (take_word(rest) != "p" || take_word(rest).empty())
        lines.fail("expected a header such as 'p tww VERTICES EDGES'");
    const vertex_id order =
        claimed_order(lines.take_number(rest, "the number of vertices"), lines, options);
    const std::uint64_t claimed = lines.take_number(rest, "the number of edges");
    expect_end(rest, lines);

    edge_listing listing{vertex_names(order), {}};
    while (lines.next_content("c")) {
        rest = lines.line();
        const vertex_id u = take_vertex(rest, order, lines);
        listing.edges.emplace_back(u, take_vertex(rest, order, lines));
        expect_end(rest, lines);
    }
    if (listing.edges.size() != claimed)
        lines.fail("the header promises " + counted(claimed, "edge") + ", but the file has " +
                   std::to_string(listing.edges.size()));
    return listing;
}

} // namespace boost_tww::detail
