#ifndef BOOST_TWW_SRC_IO_TABLE_TABLE_EVIDENCE_HPP
#define BOOST_TWW_SRC_IO_TABLE_TABLE_EVIDENCE_HPP

#include "io/headings.hpp"
#include "io/text_file.hpp"
#include "io/written_numbers.hpp"

#include <boost_tww/detail/ragged.hpp>

#include <algorithm>
#include <string>
#include <vector>

namespace boost_tww::detail {

/// So many rows show the shape of a table.
inline constexpr std::size_t sampled_rows = 200;

struct sampled_row {
    std::vector<std::string> fields;
    std::size_t line;

    bool is_single() const {
        return std::count(fields.begin(), fields.end(), "") + 1 >=
               static_cast<std::ptrdiff_t>(fields.size());
    }
    bool is_numeric(std::size_t column) const {
        return column < fields.size() && is_number(fields[column]);
    }
    bool is_gap(std::size_t column) const {
        return column >= fields.size() || detail::is_gap(fields[column]);
    }
};

/// Fails if the rows are a matrix. The first of them may be a header.
void refuse_matrix(const text_file& file, span<sampled_row> rows);

/// The ends in a table whose headings, if it has any, do not name them: the first two columns from
/// `first` on that are not headed as data. Fails if headings or names show that the rows are no
/// edges. The shape of the numbers earns a note at most, since trees and matchings can have any.
column_pair usual_ends(text_file& file, span<sampled_row> rows,
                       const std::vector<std::string>& headings, std::size_t first);

/// Notes cells that seem to list several vertices, and columns that seem to switch rows off.
void note_lists_and_flags(text_file& file, span<sampled_row> rows,
                          const std::vector<std::string>& headings, column_pair ends);

/// Whether the columns have a name in common.
bool share_names(span<sampled_row> rows, std::size_t a, std::size_t b);

} // namespace boost_tww::detail

#endif
