#ifndef BOOST_TWW_SRC_IO_TABLE_TABLE_COUNTS_HPP
#define BOOST_TWW_SRC_IO_TABLE_TABLE_COUNTS_HPP

#include "io/table/table_layout.hpp"

namespace boost_tww::detail {

/// Whether the table opens with its numbers of vertices and edges: `n m`, `n m p`, `n` alone, or
/// `n` and `m` on a line each. If so, the layout gets them. A line that could as well be an
/// edge is one, unless `header` says otherwise. Fails if it would be a most unlikely edge.
bool read_counts(text_file& file, char separator, header_row header, table_layout& layout);

} // namespace boost_tww::detail

#endif
