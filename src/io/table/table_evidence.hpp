#ifndef BOOST_TWW_SRC_IO_TABLE_TABLE_EVIDENCE_HPP
#define BOOST_TWW_SRC_IO_TABLE_TABLE_EVIDENCE_HPP

#include "io/table/table_sample.hpp"
#include "io/text_file.hpp"

#include <string>
#include <vector>

namespace boost_tww::detail {

/// Fails if the rows are a matrix. The first of them may be a header.
void refuse_matrix(const text_file& file, span<sampled_row> rows);

/// Fails, with the cause and a remedy, unless the rows give reason to take the column `first` and
/// the next for the ends of edges. It is for tables whose headings, if they have any, do not name
/// the ends.
void demand_evidence(const text_file& file, span<sampled_row> rows,
                     const std::vector<std::string>& headings, std::size_t first);

/// Whether the columns have a name in common.
bool share_names(span<sampled_row> rows, std::size_t a, std::size_t b);

} // namespace boost_tww::detail

#endif
