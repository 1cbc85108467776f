#include "support/control_groups.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <limits>

namespace boost_tww::detail {

namespace {

constexpr std::uint64_t no_limit = std::numeric_limits<std::uint64_t>::max();

struct group_files {
    const char* mount;
    std::array<const char*, 2> limits; // past the second of version 2 the process is throttled
    const char* usage;
    const char* cache_prefix; // of the keys in memory.stat
};

constexpr group_files version_1{
    "/sys/fs/cgroup/memory", {"/memory.limit_in_bytes"}, "/memory.usage_in_bytes", "total_"};
constexpr group_files version_2{
    "/sys/fs/cgroup", {"/memory.max", "/memory.high"}, "/memory.current", ""};

/// The process's group for a controller of version 1, or for none its group of version 2.
std::string group_for(const std::string& root, const std::string& controller) {
    // A line reads NUMBER:CONTROLLER,CONTROLLER:/GROUP.
    std::ifstream groups(root + "/proc/self/cgroup");
    for (std::string line; std::getline(groups, line);) {
        const std::size_t first = line.find(':');
        const std::size_t second = line.find(":/", first + 1);
        if (second != std::string::npos &&
            (',' + line.substr(first + 1, second - first - 1) + ',').find(',' + controller + ',') !=
                std::string::npos)
            return line.substr(second + 1);
    }
    return {};
}

/// A container's mount starts at the container's own group, though the process's group may be
/// named from the host's root. So this drops its leading parts until it names a folder.
std::string group_in(const std::string& mount, const std::string& group) {
    std::error_code unreadable;
    for (std::size_t start = 0; start < group.size(); start = group.find('/', start + 1))
        if (std::filesystem::is_directory(mount + group.substr(start), unreadable))
            return group.substr(start);
    return group;
}

/// The least that `allowed(folder)` gives for a group and those above it. The folders that are
/// missing must allow anything.
template <class Allowed>
std::uint64_t least_along(const std::string& mount, std::string group, const Allowed& allowed) {
    group = group_in(mount, group);
    for (std::uint64_t least = no_limit;; group.erase(group.rfind('/'))) {
        least = std::min(least, allowed(mount + group));
        if (group.empty())
            return least;
    }
}

std::uint64_t room_in(const std::string& folder, const group_files& files) {
    std::uint64_t limit = no_limit;
    for (const char* const file : files.limits)
        if (file != nullptr)
            limit = std::min(limit, number_in(folder + file).value_or(no_limit));
    if (limit == no_limit)
        return limit;
    std::uint64_t used = number_in(folder + files.usage).value_or(0);
    for (const char* const key : {"inactive_file", "active_file"})
        used -= std::min(
            used,
            number_in(folder + "/memory.stat", std::string(files.cache_prefix) + key).value_or(0));
    return limit - std::min(used, limit);
}

/// No quota is written as "max" or -1. Part of a core counts as one.
std::uint64_t cores_in(const std::string& folder) {
    long long quota = 0;
    long long period = 0;
    if (!(std::ifstream(folder + "/cpu.max") >> quota >> period)) {
        std::ifstream(folder + "/cpu.cfs_quota_us") >> quota;
        std::ifstream(folder + "/cpu.cfs_period_us") >> period;
    }
    return quota > 0 && period > 0 ? static_cast<std::uint64_t>((quota - 1) / period + 1)
                                   : no_limit;
}

} // namespace

std::optional<std::uint64_t> number_in(const std::string& path, const std::string& key) {
    std::ifstream in(path);
    for (std::string word; !key.empty() && word != key && in >> word;) {
    }
    std::uint64_t number = 0;
    return in >> number ? std::optional(number) : std::nullopt;
}

std::uint64_t control_group_room(const std::string& root) {
    const auto room = [&](const group_files& files, const char* controller) {
        return least_along(root + files.mount, group_for(root, controller),
                           [&](const std::string& folder) { return room_in(folder, files); });
    };
    return std::min(room(version_1, "memory"), room(version_2, ""));
}

std::uint64_t control_group_cores(const std::string& root) {
    return std::min(least_along(root + "/sys/fs/cgroup/cpu", group_for(root, "cpu"), cores_in),
                    least_along(root + version_2.mount, group_for(root, ""), cores_in));
}

} // namespace boost_tww::detail
