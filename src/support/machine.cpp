#include "support/machine.hpp"

#include <algorithm>
#include <fstream>
#include <limits>
#include <optional>
#include <string>

#if defined(__unix__) || defined(__APPLE__)
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace boost_tww::detail {
namespace {

#if defined(__linux__)
/// The number that follows `key` in a file, or its first word if there is no key.
std::optional<std::size_t> number_in(const std::string& path, const std::string& key = {}) {
    std::ifstream in(path);
    for (std::string word; !key.empty() && word != key && in >> word;) {
    }
    std::size_t number = 0;
    return in >> number ? std::optional(number) : std::nullopt;
}

/// The tightest limit on the control group of the process and those above it.
std::size_t container_limit() {
    std::size_t limit = number_in("/sys/fs/cgroup/memory/memory.limit_in_bytes")
                            .value_or(std::numeric_limits<std::size_t>::max());
    std::ifstream groups("/proc/self/cgroup");
    std::string path;
    for (std::string line; std::getline(groups, line);)
        if (line.rfind("0::/", 0) == 0)
            path = line.substr(3);
    for (;; path.erase(path.rfind('/'))) {
        limit = std::min(limit, number_in("/sys/fs/cgroup" + path + "/memory.max").value_or(limit));
        if (path.empty())
            return limit;
    }
}
#endif

} // namespace

std::size_t available_memory() {
    std::size_t bytes = std::size_t{1} << 31; // where the system cannot be asked
#if defined(__unix__) || defined(__APPLE__)
    const long pages = sysconf(_SC_PHYS_PAGES);
    if (pages > 0)
        bytes = static_cast<std::size_t>(pages) * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    rlimit limit{};
    if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
        bytes = std::min(bytes, static_cast<std::size_t>(limit.rlim_cur));
#endif
#if defined(__linux__)
    if (const auto kilobytes = number_in("/proc/meminfo", "MemAvailable:"))
        bytes = std::min(bytes, *kilobytes * 1024);
    bytes = std::min(bytes, container_limit());
#endif
    return bytes;
}

void advise_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#if defined(MADV_HUGEPAGE)
    constexpr std::size_t page = 4096;
    if (bytes < (std::size_t{4} << 20))
        return;
    const std::size_t skip = (page - reinterpret_cast<std::uintptr_t>(block) % page) % page;
    madvise(static_cast<char*>(block) + skip, (bytes - skip) / page * page, MADV_HUGEPAGE);
#endif
}

} // namespace boost_tww::detail
