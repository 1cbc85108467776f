#ifndef BOOST_TWW_SRC_IO_HEADINGS_HPP
#define BOOST_TWW_SRC_IO_HEADINGS_HPP

#include "io/text_file.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_tww::detail {

using column_pair = std::pair<std::size_t, std::size_t>;

/// What a heading says of its column. An `id` may number the rows or name a vertex.
enum class heading_kind { unknown, from, to, site, target, id, number, remark, x, y };

heading_kind kind_of_heading(std::string_view heading);

/// The first column of each kind, if there are both.
std::optional<column_pair> columns_of(const std::vector<std::string>& headings, heading_kind first,
                                      heading_kind second);

/// The columns whose headings are the usual words for the ends of an edge, such as from and to.
inline std::optional<column_pair> named_ends(const std::vector<std::string>& headings) {
    return columns_of(headings, heading_kind::from, heading_kind::to);
}

/// The first two columns whose headings differ only in a last 1 and 2, or A and B.
std::optional<column_pair> paired_headings(const std::vector<std::string>& headings);

/// Whether the headings say that the second column has the sites and the first the targets.
bool puts_targets_first(std::string_view first, std::string_view second);

/// The columns with this heading, in any letter case unless some have it exactly.
std::vector<std::size_t> columns_headed(const std::vector<std::string>& headings,
                                        std::string_view heading);

/// The column, from 0, that a text gives by its number from 1, if there are so many.
std::optional<std::size_t> column_numbered(std::string_view number, std::size_t width);

/// The column that a caller means by a heading, or else by a number up to `width`. Fails if two
/// have that heading.
std::optional<std::size_t> find_column(const text_file& file,
                                       const std::vector<std::string>& headings,
                                       std::string_view wanted, std::size_t width);

/// Its heading, or else its number.
std::string column_name(const std::vector<std::string>& headings, std::size_t column);

} // namespace boost_tww::detail

#endif
