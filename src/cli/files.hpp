#ifndef BOOST_TWW_SRC_CLI_FILES_HPP
#define BOOST_TWW_SRC_CLI_FILES_HPP

#include "cli/arguments.hpp"

#include <boost_tww/graph_file.hpp>

#include <cstddef>

namespace boost_tww::cli {

/// A path, or standard input for "-".
input open_input(const std::string& path);

/// Reads the command's graph and prints the reader's notes.
graph_file load_graph(const arguments& args);

/// The command's sequence, if it has one.
std::optional<contraction_sequence<std::size_t>> load_sequence(const arguments& args,
                                                               const graph_file& file);

/// Prints a remark to standard error.
void note(const std::string& text);

/// Throws as `write_output` would if a file cannot be made there, so that no search is wasted.
void check_writable(const std::string& path);

/// Writes to standard output if the path is empty or "-". Otherwise the file is replaced only
/// once the new one is whole. Throws `std::system_error` if the write fails.
void write_output(const std::string& path, const std::string& text);

} // namespace boost_tww::cli

#endif
