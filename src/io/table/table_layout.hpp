#ifndef BOOST_TWW_SRC_IO_TABLE_TABLE_LAYOUT_HPP
#define BOOST_TWW_SRC_IO_TABLE_TABLE_LAYOUT_HPP

#include "io/rows.hpp"

#include <optional>
#include <string>
#include <vector>

namespace boost_tww::detail {

/// Where a table of edges has its data, and what the lines above them say.
struct table_layout {
    std::size_t first_line = 0; ///< Of the data.
    std::size_t from = 0;       ///< The columns of an edge's ends.
    std::size_t to = 1;
    std::optional<std::size_t> values; ///< The column of `read_options::edge_values`.
    std::vector<std::string> header;   ///< Empty if there is none.
    std::size_t header_line = 0;

    /// Whether the caller or a banner has said which columns are the ends.
    bool is_certain = false;

    /// If a first line gave it, the number of vertices, which count from 1 or 0.
    std::optional<std::uint64_t> order;

    // From the comments of SNAP and KONECT.
    bool directed = false;
    bool two_sided = false;
    std::optional<std::uint64_t> edges;
    std::optional<std::uint64_t> vertices;
};

/// Notes what it takes for a title or a header, and fails if it cannot tell.
table_layout find_layout(text_file& file, char separator, const read_options& options);

} // namespace boost_tww::detail

#endif
