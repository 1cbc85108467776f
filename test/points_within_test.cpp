#include "support/checks.hpp"

#include <boost_tww/explain.hpp>
#include <boost_tww/least_radius.hpp>
#include <boost_tww/points_within.hpp>
#include <boost_tww/set_family.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/twin_width.hpp>

#include <boost/test/unit_test.hpp>

#include <cmath>
#include <random>
#include <utility>
#include <vector>

namespace {

using point_list = std::vector<std::pair<double, double>>;
constexpr auto coverage = tww::problem::dominating_set;

/// By the haversine formula, which the library does not use.
double metres_between(std::pair<double, double> a, std::pair<double, double> b) {
    const double degree = std::acos(-1.0) / 180;
    const auto haversine = [&](double angle) { return std::pow(std::sin(angle * degree / 2), 2); };
    return 2 * 6'371'008.8 *
           std::asin(std::sqrt(haversine(a.second - b.second) + std::cos(a.second * degree) *
                                                                    std::cos(b.second * degree) *
                                                                    haversine(a.first - b.first)));
}

} // namespace

BOOST_AUTO_TEST_SUITE(points_within_suite)

BOOST_AUTO_TEST_CASE(points_are_joined_as_by_comparing_all_pairs) {
    std::mt19937 random(1);
    std::uniform_real_distribution<double> share(-1, 1);
    point_list sites(20);
    point_list targets(150);
    for (point_list* points : {&sites, &targets})
        for (auto& point : *points)
            point = {180 * share(random), 90 * share(random)};
    for (const auto& [on, radius] : {std::pair(tww::surface::plane, 40.0),
                                     {tww::surface::sphere, 3e6},
                                     {tww::surface::sphere, 3e7}}) {
        const auto joined = tww::points_within(sites, targets, radius, on);
        for (std::size_t site = 0; site < sites.size(); ++site) {
            for (const auto& target : tww::explain(joined, coverage, {site}).targets) {
                const auto a = sites[site];
                const auto b = targets[target.vertex];
                const double distance = on == tww::surface::sphere
                                            ? metres_between(a, b)
                                            : std::hypot(a.first - b.first, a.second - b.second);
                BOOST_REQUIRE_EQUAL(target.served_by.has_value(), distance <= radius);
                BOOST_REQUIRE(!target.served_by || std::abs(target.distance - distance) < 1e-3);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(points_on_the_rim_count_and_are_adjacent) {
    const auto line = tww::points_within(
        point_list{{0.1, 0}, {0.4, 0}, {0.7, 0}, {1, 0}, {1.3, 0}, {1.6, 0}}, 0.3);
    BOOST_TEST(tww::solve(line, coverage, 2).value == 6);
    BOOST_TEST(tww::solve(line, tww::problem::connected_dominating_set, 2).value == 4);
    BOOST_TEST(tww::solve(line, tww::problem::independent_dominating_set, 3).value == 6);
    BOOST_TEST(tww::solve(line, tww::problem::independent_dominating_set, 4).vertices.empty());
    BOOST_TEST(tww::twin_width(line).width == 1U);
    for (const auto kind :
         {tww::problem::connected_dominating_set, tww::problem::independent_dominating_set})
        BOOST_TEST(test::refuses([&] { return tww::least_radius(line, kind, 2); }, "adjacent"));
}

BOOST_AUTO_TEST_CASE(points_on_the_rim_of_an_inner_ring_count_for_it) {
    const auto ringed = tww::points_within(point_list{{0.1, 0}, {0.4, 0}, {0.7, 0}}, 1)
                            .rings({{0.3, 1}, {0.5, 0.5}});
    BOOST_TEST(tww::solve(ringed, coverage, 1).value == 30);
    BOOST_TEST(tww::explain(ringed, coverage, {1}).value == 30);
}

BOOST_AUTO_TEST_CASE(the_value_at_the_least_radius_has_all_points_on_its_rim) {
    tww::solve_options one;
    one.at_least = 1;
    const auto pair = tww::points_within(point_list{{0.2, 0}}, point_list{{0.1, 0}, {0.3, 0}}, 1);
    BOOST_TEST(tww::least_radius(pair, coverage, 1, one).value == 2);
}

BOOST_AUTO_TEST_CASE(points_need_no_list_of_their_pairs) {
    point_list line;
    for (int x = 0; x < 100'000; ++x)
        line.emplace_back(x, 0);
    const auto all_joined = tww::points_within(line, HUGE_VAL);
    tww::solve_options cramped;
    cramped.memory_limit = 1 << 20;
    BOOST_TEST(tww::solve(all_joined, coverage, 1, cramped).value == 100'000);
    BOOST_TEST(tww::explain(all_joined, coverage, {7}).targets.back().is_reachable);
    BOOST_TEST(tww::explain(all_joined.times(2), coverage, {7}).targets.back().is_reachable);
}

BOOST_AUTO_TEST_CASE(points_have_the_least_radius_of_their_matrix) {
    std::mt19937 random(2);
    std::uniform_real_distribution<double> share(0, 1);
    point_list sites(60);
    point_list targets(40);
    for (point_list* points : {&sites, &targets})
        for (auto& point : *points)
            point = {share(random), share(random)};
    std::vector<std::vector<double>> distances(sites.size());
    for (std::size_t site = 0; site < sites.size(); ++site)
        for (const auto& [x, y] : targets)
            distances[site].push_back(std::hypot(sites[site].first - x, sites[site].second - y));
    for (const std::size_t k : {1U, 4U, 60U})
        BOOST_TEST(
            tww::least_radius(tww::points_within(sites, targets, HUGE_VAL), coverage, k).radius ==
                tww::least_radius(tww::sets_within(distances, HUGE_VAL), coverage, k).radius,
            boost::test_tools::tolerance(1e-12));
}

BOOST_AUTO_TEST_CASE(faulty_points_and_radii_are_refused) {
    const auto refused = [](const point_list& points, double radius, const char* message) {
        return test::refuses<tww::invalid_input>(
            [&] { tww::points_within(points, radius, tww::surface::sphere); }, message);
    };
    BOOST_TEST(refused({{0, 0}, {10, 91}}, 1, "point 1 has a latitude"));
    BOOST_TEST(refused({{std::nan(""), 0}}, 1, "no number"));
    BOOST_TEST(refused({{0, 0}}, -1, "radius"));
}

BOOST_AUTO_TEST_SUITE_END()
