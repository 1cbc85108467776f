#ifndef BOOST_TWW_SRC_IO_DECIMAL_COMMAS_HPP
#define BOOST_TWW_SRC_IO_DECIMAL_COMMAS_HPP

#include "io/listing.hpp"

#include <utility>
#include <vector>

namespace boost_tww::detail {

/// Rewrites the numbers of a file with semicolons, where a comma marks the fraction and a point may
/// mark thousands.
inline void use_decimal_points(std::vector<edge_listing::datum>& data, text_file& file) {
    const edge_listing::datum* grouped = nullptr; // the first number such as 1.300
    bool has_comma = false;
    bool has_point = false;
    for (edge_listing::datum& datum : data) {
        const std::size_t mark = datum.text.find_first_of(".,");
        if (mark == std::string::npos || mark != datum.text.find_last_of(".,") ||
            !is_number(datum.text))
            continue;
        if (std::exchange(datum.text[mark], '.') == ',')
            has_comma = true;
        else if (mark == 0 || mark > 3 || datum.text[0] == '0' || mark + 4 != datum.text.size())
            has_point = true;
        else if (grouped == nullptr)
            grouped = &datum;
    }
    if (grouped != nullptr && has_comma)
        file.fail(grouped->line, "other numbers have a decimal comma, so the point in " +
                                     quote(grouped->text) + " may mark thousands: leave it out");
    if (grouped != nullptr && !has_point)
        file.note("the point in " + quote(grouped->text) + " marks a fraction, not thousands");
}

} // namespace boost_tww::detail

#endif
