#include "cli/files.hpp"

#include "cli/flag_names.hpp"
#include "cli/system.hpp"

#include <boost_tww/error.hpp>
#include <boost_tww/vertex_files.hpp>

#include <cstddef>
#include <filesystem>
#include <iostream>
#include <optional>
#include <string>
#include <system_error>

namespace boost_tww::cli {

input open_input(const std::string& path) {
    return path.empty() || path == "-" ? input(std::cin, "standard input") : input(path_of(path));
}

graph_file load_graph(const arguments& args) {
    graph_file file(open_input(args.graph), args.reading);
    if (file.has_points() && !takes_points(args.command))
        throw invalid_input(
            args.graph +
            ": points have no edges but by --radius, which only solve, export and draw take");
    for (const std::string& text : file.notes())
        note(text);
    return file;
}

std::optional<contraction_sequence<std::size_t>> load_sequence(const arguments& args,
                                                               const graph_file& file) {
    if (args.sequence.empty())
        return std::nullopt;
    return read_sequence(open_input(args.sequence), file.names(), args.reading);
}

void note(const std::string& text) {
    std::cerr << "note: " << with_flags(text) << '\n';
}

void check_writable(const std::string& path) {
    if (path.empty() || path == "-" || is_device(path))
        return;
    if (std::error_code ignored; is_directory(path_of(path), ignored))
        throw std::system_error(std::make_error_code(std::errc::is_a_directory),
                                "cannot write " + path);
    try_replacing(path);
}

void write_output(const std::string& path, const std::string& text) {
    if (path.empty() || path == "-")
        write_standard_output(text);
    else if (is_device(path))
        write_to_device(path, text);
    else
        replace_file(path, text);
}

} // namespace boost_tww::cli
