#ifndef BOOST_TWW_SRC_IO_READERS_HPP
#define BOOST_TWW_SRC_IO_READERS_HPP

#include "io/text_file.hpp"

#include <boost_tww/graph_file.hpp>

namespace boost_tww::detail {

/// A graph as a file lists it, loops and repeats included.
struct edge_listing {
    vertex_names names;
    std::vector<vertex_pair> edges;
};

/// Fails, before anything is allocated, if a header claims too many vertices.
vertex_id claimed_order(std::uint64_t claim, const line_reader& at, const read_options& options);

/// Removes a vertex in 1..order from `rest`, and returns it counted from 0.
inline vertex_id take_vertex(std::string_view& rest, vertex_id order, const line_reader& at) {
    const std::uint64_t v = at.take_number(rest, "a vertex number");
    if (v == 0 || v > order)
        at.fail("vertex " + std::to_string(v) + " is outside 1.." + std::to_string(order));
    return static_cast<vertex_id>(v - 1);
}

/// Fails if anything but blanks is left of a line.
inline void expect_end(std::string_view rest, const line_reader& at) {
    if (!rest.empty() && !trimmed(rest).empty())
        at.fail("expected the end of the line, but found " + quote(trimmed(rest)));
}

edge_listing read_pace(text_file& file, const read_options& options);
std::shared_ptr<const contraction_tree> read_twm(const text_file& file,
                                                 const read_options& options);

} // namespace boost_tww::detail

#endif
