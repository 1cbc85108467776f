#include "support/graphs.hpp"

#include <boost_tww/detail/hash_index.hpp>

#include <boost/test/unit_test.hpp>

#include <vector>

BOOST_AUTO_TEST_SUITE(hash_index_suite)

BOOST_AUTO_TEST_CASE(entries_are_found_through_collisions_growth_and_removal) {
    using boost_tww::detail::hash_index;
    // Few hashes, some near the end of the slots, make long runs that wrap around.
    const auto hash = [](std::uint32_t entry) { return ~(entry % 7 * 0x24000000U); };
    test::dice roll(1);
    hash_index index;
    std::vector<bool> present(200);
    for (int step = 0; step < 20'000; ++step) {
        const auto entry = static_cast<std::uint32_t>(roll.below(present.size()));
        const std::uint32_t found =
            index.find(hash(entry), [&](std::uint32_t other) { return other == entry; });
        BOOST_REQUIRE_EQUAL(found, present[entry] ? entry : hash_index::absent);
        present[entry] ? index.erase(hash(entry), entry) : index.insert(hash(entry), entry);
        present[entry].flip();
    }
}

BOOST_AUTO_TEST_SUITE_END()
