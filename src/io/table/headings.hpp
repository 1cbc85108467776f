#ifndef BOOST_TWW_SRC_IO_TABLE_HEADINGS_HPP
#define BOOST_TWW_SRC_IO_TABLE_HEADINGS_HPP

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_tww::detail {

using column_pair = std::pair<std::size_t, std::size_t>;

/// The columns whose headings are the usual words for the ends of an edge, such as source and
/// target.
std::optional<column_pair> named_ends(const std::vector<std::string>& headings);

/// The first two columns whose headings differ only in a last 1 and 2, or A and B.
std::optional<column_pair> paired_headings(const std::vector<std::string>& headings);

/// Whether a heading is a usual word for data, such as distance or label, or for the number of a
/// row.
bool is_data_heading(std::string_view heading);

} // namespace boost_tww::detail

#endif
