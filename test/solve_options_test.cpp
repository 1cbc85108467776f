#include <boost_tww/solve.hpp>

#include "support/brute_force.hpp"
#include "support/checks.hpp"

#include <thread>

namespace {

constexpr auto dominating = tww::problem::dominating_set;

/// No method finishes this in any time that a test could wait.
struct hopeless {
    test::graph g = test::grid(30, 30);
    std::size_t k = 195;

    void check_stopped(const tww::solve_result<std::size_t>& result) const {
        BOOST_TEST(result.status == tww::status::stopped);
        BOOST_TEST(result.vertices.size() == k);
        BOOST_TEST((test::reference(test::to_matrix(g), dominating).value(result.vertices) ==
                    result.value));
        // The 180 vertices of a diagonal pattern dominate 876, and each further one adds another.
        BOOST_TEST(result.upper_bound >= 891);
        BOOST_TEST(result.upper_bound <= 900);
    }
};

} // namespace

BOOST_AUTO_TEST_SUITE(options_suite)

BOOST_FIXTURE_TEST_CASE(a_time_limit_leaves_a_solution_and_a_bound, hopeless) {
    for (const tww::method method : test::methods_for(dominating))
        for (const int milliseconds : {0, 150}) {
            tww::solve_options options = test::with(method);
            options.time_limit = std::chrono::milliseconds(milliseconds);
            options.threads = 2;
            check_stopped(tww::solve(g, dominating, k, options));
        }
}

BOOST_FIXTURE_TEST_CASE(a_memory_limit_leaves_a_solution_and_a_bound, hopeless) {
    for (const tww::method method : {tww::method::twin_width, tww::method::bag_tables})
        for (const std::size_t bytes : {0, 500'000, 2'000'000}) {
            tww::solve_options options = test::with(method, false);
            options.memory_limit = bytes;
            // Bag tables that are short of memory may go on by branching.
            if (method == tww::method::bag_tables)
                options.time_limit = std::chrono::seconds(1);
            check_stopped(tww::solve(g, dominating, k, options));
        }
}

BOOST_FIXTURE_TEST_CASE(the_callback_runs_on_the_calling_thread_and_cancels, hopeless) {
    std::vector<tww::solve_progress> seen;
    tww::solve_options options;
    options.threads = 2;
    options.progress = [&, caller = std::this_thread::get_id()](const tww::solve_progress& now) {
        BOOST_TEST((std::this_thread::get_id() == caller));
        seen.push_back(now);
        return now.states < 20;
    };
    check_stopped(tww::solve(g, dominating, k, options));
    BOOST_REQUIRE(seen.size() > 1);
    for (std::size_t i = 1; i < seen.size(); ++i) {
        BOOST_TEST((seen[i].value >= seen[i - 1].value));
        BOOST_TEST(seen[i].upper_bound <= seen[i - 1].upper_bound);
    }
}

BOOST_FIXTURE_TEST_CASE(an_exception_from_the_callback_reaches_the_caller, hopeless) {
    tww::solve_options options;
    options.threads = 2;
    options.progress = [](const tww::solve_progress& now) {
        return now.states < 20 ? true : throw std::domain_error("enough");
    };
    BOOST_CHECK_THROW(tww::solve(g, dominating, k, options), std::domain_error);
    options.progress = [](const tww::solve_progress& now) {
        return now.states < 20 ? true : throw std::bad_alloc();
    };
    BOOST_CHECK_THROW(tww::solve(g, dominating, k, options), std::bad_alloc);
}

BOOST_FIXTURE_TEST_CASE(an_easy_threshold_is_decided_without_the_optimum, hopeless) {
    tww::solve_options options;
    options.at_least = 700;
    const auto result = tww::solve(g, dominating, k, options);
    BOOST_TEST(result.status == tww::status::decided);
    BOOST_TEST((result.holds == true));
}

BOOST_AUTO_TEST_SUITE_END()
