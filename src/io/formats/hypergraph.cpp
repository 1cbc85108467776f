#include "io/formats/readers.hpp"

namespace boost_tww::detail {

bool announces_hypergraph(const text_file& file) {
    return problem_kind(file) == "hs";
}

// `p hs N M`, and then each of the M sets on a line. The vertices are the sites, and the sets the
// targets.
edge_listing read_hypergraph(text_file& file, const read_options& options) {
    constexpr std::string_view comment_marks = "c%#";
    line_reader lines(file);
    lines.next_content(comment_marks);
    std::string_view rest = lines.line();
    if (lower_case(take_word(rest)) != "p" || lower_case(take_word(rest)) != "hs")
        lines.fail("expected the header 'p hs VERTICES SETS', but found " + quote(lines.line()));
    const std::uint64_t sites = lines.take_number(rest, "the number of vertices");
    const std::uint64_t sets = lines.take_number(rest, "the number of sets");
    expect_end(rest, lines);

    // A vertex need not be in any set, but its name takes memory, which a header alone must not be
    // able to claim without bound. So many names take about 200 MB.
    constexpr std::uint64_t most_unused = 5'000'000;
    edge_listing listing;
    name_numbered_sides(listing, sites, sets, lines, options, most_unused);
    std::uint64_t set = 0;
    for (; lines.next_content(comment_marks); ++set) {
        if (set == sets)
            lines.fail("the header promises " + counted(sets, "set") + ", but the file has more");
        for (rest = lines.line(); !rest.empty();)
            listing.edges.emplace_back(take_vertex(rest, sites, lines), sites + set);
    }
    if (set < sets)
        lines.fail("the header promises " + counted(sets, "set") + ", but the file has " +
                   std::to_string(set) + ": it may be cut short");
    return listing;
}

} // namespace boost_tww::detail
