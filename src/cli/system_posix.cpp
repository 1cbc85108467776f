#include "cli/system.hpp"

#ifndef _WIN32

#include <fcntl.h>
#include <spawn.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <system_error>
#include <vector>

#if defined(__APPLE__)
#include <crt_externs.h>
#define environ (*_NSGetEnviron())
#else
extern char** environ; // NOLINT(readability-redundant-declaration): POSIX puts it in no header
#endif

namespace boost_tww::cli {
namespace {

std::atomic<void (*)()> stop_handler{nullptr};

void check_write(bool success, const std::string& name) {
    if (!success)
        throw std::system_error(errno, std::generic_category(), "cannot write " + name);
}

void check_graphviz(bool success) {
    if (!success)
        throw std::system_error(errno, std::generic_category(),
                                "cannot pass the picture to Graphviz");
}

void write_all(int descriptor, std::string_view text, const std::string& name) {
    while (!text.empty()) {
        const ssize_t written = write(descriptor, text.data(), text.size());
        check_write(written >= 0 || errno == EINTR, name);
        text.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(written, 0)));
    }
}

/// The permissions that a file has, or those that a new one would get.
mode_t mode_for(const std::string& name) {
    struct stat existing {};
    if (stat(name.c_str(), &existing) == 0)
        return existing.st_mode & 07777;
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

/// Renaming onto a symbolic link would replace the link, not what it points to.
std::string resolved(const std::string& name) {
    return std::filesystem::weakly_canonical(name).native();
}

std::string scratch_pattern(const std::string& name) {
    return resolved(name) + ".XXXXXX";
}

struct file_closer {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using scratch_file = std::unique_ptr<std::FILE, file_closer>;

} // namespace

std::filesystem::path path_of(const std::string& name) {
    return name;
}

bool errors_go_to_terminal() {
    return isatty(STDERR_FILENO) != 0;
}

void on_stop_request(void (*handler)()) {
    struct sigaction action {};
    action.sa_handler = SIG_DFL;
    action.sa_flags = SA_RESTART;
    if (handler != nullptr) {
        stop_handler = handler;
        action.sa_handler = [](int) { stop_handler.load()(); };
    }
    sigaction(SIGINT, &action, nullptr);
    sigaction(SIGTERM, &action, nullptr);
}

bool is_device(const std::string& name) {
    std::error_code ignored;
    return is_other(std::filesystem::status(name, ignored));
}

void write_standard_output(std::string_view text) {
    write_all(STDOUT_FILENO, text, "standard output");
}

void write_to_device(const std::string& name, std::string_view text) {
    const int descriptor = open(name.c_str(), O_WRONLY);
    check_write(descriptor >= 0, name);
    write_all(descriptor, text, name);
    check_write(close(descriptor) == 0, name);
}

void replace_file(const std::string& name, std::string_view text) {
    const std::string target = resolved(name);
    std::string scratch = scratch_pattern(name);
    const int descriptor = mkstemp(scratch.data());
    check_write(descriptor >= 0, name);
    try {
        write_all(descriptor, text, name);
        check_write(fchmod(descriptor, mode_for(name)) == 0 && fsync(descriptor) == 0 &&
                        close(descriptor) == 0 && rename(scratch.c_str(), target.c_str()) == 0,
                    name);
    } catch (...) {
        unlink(scratch.c_str());
        throw;
    }
}

void try_replacing(const std::string& name) {
    std::string scratch = scratch_pattern(name);
    const int descriptor = mkstemp(scratch.data());
    check_write(descriptor >= 0, name);
    close(descriptor);
    unlink(scratch.c_str());
}

std::optional<program_output> run_graphviz(std::string_view dot) {
    const scratch_file in(std::tmpfile());
    const scratch_file out(std::tmpfile());
    check_graphviz(in && out && std::fwrite(dot.data(), 1, dot.size(), in.get()) == dot.size() &&
                   std::fflush(in.get()) == 0);
    std::rewind(in.get());

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(in.get()), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(out.get()), STDOUT_FILENO);
    std::string program = "dot";
    std::string format = "-Tsvg";
    const std::array<char*, 3> words{program.data(), format.data(), nullptr};
    pid_t child = 0;
    const int failure = posix_spawnp(&child, words[0], &actions, nullptr, words.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (failure != 0)
        return std::nullopt;
    int status = 0;
    check_graphviz(waitpid(child, &status, 0) == child);
    // POSIX lets a program that cannot be started show as this status instead.
    if (WIFEXITED(status) && WEXITSTATUS(status) == 127)
        return std::nullopt;

    std::rewind(out.get());
    program_output printed{status == 0, {}};
    std::vector<char> block(1 << 16);
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), out.get()))
        printed.text.append(block.data(), count);
    check_graphviz(std::ferror(out.get()) == 0);
    return printed;
}

} // namespace boost_tww::cli

int main(int argc, char** argv) {
    std::signal(SIGXFSZ, SIG_IGN); // so that a write past a size limit fails and is reported
    return boost_tww::cli::run_program(argc, argv);
}

#endif
