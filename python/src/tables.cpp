// The library's rules for tables. A frame comes as CSV text, with a name for the messages.
#include "bindings.hpp"

#include <boost_tww/detail/table_rules.hpp>

#include <nanobind/stl/string_view.h>

#include <sstream>

namespace boost_tww::python {

namespace {

graph_file read_text(const std::string& text, const std::string& name,
                     const read_options& options) {
    std::istringstream stream(text);
    return graph_file(input(stream, name), options);
}

auto point_columns(const std::string& text, const std::string& name, const read_options& options) {
    std::istringstream stream(text);
    const detail::point_layout found = detail::layout_of_points(input(stream, name), options);
    return std::tuple(found.x, found.y, found.on == surface::sphere, found.names);
}

auto pair_columns(const std::string& text, const std::string& name, const read_options& options) {
    std::istringstream stream(text);
    return detail::layout_of_pairs(input(stream, name), options);
}

/// Which of the cells a choice picks, and the notes. Each cell has an owner to blame.
auto picked(const std::string& argument, const std::string& choice,
            const std::vector<std::string>& cells, const std::vector<std::string>& owners) {
    detail::vertex_column column{choice.substr(0, choice.find('=')), argument};
    for (const std::string& cell : cells)
        column.cells.push_back({static_cast<detail::vertex_id>(column.cells.size()), 0, cell});
    const vertex_values<bool> found = detail::picked_cells(
        column, choice, cells.size(), [&](std::size_t i) { return owners.at(i); });
    return std::pair(std::vector<int>(found.values.begin(), found.values.end()), found.notes);
}

} // namespace

void bind_tables(nb::module_& module) {
    module.def("read_text", read_text, without_lock())
        .def("point_columns", point_columns)
        .def("pair_columns", pair_columns)
        .def("picked", picked)
        .def("fault_as_matrix", detail::fault_as_matrix)
        .def("has_names_beside_index", detail::has_names_beside_index)
        .def("is_margin", detail::is_margin)
        .def("column_meant", detail::column_meant)
        .def("number_in_cell", detail::number_in_cell)
        .def("doubt_about_length", detail::doubt_about_length)
        .def("is_length_heading", detail::is_length_heading);
}

} // namespace boost_tww::python
