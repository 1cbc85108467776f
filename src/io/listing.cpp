#include "io/listing.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace boost_tww::detail {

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

void edge_listing::note_unused(std::string_view name) {
    constexpr std::size_t most = 20; // a note could not show more
    if (unused_data.size() < most &&
        std::find(unused_data.begin(), unused_data.end(), name) == unused_data.end())
        unused_data.emplace_back(name);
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

void prefer_labels(edge_listing& listing, const std::vector<std::string>& labels, text_file& file) {
    vertex_names labelled;
    for (const std::string& label : labels)
        if (name_fault(label) == nullptr)
            labelled.insert(label);
    if (labelled.size() == listing.names.size())
        listing.names = std::move(labelled);
    else if (labelled.size() > 0)
        file.note("not every vertex has a label of its own, so all are named by their numbers");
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
    listing.names = std::move(sided);
    listing.two_sided = true;
}

void name_numbered_sides(edge_listing& listing, std::uint64_t sites, std::uint64_t targets,
                         const line_reader& at, const read_options& options) {
    claimed_order(std::uint64_t{claimed_order(sites, at, options)} +
                      claimed_order(targets, at, options),
                  at, options);
    // These names take memory, which a header alone must not be able to claim.
    if (sites + targets > 100'000 + at.bytes_left())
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
