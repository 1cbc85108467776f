#include "io/listing.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

void list_once(std::vector<std::string>& names, std::string_view name) {
    constexpr std::size_t most = 20; // a note could not show more
    if (names.size() < most && std::find(names.begin(), names.end(), name) == names.end())
        names.emplace_back(name);
}

} // namespace

vertex_id claimed_order(std::uint64_t claim, const text_file& file, std::size_t line,
                        const read_options& options) {
    const std::size_t most = std::min(options.max_vertices, max_vertices);
    if (claim > most)
        file.fail(line,
                  counted(claim, "vertex") + " are more than the limit of " + std::to_string(most));
    return static_cast<vertex_id>(claim);
}

void check_edge_count(const edge_listing& listing, std::uint64_t distinct, const text_file& file) {
    const std::size_t listed = listing.edges.size();
    if (!listing.promise || listing.promise->edges == listed || listing.promise->edges == distinct)
        return;
    const auto [claim, line] = *listing.promise;
    file.fail(line, "the header promises " + counted(claim, "edge") + ", but the file has " +
                        std::to_string(listed) + (listed < claim ? ": it may be cut short" : ""));
}

const char* name_fault(std::string_view name) {
    if (name.empty())
        return "a vertex has an empty name";
    const auto is_control = [](char c) { return static_cast<unsigned char>(c) < ' ' && c != '\t'; };
    return std::any_of(name.begin(), name.end(), is_control)
               ? "a vertex name holds a line break or a control character"
               : nullptr;
}

bool equal_in_any_case(std::string_view a, std::string_view b) {
    return a.size() == b.size() && (a == b || lower_case(a) == lower_case(b));
}

void edge_listing::note_unused(std::string_view name) {
    list_once(unused_data, name);
}

void edge_listing::add_unused_of_vertices(std::string_view name) {
    list_once(unused_vertex_data, name);
}

bool edge_listing::adopt_spelling(std::string_view name) {
    if (!wanted || (data_spelling ? *wanted != name : !equal_in_any_case(*wanted, name)))
        return false;
    if (data_spelling) {
        note_unused(*data_spelling);
        data.clear();
    }
    data_spelling = name;
    return true;
}

bool edge_listing::add_vertex_data(vertex_id v, std::string_view name, std::string_view text,
                                   std::size_t line, const read_options& options) {
    bool is_kept = false;
    bool agrees = true;
    for (const std::string& asked : options.vertex_columns) {
        if (!equal_in_any_case(asked, name))
            continue;
        std::size_t i = 0;
        while (i < vertex_columns.size() && vertex_columns[i].name != asked)
            ++i;
        if (i == vertex_columns.size()) {
            vertex_columns.push_back({asked, {}});
            column_spellings.emplace_back(name);
        }
        std::vector<vertex_column::cell>& cells = vertex_columns[i].cells;
        if (column_spellings[i] != name) {
            if (asked != name)
                continue;
            cells.clear();
            const std::string former = std::exchange(column_spellings[i], asked);
            if (std::count(column_spellings.begin(), column_spellings.end(), former) == 0)
                add_unused_of_vertices(former);
        }
        is_kept = true;
        if (!cells.empty() && cells.back().vertex == v) {
            agrees = agrees && cells.back().text == text;
            cells.pop_back();
        }
        cells.push_back({v, line, std::string(text)});
    }
    if (!is_kept)
        add_unused_of_vertices(name);
    return agrees;
}

void add_default_weights(edge_listing& listing, text_file& file) {
    if (!listing.wanted || !equal_in_any_case(*listing.wanted, "weight"))
        return;
    std::vector<edge_listing::datum> given = std::exchange(listing.data, {});
    auto next = given.begin();
    for (std::size_t edge = 0; edge < listing.edges.size(); ++edge) {
        if (next == given.end() || next->edge != edge)
            listing.data.push_back({edge, 0, "1"});
        for (; next != given.end() && next->edge == edge; ++next)
            listing.data.push_back(std::move(*next));
    }
    if (listing.data.size() > given.size())
        file.note("took the format's default weight of 1 for " +
                  counted(listing.data.size() - given.size(), "edge"));
}

vertex_id named_vertex(edge_listing& listing, std::string_view name, const text_file& file,
                       std::size_t line, const read_options& options) {
    const std::size_t known = listing.names.size();
    const std::size_t v = listing.names.insert(name);
    if (v == known) {
        if (const char* const fault = name_fault(name))
            file.fail(line, fault);
        claimed_order(known + 1, file, line, options);
    }
    return static_cast<vertex_id>(v);
}

bool prefer_labels(edge_listing& listing, const std::vector<std::string>& labels, text_file& file) {
    vertex_names labelled;
    for (const std::string& label : labels)
        if (name_fault(label) == nullptr)
            labelled.insert(label);
    const bool suffice = labelled.size() == listing.names.size();
    if (suffice)
        listing.names = std::move(labelled);
    else if (labelled.size() > 0)
        file.note("not every vertex has a label of its own, so all are named by their numbers");
    return suffice;
}

std::string side_name(side on, std::string_view name) {
    return (on == side::site ? "L" : "R") + std::string(name);
}

void split_ends(edge_listing& listing) {
    std::vector<char> is_site(listing.names.size());
    std::vector<char> is_target(listing.names.size());
    for (const auto& [from, to] : listing.edges)
        is_site[from] = is_target[to] = 1;
    vertex_names sided;
    std::vector<vertex_pair> halves(listing.names.size());
    for (std::size_t v = 0; v < halves.size(); ++v) {
        if (is_site[v] != 0)
            halves[v].first =
                static_cast<vertex_id>(sided.insert(side_name(side::site, listing.names[v])));
        if (is_target[v] != 0 || is_site[v] == 0)
            halves[v].second =
                static_cast<vertex_id>(sided.insert(side_name(side::target, listing.names[v])));
    }
    for (vertex_pair& edge : listing.edges)
        edge = {halves[edge.first].first, halves[edge.second].second};
    for (vertex_column& column : listing.vertex_columns)
        for (const auto& [v, line, text] : std::exchange(column.cells, {})) {
            if (is_site[v] != 0)
                column.cells.push_back({halves[v].first, line, text});
            if (is_target[v] != 0 || is_site[v] == 0)
                column.cells.push_back({halves[v].second, line, text});
        }
    listing.names = std::move(sided);
    listing.two_sided = true;
}

void name_numbered_sides(edge_listing& listing, std::uint64_t sites, std::uint64_t targets,
                         const line_reader& at, const read_options& options,
                         std::uint64_t most_unused) {
    claimed_order(std::uint64_t{claimed_order(sites, at, options)} +
                      claimed_order(targets, at, options),
                  at, options);
    // These names take memory, which a header alone must not be able to claim.
    if (sites + targets > most_unused + at.bytes_left())
        at.fail("the file is too short for so many sites and targets, or rows and columns");
    for (const auto& [on, count] : {std::pair(side::site, sites), {side::target, targets}})
        for (std::uint64_t number = 1; number <= count; ++number)
            listing.names.insert(side_name(on, std::to_string(number)));
    listing.two_sided = true;
}

void numbered_vertices::check_extreme(std::uint64_t number, const line_reader& at) {
    if (number > order_ || order_ == 0 || (number == 0 ? saw_order_ : saw_zero_))
        at.fail("vertex " + std::to_string(number) + " is outside " +
                (saw_zero_ ? "0.." + std::to_string(order_ - 1) + ", where the vertex 0 puts them"
                           : "1.." + std::to_string(order_)));
    (number == 0 ? saw_zero_ : saw_order_) = true;
}

void numbered_vertices::finish(edge_listing& listing, text_file& file) const {
    if (saw_zero_)
        file.note("the vertices count from 0");
    listing.names = vertex_names(order_, first());
    for (auto& [u, v] : listing.edges) {
        u -= first();
        v -= first();
    }
}

} // namespace boost_tww::detail
