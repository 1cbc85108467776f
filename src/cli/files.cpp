#include "cli/files.hpp"

#include "cli/flag_names.hpp"

#include <boost_tww/error.hpp>
#include <boost_tww/vertex_files.hpp>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstddef>
#include <iostream>
#include <optional>
#include <string>
#include <system_error>

namespace boost_tww::cli {
namespace {

void check(bool success, const std::string& path) {
    if (!success)
        throw std::system_error(errno, std::generic_category(), "cannot write " + path);
}

void write_all(int descriptor, std::string_view text, const std::string& path) {
    while (!text.empty()) {
        const ssize_t written = write(descriptor, text.data(), text.size());
        check(written >= 0 || errno == EINTR, path);
        text.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(written, 0)));
    }
}

mode_t default_mode() {
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

/// Renaming onto a symbolic link would replace the link, not what it points to.
std::string resolved(const std::string& path) {
    return std::filesystem::weakly_canonical(path).string();
}

std::string scratch_pattern(const std::string& path) {
    return resolved(path) + ".XXXXXX";
}

void replace_file(const std::string& path, const std::string& text, mode_t mode) {
    const std::string target = resolved(path);
    std::string scratch = scratch_pattern(path);
    const int descriptor = mkstemp(scratch.data());
    check(descriptor >= 0, path);
    try {
        write_all(descriptor, text, path);
        check(fchmod(descriptor, mode) == 0 && fsync(descriptor) == 0 && close(descriptor) == 0 &&
                  rename(scratch.c_str(), target.c_str()) == 0,
              path);
    } catch (...) {
        unlink(scratch.c_str());
        throw;
    }
}

} // namespace

input open_input(const std::string& path) {
    return path.empty() || path == "-" ? input(std::cin, "standard input") : input(path);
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
    if (path.empty() || path == "-")
        return;
    std::error_code ignored;
    const std::filesystem::file_status existing = std::filesystem::status(path, ignored);
    errno = EISDIR;
    check(!is_directory(existing), path);
    if (exists(existing) && !is_regular_file(existing))
        return; // a device or a pipe, which would notice a trial
    std::string scratch = scratch_pattern(path);
    const int descriptor = mkstemp(scratch.data());
    check(descriptor >= 0, path);
    close(descriptor);
    unlink(scratch.c_str());
}

void write_output(const std::string& path, const std::string& text) {
    if (path.empty() || path == "-")
        return write_all(STDOUT_FILENO, text, "standard output");
    struct stat existing {};
    if (stat(path.c_str(), &existing) != 0)
        return replace_file(path, text, default_mode());
    if (S_ISREG(existing.st_mode))
        return replace_file(path, text, existing.st_mode & 07777);
    const int descriptor = open(path.c_str(), O_WRONLY); // a device or a pipe
    check(descriptor >= 0, path);
    write_all(descriptor, text, path);
    check(close(descriptor) == 0, path);
}

} // namespace boost_tww::cli
