#ifndef BOOST_TWW_IO_FORMATS_POINT_LIST_HPP
#define BOOST_TWW_IO_FORMATS_POINT_LIST_HPP

#include "io/formats/readers.hpp"

#include <boost_tww/points_within.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace boost_tww::detail {

/// What one file of points holds, in any of their formats.
struct point_list {
    struct point {
        std::string name;
        std::size_t line;
        coordinates place;
    };
    std::vector<point> points;
    surface on = surface::plane;
    std::string axes;        ///< What its coordinates are, for a message.
    std::string advice = {}; ///< What to do if they are degrees after all.
    std::string system = {}; ///< The name of their system, if the file gives one.

    std::vector<std::string> headings;
    std::vector<std::string> unread;
    /// For each of `read_options::vertex_columns` that the file has, a cell for each point.
    std::vector<std::optional<std::vector<std::string>>> columns;
};

point_list table_points(text_file& file, const read_options& options);
point_list geojson_points(text_file& file, const read_options& options);
point_list tsplib_points(text_file& file, const read_options& options);

/// The points of a file, with those of `read_options::sites`, which may be in another format.
siting_listing list_points(const point_list& targets, text_file& file, const read_options& options);

/// The column of `read_options::name_column`. Fails if the only file of points lacks it.
std::optional<std::size_t> asked_names(const std::vector<std::string>& headings, text_file& file,
                                       const read_options& options);

} // namespace boost_tww::detail

#endif
