#include "io/formats/readers.hpp"
#include "support/machine.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

namespace boost_tww::detail {

namespace {

constexpr std::string_view pace_comments = "c%#";
constexpr std::string_view pace_kinds = "tww ds tw td";
constexpr std::string_view dimacs_kinds = "edge edges col sp";

/// Other problems share the line that starts with p.
void refuse_other_problems(const std::string& kind, const line_reader& at) {
    if (is_one_of(kind, "cnf wcnf dnf sat knf gcnf"))
        at.fail("this is a SAT formula in " + kind + " form, not a graph");
    if (is_one_of(kind, "htd hyper hypergraph hgr hg sc"))
        at.fail("this is a hypergraph of the kind " + quote(kind) +
                ", and only 'p hs' is supported");
    if (is_one_of(kind, "twm hs"))
        at.fail("this is " + std::string(kind == "hs" ? "a hypergraph" : "a twin model") +
                ": give no format");
}

} // namespace

std::string problem_kind(const text_file& file) {
    line_reader lines(file);
    // A few lines of title may come first; the reader then refuses them by their line.
    for (int tries = 0; tries < 4 && lines.next_content(pace_comments); ++tries) {
        const std::string line = lower_case(lines.line().substr(0, 100));
        std::string_view rest = line;
        if (take_word(rest) != "p")
            continue;
        std::string kind(take_word(rest));
        if (kind == "twm" || is_one_of(kind, pace_kinds) ||
            (whole_number(take_word(rest)) && whole_number(take_word(rest)) && !is_number(kind)))
            return kind;
    }
    return {};
}

bool announces_pace(const text_file& file) {
    return !problem_kind(file).empty();
}

bool announces_dimacs(const text_file& file) {
    return is_one_of(problem_kind(file), dimacs_kinds);
}

edge_listing read_pace(text_file& file, const read_options& options) {
    line_reader lines(file);
    if (!lines.next_content(pace_comments))
        file.fail(0, "the file holds no graph");
    std::string_view rest = lines.line();
    const bool has_header = lower_case(take_word(rest)) == "p";
    const std::string kind = lower_case(take_word(rest));
    if (!has_header)
        lines.fail("expected a header such as 'p tww VERTICES EDGES', but found " +
                   quote(lines.line()));
    refuse_other_problems(kind, lines);
    const bool is_known = is_one_of(kind, pace_kinds) || is_one_of(kind, dimacs_kinds);
    numbered_vertices vertices(
        claimed_order(lines.take_number(rest, "the number of vertices"), lines, options));
    const std::uint64_t claim = lines.take_number(rest, "the number of edges");
    expect_end(rest, lines);

    edge_listing listing;
    listing.wanted = options.edge_values;
    listing.directed = kind == "sp";
    reserve_large(listing.edges, lines.plausible_pairs(claim));
    bool has_vertex_data = false;
    bool has_unmarked_data = false;
    while (lines.next_content(pace_comments)) {
        rest = lines.line();
        const bool is_marked = rest.size() > 1 && !is_digit(rest[0]) && is_blank(rest[1]);
        if (is_marked && rest[0] == 'n') {
            has_vertex_data = true;
            continue;
        }
        rest.remove_prefix(is_marked && (rest[0] == 'e' || rest[0] == 'a') ? 1 : 0);
        vertices.add_edge(rest, lines, listing);
        has_unmarked_data = has_unmarked_data || (!is_marked && !listing.unused_data.empty());
    }
    // Under an unknown word, a third number may as well be a third member of a set.
    if (!is_known && has_unmarked_data)
        file.note("'p " + kind +
                  "' is no kind of graph that is known: took the first two numbers of a line for "
                  "an edge, and the rest for its weight");
    if (has_vertex_data)
        file.note("ignored the lines about vertices, which start with n");
    vertices.finish(listing, file);
    listing.promise = {claim, lines.number()};
    return listing;
}

} // namespace boost_tww::detail
