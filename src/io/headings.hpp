#ifndef BOOST_TWW_SRC_IO_HEADINGS_HPP
#define BOOST_TWW_SRC_IO_HEADINGS_HPP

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

/// The column with this heading, in any letter case unless one has it exactly.
std::optional<std::size_t> find_heading(const std::vector<std::string>& headings,
                                        std::string_view heading);

} // namespace boost_tww::detail

#endif
