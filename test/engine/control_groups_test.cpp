#include "support/control_groups.hpp"

#include <boost/test/unit_test.hpp>

#include <filesystem>
#include <fstream>
#include <random>

namespace {

/// A folder that stands for the root of the file system.
struct fake_root {
    ~fake_root() {
        std::error_code ignored;
        std::filesystem::remove_all(path, ignored);
    }

    void write(const std::string& name, const std::string& text) const {
        std::filesystem::create_directories((path / name).parent_path());
        std::ofstream(path / name) << text;
    }
    std::uint64_t room() const { return boost_tww::detail::control_group_room(path.string()); }

    std::filesystem::path path = std::filesystem::temp_directory_path() /
                                 ("tww-groups-" + std::to_string(std::random_device()()));
};

} // namespace

BOOST_AUTO_TEST_SUITE(control_groups_suite)

BOOST_FIXTURE_TEST_CASE(a_limit_of_version_1_counts_below_the_root, fake_root) {
    write("proc/self/cgroup", "5:cpu,cpuacct:/\n4:memory:/slurm/job/step\n0::/\n");
    write("sys/fs/cgroup/memory/memory.limit_in_bytes", "9000000");
    BOOST_TEST(room() == 9000000U);
    write("sys/fs/cgroup/memory/slurm/job/memory.limit_in_bytes", "5000");
    write("sys/fs/cgroup/memory/slurm/job/memory.usage_in_bytes", "1500");
    write("sys/fs/cgroup/memory/slurm/job/memory.stat",
          "inactive_file 1\ntotal_inactive_file 400\n");
    BOOST_TEST(room() == 3900U);
}

BOOST_FIXTURE_TEST_CASE(a_group_below_a_containers_own_counts, fake_root) {
    write("proc/self/cgroup", "5:cpu:/docker/abc/job/step\n4:memory:/docker/abc/job/step\n");
    write("sys/fs/cgroup/memory/memory.limit_in_bytes", "9000000");
    write("sys/fs/cgroup/memory/job/memory.limit_in_bytes", "5000");
    write("sys/fs/cgroup/memory/job/step/memory.limit_in_bytes", "7000");
    write("sys/fs/cgroup/cpu/job/step/cpu.cfs_quota_us", "200000");
    write("sys/fs/cgroup/cpu/job/step/cpu.cfs_period_us", "100000");
    BOOST_TEST(room() == 5000U);
    BOOST_TEST(boost_tww::detail::control_group_cores(path.string()) == 2U);
}

BOOST_FIXTURE_TEST_CASE(what_a_group_of_version_2_uses_is_not_free, fake_root) {
    write("proc/self/cgroup", "0::/user/shell\n");
    write("sys/fs/cgroup/user/shell/memory.max", "max");
    write("sys/fs/cgroup/user/memory.max", "8000");
    write("sys/fs/cgroup/user/memory.current", "7000");
    write("sys/fs/cgroup/user/memory.stat", "anon 6500\ninactive_file 300\nactive_file 200\n");
    BOOST_TEST(room() == 1500U);
    write("sys/fs/cgroup/user/memory.high", "7500");
    BOOST_TEST(room() == 1000U);
}

BOOST_FIXTURE_TEST_CASE(a_quota_of_either_version_limits_the_cores, fake_root) {
    const auto cores = [&] { return boost_tww::detail::control_group_cores(path.string()); };
    write("proc/self/cgroup", "5:cpu,cpuacct:/job\n0::/pod/box\n");
    write("sys/fs/cgroup/pod/box/cpu.max", "max 100000");
    write("sys/fs/cgroup/cpu/job/cpu.cfs_quota_us", "-1");
    write("sys/fs/cgroup/cpu/job/cpu.cfs_period_us", "100000");
    BOOST_TEST(cores() > 1000U);
    write("sys/fs/cgroup/pod/cpu.max", "250000 100000");
    BOOST_TEST(cores() == 3U);
    write("sys/fs/cgroup/cpu/job/cpu.cfs_quota_us", "50000");
    BOOST_TEST(cores() == 1U);
}

BOOST_AUTO_TEST_SUITE_END()
