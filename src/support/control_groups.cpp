#include "support/control_groups.hpp"

#include <algorithm>
#include <fstream>
#include <limits>

namespace boost_tww::detail {

namespace {

struct group_files {
    const char* mount;
    const char* limit;
    const char* usage;
    const char* cache_prefix; // of the keys in memory.stat
};

constexpr group_files version_1{"/sys/fs/cgroup/memory", "/memory.limit_in_bytes",
                                "/memory.usage_in_bytes", "total_"};
constexpr group_files version_2{"/sys/fs/cgroup", "/memory.max", "/memory.current", ""};

/// In a container the mount may start below the root, so the groups that are missing are passed
/// over.
std::size_t room_along(const std::string& root, const group_files& files, std::string group) {
    std::size_t room = std::numeric_limits<std::size_t>::max();
    for (;; group.erase(group.rfind('/'))) {
        const std::string folder = (root + files.mount).append(group);
        if (const std::optional<std::size_t> limit = number_in(folder + files.limit)) {
            std::size_t used = number_in(folder + files.usage).value_or(0);
            for (const char* const key : {"inactive_file", "active_file"})
                used -= std::min(
                    used, number_in(folder + "/memory.stat", std::string(files.cache_prefix) + key)
                              .value_or(0));
            room = std::min(room, *limit - std::min(used, *limit));
        }
        if (group.empty())
            return room;
    }
}

} // namespace

std::optional<std::size_t> number_in(const std::string& path, const std::string& key) {
    std::ifstream in(path);
    for (std::string word; !key.empty() && word != key && in >> word;) {
    }
    std::size_t number = 0;
    return in >> number ? std::optional(number) : std::nullopt;
}

std::size_t control_group_room(const std::string& root) {
    std::string group_1;
    std::string group_2;
    // A line reads NUMBER:CONTROLLER,CONTROLLER:/GROUP, with no controller in version 2.
    std::ifstream groups(root + "/proc/self/cgroup");
    for (std::string line; std::getline(groups, line);) {
        const std::size_t first = line.find(':');
        const std::size_t second = line.find(":/", first + 1);
        if (second == std::string::npos)
            continue;
        const std::string controllers = ',' + line.substr(first + 1, second - first - 1) + ',';
        if (controllers == ",,")
            group_2 = line.substr(second + 1);
        else if (controllers.find(",memory,") != std::string::npos)
            group_1 = line.substr(second + 1);
    }
    return std::min(room_along(root, version_1, group_1), room_along(root, version_2, group_2));
}

} // namespace boost_tww::detail
