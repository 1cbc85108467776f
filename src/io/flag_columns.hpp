#ifndef BOOST_TWW_SRC_IO_FLAG_COLUMNS_HPP
#define BOOST_TWW_SRC_IO_FLAG_COLUMNS_HPP

// Columns of yes and no, which say what rows of a table belong to a set.

#include "io/side_columns.hpp"

#include <cstddef>
#include <optional>
#include <string_view>

namespace boost_tww::detail {

enum class set_purpose { any, candidates, fixed };

/// Nothing unless the cell says yes or no. One that is empty or NA says no.
std::optional<bool> truth_of(std::string_view cell);

/// The column whose heading says that it picks the rows for this purpose. The table is at its first
/// row of data. If there is none, but another column may pick them, it fails.
std::optional<std::size_t> find_flag_column(const vertex_table& table, const side_columns& columns,
                                            std::size_t name_column, set_purpose purpose);

} // namespace boost_tww::detail

#endif
