#ifndef BOOST_TWW_SRC_IO_TABLE_TABLE_SAMPLE_HPP
#define BOOST_TWW_SRC_IO_TABLE_TABLE_SAMPLE_HPP

#include "support/text.hpp"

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
};

} // namespace boost_tww::detail

#endif
