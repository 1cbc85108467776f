#include "cli/graphviz.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>

#include <array>
#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>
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

struct file_closer {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using scratch_file = std::unique_ptr<std::FILE, file_closer>;

void check(bool success) {
    if (!success)
        throw std::system_error(errno, std::generic_category(),
                                "cannot pass the picture to Graphviz");
}

} // namespace

std::string render_svg(const std::string& dot) {
    const scratch_file in(std::tmpfile());
    const scratch_file out(std::tmpfile());
    check(in && out && std::fwrite(dot.data(), 1, dot.size(), in.get()) == dot.size() &&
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
        throw std::runtime_error(
            "SVG needs Graphviz's dot program: install graphviz, or write a .dot file");
    int status = 0;
    check(waitpid(child, &status, 0) == child);
    if (status != 0)
        throw std::runtime_error("Graphviz could not lay out the picture");

    std::rewind(out.get());
    std::string svg;
    std::vector<char> block(1 << 16);
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), out.get()))
        svg.append(block.data(), count);
    check(std::ferror(out.get()) == 0);
    return svg;
}

} // namespace boost_tww::cli
