#ifndef BOOST_TWW_INPUT_HPP
#define BOOST_TWW_INPUT_HPP

#include <cstddef>
#include <filesystem>
#include <iosfwd>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>

namespace boost_tww {

/// Where a reader gets its bytes: a path, or an open stream with a name for error messages.
class input {
public:
    template <class Path,
              class = std::enable_if_t<std::is_constructible_v<std::filesystem::path, Path>>>
    input(Path path) : path_(std::move(path)) {}

    /// The name's extension is a hint to the format, as a path's is.
    input(std::istream& stream, const std::string& name = "<stream>")
        : path_(name), stream_(&stream) {}

    const std::filesystem::path& path() const { return path_; }

    /// Null if the input is a path.
    std::istream* stream() const { return stream_; }

private:
    std::filesystem::path path_;
    std::istream* stream_ = nullptr;
};

/// The formats of graph files.
enum class graph_format {
    automatic, ///< Recognised from the content, with the extension as a hint.
    pace,
    dimacs,
    metis,
    matrix_market,
    edge_list, ///< Names separated by blanks, as SNAP, KONECT and NetworkX write them.
    csv,       ///< Names separated by commas, semicolons or tabs.
    graph6,
    graphml,
    dot,
    twin_model,
    gml,
    pajek,
    gexf,
    sparse6,
    adjacency_list, ///< A vertex and its neighbours in each row.
    sif,
    hypergraph ///< PACE 2025's hitting set format, which is two-sided.
};

/// Whether the first row of an edge list or a table names its columns.
enum class header_row { automatic, present, absent };

struct read_options {
    graph_format format = graph_format::automatic;
    header_row header = header_row::automatic;

    /// A file that has or claims more is refused.
    std::size_t max_vertices = 100'000'000;

    /// A file that is longer, after unpacking, is refused.
    std::size_t max_bytes = std::size_t{1} << 31;

    /// The columns of a table that hold the two ends of an edge, each a heading or a number from 1.
    std::optional<std::pair<std::string, std::string>> columns = {};

    /// Whether the first end of each edge is a site and the second a target. A name on both sides
    /// is two vertices. Only sites can be chosen, only targets count, and a site reaches just its
    /// own edges.
    bool two_sided = false;

    /// Whether an edge leads only from its first end to its second, unless the file calls it
    /// undirected.
    bool directed = false;

    /// The column or attribute with a number for each edge, for `graph_file::within_distance` and
    /// `weighted_edges`. A column may be given by its number from 1. Formats that have a single
    /// number without a name call it `weight`.
    std::optional<std::string> edge_values = {};
};

} // namespace boost_tww

#endif
