#ifndef BOOST_TWW_SRC_IO_TABLE_VERTEX_LOOKUP_HPP
#define BOOST_TWW_SRC_IO_TABLE_VERTEX_LOOKUP_HPP

#include "io/listing.hpp"

#include <cstddef>
#include <string_view>
#include <vector>

namespace boost_tww::detail {

/// Turns the names in a table's rows into the vertices and edges of a listing. It works in batches,
/// so that the cache misses of many rows overlap.
class vertex_lookup {
public:
    vertex_lookup(edge_listing& listing, const text_file& file, const read_options& options,
                  bool two_sided);

    /// One of the names may be empty, and then no edge is added. They must last until `flush`.
    void add(std::string_view from, std::string_view to, std::size_t line) {
        names_.push_back(from);
        names_.push_back(to);
        lines_.push_back(line);
        if (lines_.size() == batch)
            flush();
    }

    void flush();

private:
    static constexpr std::size_t batch = 64;

    vertex_id insert(std::size_t index);

    edge_listing& listing_;
    const text_file& file_;
    const read_options& options_;
    bool two_sided_;
    std::vector<std::string_view> names_; // two for each line
    std::vector<std::size_t> lines_;
    std::vector<std::string_view> unknown_;
    std::vector<vertex_id> by_number_; // small numbers, the usual names, need no hash
};

} // namespace boost_tww::detail

#endif
