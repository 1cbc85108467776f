#ifndef BOOST_TWW_SRC_IO_FORMATS_FORMAT_TABLE_HPP
#define BOOST_TWW_SRC_IO_FORMATS_FORMAT_TABLE_HPP

#include "io/formats/readers.hpp"

#include <string_view>

namespace boost_tww::detail {

struct file_format {
    graph_format format;
    const char* name;
    std::string_view extensions; ///< Those that decide, between blanks.
    bool (*announces)(const text_file&);
    bool (*fits)(const text_file&);
    edge_listing (*read)(text_file&, const read_options&);
    bool orders_ends; ///< Whether an edge has a first end and a second.

    /// In place of `read`, for a layout whose sides decide what may be chosen.
    siting_listing (*read_siting)(text_file&, const read_options&) = nullptr;
};

/// Throws `invalid_input` for `automatic`, or a value that is no format.
const file_format& format_named(graph_format format);

/// Goes by what the file announces, then by its extension, then by its shape. `is_table` skips the
/// last two.
const file_format& recognise_format(const text_file& file, bool is_table);

} // namespace boost_tww::detail

#endif
