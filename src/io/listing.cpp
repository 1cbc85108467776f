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

std::string side_name(bool right, std::string_view name) {
    return (right ? "R" : "L") + std::string(name);
}

void note_sides(text_file& file) {
    file.note("the graph has two sides, whose names now start with L and R");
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
