#ifndef BOOST_TWW_DETAIL_TABLE_RULES_HPP
#define BOOST_TWW_DETAIL_TABLE_RULES_HPP

// The rules by which the readers understand a table, for tables that are in memory already, such as
// the data frames of Python. A `sample` is such a table's headings and first rows, as CSV.
#include <boost_tww/graph_file.hpp>
#include <boost_tww/input.hpp>
#include <boost_tww/points_within.hpp>
#include <boost_tww/vertex_files.hpp>

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// Where a table of points has its coordinates and its names.
struct point_layout {
    std::size_t x = 0;
    std::size_t y = 1;
    surface on = surface::plane;
    std::optional<std::size_t> names; ///< Without them the points are numbered.
};
point_layout layout_of_points(const input& sample, const read_options& options);

/// The columns of the sites and of the targets in a table with a row for each pair.
std::pair<std::size_t, std::size_t> layout_of_pairs(const input& sample,
                                                    const read_options& options);

/// Why a table with these headings is no matrix, if they show that.
std::optional<std::string> fault_as_matrix(const std::vector<std::string>& headings);

/// Whether a matrix has the names of its rows in its first column, though an index stands before
/// that. `cells` are the first of that column.
bool has_names_beside_index(const std::vector<std::string>& headings,
                            const std::vector<std::string>& cells);

/// Whether a last row or column with this label sums up the others. The `All` of pandas does so
/// only if the last column has it.
bool is_margin(std::string_view label, std::string_view last_heading);

/// The column that a caller means by a heading or a number. Throws `invalid_input` if two have it.
std::optional<std::size_t> column_meant(const std::vector<std::string>& headings,
                                        std::string_view wanted);

/// NaN for a gap such as NA, and nothing for what is no number.
std::optional<double> number_in_cell(std::string_view cell);

/// A note, if a length is one of those that programs write where there is no route.
std::optional<std::string> doubt_about_length(std::string_view cell);

/// Whether the heading is one of lengths, which a radius that counts edges would ignore.
bool is_length_heading(std::string_view heading);

/// The vertices, of so many, that a column picks by yes and no, or by the word in a `choice` such
/// as `status=open`.
vertex_values<bool> picked_cells(const vertex_column& column, const std::string& choice,
                                 std::size_t order,
                                 const std::function<std::string(std::size_t)>& name_of);

} // namespace boost_tww::detail

#endif
