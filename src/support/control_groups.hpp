#ifndef BOOST_TWW_SRC_SUPPORT_CONTROL_GROUPS_HPP
#define BOOST_TWW_SRC_SUPPORT_CONTROL_GROUPS_HPP

#include <cstdint>
#include <optional>
#include <string>

namespace boost_tww::detail {

/// The number that follows `key` in a file, or its first word if there is no key.
std::optional<std::uint64_t> number_in(const std::string& path, const std::string& key = {});

/// The bytes that Linux's control groups, of version 1 or 2, still allow the process: the least,
/// over its group and those above, of the limit less what is in use. Cached files do not count,
/// since they give way. `root` is put before the paths in /proc and /sys.
std::uint64_t control_group_room(const std::string& root = {});

/// The same for the cores that their quotas of processor time amount to.
std::uint64_t control_group_cores(const std::string& root = {});

} // namespace boost_tww::detail

#endif
