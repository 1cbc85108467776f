#ifndef BOOST_TWW_INPUT_HPP
#define BOOST_TWW_INPUT_HPP

#include <cstddef>
#include <filesystem>
#include <iosfwd>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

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

    /// The path as messages give it, which on Windows is in UTF-8.
    std::string name() const {
        const auto text = path_.u8string();
        return {text.begin(), text.end()};
    }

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
    hypergraph, ///< PACE 2025's hitting set format, which is two-sided.

    /// Two-sided: a row for each target and a column for each site. The cells are distances if
    /// `edge_values` is set, to any name, and otherwise 0 and 1.
    matrix,

    /// A table with x and y, or longitude and latitude. It has no edges until
    /// `graph_file::within_distance` joins the points.
    points,

    orlib,   ///< OR-Library's set cover by rows. It is two-sided, and has costs.
    rail,    ///< The same by columns.
    tntp,    ///< A network of the Transportation Networks collection.
    tsplib,  ///< Points in the plane, from TSPLIB.
    geojson, ///< Points, whose properties are their columns.
    pmed     ///< OR-Library's p-median graphs. `edge_values`, with any name, reads their lengths.
};

namespace detail {

inline constexpr graph_format last_format = graph_format::pmed;

constexpr bool holds_points(graph_format format) {
    return format == graph_format::points || format == graph_format::tsplib ||
           format == graph_format::geojson;
}

} // namespace detail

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

    /// Whether the rows of a matrix are the sites.
    bool transpose = false;

    /// With points: a second table that has the sites. The first then has the targets.
    std::optional<input> sites = {};

    /// The columns of a table of points, or the attributes of vertices, to keep for the readers of
    /// vertex_files.hpp.
    std::vector<std::string> vertex_columns = {};

    /// The column with the names, in a table of points or a file of vertex_files.hpp, or the
    /// attribute that names the vertices of a graph. Like the next, it is a heading in any letter
    /// case, or a number from 1.
    std::optional<std::string> name_column = {};

    /// The column that a reader of vertex_files.hpp takes its values from. For a set of vertices,
    /// `status=open` picks the rows that have that word.
    std::optional<std::string> value_column = {};
};

} // namespace boost_tww

#endif
