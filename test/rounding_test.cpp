#include "support/checks.hpp"
#include "support/graphs.hpp"

#include <boost_tww/boost_tww.hpp>

using namespace test;

namespace {

/// The fewest of some lone vertices that reach a threshold.
std::size_t fewest(const std::vector<double>& weights, double resolution,
                   std::optional<tww::quantity> at_least, std::optional<tww::quantity> share = {}) {
    const tww::question<> q{
        {tww::goal::least_cost, tww::problem::dominating_set, {}, {}, 1, {}, at_least, share}};
    const auto found =
        tww::solve(tww::annotate(graph(weights.size())).weights(weights, resolution), q);
    BOOST_REQUIRE(found.status == tww::status::optimal);
    return found.vertices.size();
}

} // namespace

BOOST_AUTO_TEST_SUITE(rounding_suite)

BOOST_AUTO_TEST_CASE(a_share_of_equal_weights_is_met_exactly) {
    for (const double resolution : {1e-3, 1e-9, 1e-15, 1e-17})
        for (std::size_t parts = 2; parts <= 12; parts += 2)
            BOOST_TEST(fewest(std::vector(parts, 1.0 / static_cast<double>(parts)), resolution, {},
                              0.5) == parts / 2);
}

BOOST_AUTO_TEST_CASE(weights_that_are_rounded_down_still_reach_their_sum) {
    BOOST_TEST(fewest({0.334, 0.334, 0.334}, 0.01, 1.002) == 3U);
    BOOST_TEST(fewest({0.334, 0.334, 0.334}, 0.01, 0.668) == 2U);
    BOOST_TEST(fewest({0.33, 0.33, 0.33}, 0.01, 0.661) ==
               3U); // nothing was rounded, so nothing is eased
}

BOOST_AUTO_TEST_CASE(costs_that_are_rounded_up_still_fit_their_sum) {
    const auto g = tww::annotate(graph(3)).costs(std::vector{0.336, 0.336, 0.336}, 0.01);
    BOOST_TEST(tww::solve_within(g, tww::problem::dominating_set, 1.008).value == 3);
    BOOST_TEST(tww::solve_within(g, tww::problem::dominating_set, 0.9).value == 2);
}

BOOST_AUTO_TEST_CASE(a_whole_budget_keeps_all_its_digits) {
    constexpr std::int64_t large = std::int64_t{1} << 53;
    const auto g = tww::annotate(graph(2)).costs(std::vector<std::int64_t>{large, 1});
    BOOST_TEST(tww::solve_within(g, tww::problem::dominating_set, large + 1).value == 2);
    BOOST_TEST(tww::solve_within(g, tww::problem::dominating_set, large).value == 1);
}

BOOST_AUTO_TEST_CASE(the_threshold_of_a_formula_is_eased_too) {
    const auto g = tww::annotate(graph(3)).weights(std::vector{0.334, 0.333, 0.333}, 0.01);
    BOOST_TEST((tww::model_check(g, tww::parse_formula("exists a: #y (true) >= 1")).holds == true));
    BOOST_TEST(
        (tww::model_check(g, tww::parse_formula("exists a: #y (true) >= 2")).holds == false));
}

BOOST_AUTO_TEST_SUITE_END()
