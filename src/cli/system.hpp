#ifndef BOOST_TWW_SRC_CLI_SYSTEM_HPP
#define BOOST_TWW_SRC_CLI_SYSTEM_HPP

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

/// All that the program does differently on Windows and on POSIX systems. Each has one source file,
/// which also holds the entry point. Elsewhere text is UTF-8, and a line ends in "\n".
namespace boost_tww::cli {

/// The program itself, which the entry point calls once it has set up the standard streams.
int run_program(int argc, const char* const* argv);

/// The file that an argument names.
std::filesystem::path path_of(const std::string& name);

/// Whether standard error is shown to a person.
bool errors_go_to_terminal();

/// Has Ctrl-C and its like call `handler`, from a signal or on any thread. With null they end the
/// program again.
void on_stop_request(void (*handler)());

/// Whether a name is that of a device or a pipe, which cannot be replaced, and would notice a
/// trial.
bool is_device(const std::string& name);

// These four throw `std::system_error`, with the words "cannot write" and the name.

void write_standard_output(std::string_view text);
void write_to_device(const std::string& name, std::string_view text);

/// Writes a new file beside the old one, and renames it once it is whole.
void replace_file(const std::string& name, std::string_view text);

/// Fails as `replace_file` would, as far as that can be foreseen, and changes nothing.
void try_replacing(const std::string& name);

struct program_output {
    bool succeeded;
    std::string text;
};

/// Runs `dot -Tsvg` on a text. Nothing if Graphviz is not installed.
std::optional<program_output> run_graphviz(std::string_view dot);

} // namespace boost_tww::cli

#endif
