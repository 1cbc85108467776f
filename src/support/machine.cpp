#include "support/machine.hpp"

#include "support/control_groups.hpp"

#include <boost_tww/search_options.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <thread>

#if defined(__unix__) || defined(__APPLE__)
#include <sched.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>
#elif defined(_WIN32)
#define WIN32_LEAN_AND_MEAN
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>
#endif

namespace boost_tww::detail {

std::size_t available_memory() {
    std::uint64_t bytes = std::uint64_t{1} << 31; // where the system cannot be asked
#if defined(__unix__) || defined(__APPLE__)
    if (const auto pages = sysconf(_SC_PHYS_PAGES); pages > 0)
        bytes =
            static_cast<std::uint64_t>(pages) * static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
    rlimit limit{};
    if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
        bytes = std::min<std::uint64_t>(bytes, limit.rlim_cur);
#elif defined(_WIN32)
    // Windows promises no memory that it does not have, so the page file is a limit too.
    MEMORYSTATUSEX status{};
    status.dwLength = sizeof status;
    if (GlobalMemoryStatusEx(&status))
        bytes = std::min({status.ullAvailPhys, status.ullAvailPageFile, status.ullAvailVirtual});
#endif
#if defined(__linux__)
    if (const auto kilobytes = number_in("/proc/meminfo", "MemAvailable:"))
        bytes = std::min(bytes, *kilobytes * 1024);
    bytes = std::min(bytes, control_group_room());
#endif
    // With 32 bits, the addresses run out first, and the system may keep half of them.
    return static_cast<std::size_t>(
        std::min<std::uint64_t>(bytes, std::numeric_limits<std::size_t>::max() / 2));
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

unsigned boost_tww::available_threads() {
    std::uint64_t cores = std::thread::hardware_concurrency();
#if defined(__linux__)
    if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        cores = static_cast<std::uint64_t>(CPU_COUNT(&allowed));
    cores = std::min(cores, detail::control_group_cores());
#endif
    return static_cast<unsigned>(std::max<std::uint64_t>(cores, 1));
}
