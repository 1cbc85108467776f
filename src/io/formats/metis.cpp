#include "io/formats/readers.hpp"
#include "support/machine.hpp"

#include <boost_tww/decimal.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// Moves to the next line that is no comment. A blank one is a vertex without neighbours.
bool next_row(line_reader& lines) {
    while (lines.next())
        if (!starts_with(trimmed(lines.line()), "%"))
            return true;
    return false;
}

/// Every arc has its reverse if their scrambled keys sum to the same. Only if they do not is the
/// culprit looked up.
void check_symmetry(const edge_listing& listing, line_reader rows) {
    std::uint64_t balance = 0;
    for (const auto& [u, v] : listing.edges)
        balance += mix(std::uint64_t{u} << 32 | v) - mix(std::uint64_t{v} << 32 | u);
    if (balance == 0)
        return;
    std::vector<vertex_pair> arcs = listing.edges;
    std::sort(arcs.begin(), arcs.end());
    for (const auto& [u, v] : arcs)
        if (!std::binary_search(arcs.begin(), arcs.end(), vertex_pair(v, u))) {
            for (vertex_id row = 0; row <= u; ++row)
                next_row(rows);
            rows.fail("vertex " + listing.names[u] + " lists " + listing.names[v] +
                      ", which does not list it back");
        }
}

/// The same text for every spelling of a number, such as 3 and 3.0.
std::string canonical_weight(const std::string& text) {
    const std::optional<decimal> value = decimal::parse(text);
    const std::optional<wide_number> digits = value ? value->digits(value->places()) : std::nullopt;
    if (!value || !digits || value->is_negative())
        return text;
    return std::to_string(digits->high) + " " + std::to_string(digits->low) + " " +
           std::to_string(value->places());
}

/// Fails unless each edge has the same weight at both ends. It sums keys first, as above.
void check_weight_symmetry(const edge_listing& listing, const text_file& file) {
    std::uint64_t balance = 0;
    for (const auto& [edge, line, text] : listing.data) {
        const auto [u, v] = listing.edges[edge];
        const std::uint64_t weight = std::hash<std::string>()(text);
        balance += mix(mix(std::uint64_t{u} << 32 | v) ^ weight) -
                   mix(mix(std::uint64_t{v} << 32 | u) ^ weight);
    }
    if (balance == 0)
        return;
    using weighted_arc = std::tuple<vertex_id, vertex_id, std::string>;
    std::vector<weighted_arc> arcs;
    arcs.reserve(listing.data.size());
    for (const auto& [edge, line, text] : listing.data)
        arcs.emplace_back(listing.edges[edge].first, listing.edges[edge].second,
                          canonical_weight(text));
    std::sort(arcs.begin(), arcs.end());
    for (const auto& [edge, line, text] : listing.data) {
        const auto [u, v] = listing.edges[edge];
        if (std::binary_search(arcs.begin(), arcs.end(),
                               weighted_arc(v, u, canonical_weight(text))))
            continue;
        // Every arc has a reverse and a weight, so the two lists run side by side.
        const auto back = std::find(listing.edges.begin(), listing.edges.end(), vertex_pair(v, u));
        const edge_listing::datum& other =
            listing.data.at(static_cast<std::size_t>(back - listing.edges.begin()));
        file.fail(line, "the weights of the edge between " + listing.names[u] + " and " +
                            listing.names[v] + " differ: " + quote(text) + " here, and " +
                            quote(other.text) + " on line " + std::to_string(other.line));
    }
}

} // namespace

bool fits_metis(const text_file& file) {
    line_reader lines(file);
    const bool has_content = lines.next_content("%");
    std::string_view rest = lines.line();
    // Edge lists have the extension too, but no header of numbers.
    const std::string extension = file.extension();
    if (extension == ".graph")
        return !has_content || rest.find_first_not_of("0123456789 \t") == std::string_view::npos;
    if (is_one_of(extension, ".edges .edgelist .csv .tsv"))
        return false;
    const auto order = whole_number(take_word(rest));
    const auto edges = whole_number(take_word(rest));
    if (!order || !edges || *order < 2)
        return false;
    std::uint64_t rows = 0;
    std::uint64_t words = 0;
    bool ragged = false;
    for (; next_row(lines); ++rows) {
        const std::uint64_t before = words;
        for (std::string_view row = lines.line(); !take_word(row).empty();)
            ++words;
        if (rows >= *order && words > before)
            return false;
        ragged = ragged || (rows < *order && words - before != 2);
    }
    // With two words in every row it could as well be an edge list.
    return ragged && rows >= *order &&
           (words == 2 * *edges ||
            (whole_number(take_word(rest)) && words > 2 * *edges && words > 3 * *order));
}

edge_listing read_metis(text_file& file, const read_options& options) {
    line_reader lines(file);
    lines.next_content("%");
    std::string_view rest = lines.line();
    const vertex_id order = claimed_order(
        lines.take_number(rest, "the number of vertices of a METIS file"), lines, options);
    const std::uint64_t claim = lines.take_number(rest, "the number of edges");
    // The digits of the code announce vertex sizes, vertex weights and edge weights.
    const std::uint64_t code = rest.empty() ? 0 : lines.take_number(rest, "a format code");
    const std::uint64_t given_weights =
        rest.empty() ? 0 : lines.take_number(rest, "the number of weights");
    const std::uint64_t vertex_weights = given_weights == 0 ? code / 10 % 10 : given_weights;
    if (code > 111 || code % 10 > 1 || code / 10 % 10 > 1)
        lines.fail("the format code " + std::to_string(code) + " is not three binary digits");
    expect_end(rest, lines);
    const line_reader header = lines;

    edge_listing listing;
    listing.wanted = options.edge_values;
    if (code >= 10 && options.vertex_columns.empty())
        file.note("ignored the weights of the vertices");

    numbered_vertices vertices(order);
    reserve_large(listing.edges, 2 * lines.plausible_pairs(claim));
    for (vertex_id u = 0; u < order && next_row(lines); ++u) {
        rest = trimmed(lines.line());
        const auto take_attribute = [&](std::string_view name, const char* what) {
            const std::string_view whole = rest;
            lines.take_number(rest, what);
            listing.add_vertex_data(u, name, trimmed(whole.substr(0, whole.size() - rest.size())),
                                    lines.number(), options);
        };
        if (code >= 100)
            take_attribute("size", "a vertex size");
        for (std::uint64_t i = 0; i < vertex_weights; ++i)
            take_attribute(i == 0 ? "weight" : "weight" + std::to_string(i + 1), "a vertex weight");
        while (!rest.empty()) {
            listing.edges.emplace_back(u, vertices.take(rest, lines));
            if (code % 10 == 0)
                continue;
            const std::string_view weight = take_word(rest);
            if (!is_number(weight))
                lines.fail("expected the weight of an edge");
            listing.add_data("weight", weight, lines.number());
        }
    }
    if (lines.next_content("%"))
        lines.fail("a METIS file of " + counted(order, "vertex") + " has no more rows than that");
    if (listing.edges.size() / 2 < claim)
        lines.fail("the header promises " + counted(claim, "edge") + ", but the rows hold " +
                   std::to_string(listing.edges.size() / 2) + ": the file may be cut short");
    for (vertex_pair& arc : listing.edges)
        arc.first += vertices.first();
    vertices.finish(listing, file);
    check_symmetry(listing, header);
    check_weight_symmetry(listing, file);
    // Each edge is listed at both ends, and is kept with its weight at the lesser.
    for (edge_listing::datum& weight : std::exchange(listing.data, {}))
        if (listing.edges[weight.edge].first <= listing.edges[weight.edge].second)
            listing.data.push_back({listing.data.size(), weight.line, std::move(weight.text)});
    listing.edges.erase(std::remove_if(listing.edges.begin(), listing.edges.end(),
                                       [](vertex_pair arc) { return arc.first > arc.second; }),
                        listing.edges.end());
    listing.promise = {claim, header.number()};
    return listing;
}

} // namespace boost_tww::detail
