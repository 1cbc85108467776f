#ifndef BOOST_TWW_SRC_IO_LISTING_HPP
#define BOOST_TWW_SRC_IO_LISTING_HPP

#include "io/text_file.hpp"

#include <boost_tww/detail/adjacency.hpp>
#include <boost_tww/graph_file.hpp>
#include <boost_tww/vertex_names.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_tww::detail {

/// The number of edges that a header gives, and the line to blame if it is wrong.
struct edge_promise {
    std::uint64_t edges;
    std::size_t line;
};

/// A graph as a file lists it, loops and repeats included.
struct edge_listing {
    vertex_names names;
    std::vector<vertex_pair> edges;
    std::optional<edge_promise> promise = {};
    bool directed = false;
    bool two_sided = false; ///< Whether its names start with their sides.

    /// In place of the edges, if the file is a twin model.
    std::shared_ptr<const adjacency> model = {};

    std::vector<std::string> unused_data = {};

    /// What the file says of an edge under the name that is wanted. Its line is 0 if that is not
    /// known.
    struct datum {
        std::size_t edge;
        std::size_t line;
        std::string text;
    };

    std::optional<std::string> wanted = {};
    std::vector<datum> data = {};
    std::vector<std::size_t> undirected_edges = {}; ///< Those that the file calls so.

    /// Those of `read_options::vertex_columns` that the file has, and the names of its others.
    std::vector<vertex_column> vertex_columns = {};
    std::vector<std::string> unused_vertex_data = {};

    vertex_id zones = 0; ///< No path passes through the first so many vertices.

    // Names of data match in any letter case. Of a file's spellings the exact one counts, or else
    // the first. These are the ones that count so far.
    std::optional<std::string> data_spelling = {};
    std::vector<std::string> column_spellings = {};

    /// Reports a column or attribute of the last edge.
    void add_data(std::string_view name, std::string_view text, std::size_t line = 0) {
        add_data_of(edges.size() - 1, name, text, line);
    }

    /// The same for any edge. The reader must leave `data` in the order of the edges.
    void add_data_of(std::size_t edge, std::string_view name, std::string_view text,
                     std::size_t line = 0) {
        if (wanted && (data_spelling == name || adopt_spelling(name)))
            data.push_back({edge, line, std::string(text)});
        else
            add_unused(name);
    }

    /// Reports an attribute of a vertex, which is kept if the options name it. False if it
    /// overrides another text that was just kept for this vertex.
    bool add_vertex_data(vertex_id v, std::string_view name, std::string_view text,
                         std::size_t line, const read_options& options);

    void add_unused_of_vertices(std::string_view name);

    void add_unused(std::string_view name) {
        if (unused_data.empty() || unused_data.back() != name)
            note_unused(name);
    }

    /// Reports what the file says of the direction of the last edge.
    void add_direction(bool is_directed) {
        directed = directed || is_directed;
        if (!is_directed)
            undirected_edges.push_back(edges.size() - 1);
    }

private:
    void note_unused(std::string_view name);
    bool adopt_spelling(std::string_view name);
};

/// Whether two names differ at most in the case of ASCII letters.
bool equal_in_any_case(std::string_view a, std::string_view b);

/// For formats in which an edge weighs 1 unless it says otherwise. Does nothing unless `weight` is
/// wanted.
void add_default_weights(edge_listing& listing, text_file& file);

/// The vertex of a name, which is added if it is new. Fails for a faulty name or one vertex too
/// many.
vertex_id named_vertex(edge_listing& listing, std::string_view name, const text_file& file,
                       std::size_t line, const read_options& options);

/// Names the vertices by their labels if each has its own, and otherwise leaves their ids and
/// returns false.
bool prefer_labels(edge_listing& listing, const std::vector<std::string>& labels, text_file& file);

/// Fails, before anything is allocated, if a file claims too many vertices.
vertex_id claimed_order(std::uint64_t claim, const text_file& file, std::size_t line,
                        const read_options& options);

inline vertex_id claimed_order(std::uint64_t claim, const line_reader& at,
                               const read_options& options) {
    return claimed_order(claim, at.file(), at.number(), options);
}

/// Fails unless a file has as many edges as its header says, counted with or without repeats.
void check_edge_count(const edge_listing& listing, std::uint64_t distinct, const text_file& file);

/// Fails if anything but blanks is left of a line.
inline void expect_end(std::string_view rest, const line_reader& at) {
    if (!rest.empty() && !trimmed(rest).empty())
        at.fail("expected the end of the line, but found " + quote(trimmed(rest)));
}

/// Why a text cannot name a vertex, or null if it can.
const char* name_fault(std::string_view name);

/// A name with L or R before it, for its side.
std::string side_name(side on, std::string_view name);

/// Makes the first end of each edge a site, and the second a target. A vertex without an edge is a
/// target. Both halves of a vertex keep its attributes.
void split_ends(edge_listing& listing);

/// Names the vertices 1..sites and then 1..targets. Fails if the file is too short to need so many.
void name_numbered_sides(edge_listing& listing, std::uint64_t sites, std::uint64_t targets,
                         const line_reader& at, const read_options& options,
                         std::uint64_t most_unused = 100'000);

/// Removes a number from 1 to `order` from `rest`, a part of the line, and returns its vertex.
inline vertex_id take_vertex(std::string_view& rest, std::uint64_t order, const line_reader& at) {
    const std::uint64_t v = at.take_number(rest, "a vertex number");
    if (v == 0 || v > order)
        at.fail("vertex " + std::to_string(v) + " is outside 1.." + std::to_string(order));
    return static_cast<vertex_id>(v - 1);
}

/// Reads the vertex numbers of a file with a known order. They count from 1, unless 0 occurs.
class numbered_vertices {
public:
    explicit numbered_vertices(vertex_id order) : order_(order) {}

    /// Removes a number from `rest`, a part of the line, and returns it as it is written.
    vertex_id take(std::string_view& rest, const line_reader& at) {
        const std::uint64_t number = at.take_number(rest, "a vertex number");
        if (number == 0 || number >= order_)
            check_extreme(number, at);
        return static_cast<vertex_id>(number);
    }

    /// Adds the edge that `rest` starts with. What follows it is a weight.
    void add_edge(std::string_view rest, const line_reader& at, edge_listing& listing) {
        const vertex_id u = take(rest, at);
        listing.edges.emplace_back(u, take(rest, at));
        if (!rest.empty())
            listing.add_data("weight", rest, at.number());
    }

    /// The number of the first vertex, as far as the file has shown.
    vertex_id first() const { return saw_zero_ ? 0 : 1; }

    /// Makes the listing's edges count from 0, and names its vertices.
    void finish(edge_listing& listing, text_file& file) const;

private:
    void check_extreme(std::uint64_t number, const line_reader& at);

    vertex_id order_;
    bool saw_zero_ = false;
    bool saw_order_ = false;
};

} // namespace boost_tww::detail

#endif
