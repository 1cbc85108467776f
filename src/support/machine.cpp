#include "support/machine.hpp"

#include "support/control_groups.hpp"

#include <boost_tww/search_options.hpp>

#include <algorithm>
#include <thread>

#if defined(__unix__) || defined(__APPLE__)
#include <sched.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace boost_tww::detail {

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
    bytes = std::min(bytes, control_group_room());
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

unsigned boost_tww::available_threads() {
    std::size_t cores = std::thread::hardware_concurrency();
#if defined(__linux__)
    if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        cores = static_cast<std::size_t>(CPU_COUNT(&allowed));
    cores = std::min(cores, detail::control_group_cores());
#endif
    return static_cast<unsigned>(std::max<std::size_t>(cores, 1));
}
