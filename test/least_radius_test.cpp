#include <boost_tww/least_radius.hpp>
#include <boost_tww/set_family.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/within_distance.hpp>

#include "support/graphs.hpp"
#include "support/planning_question.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/test/unit_test.hpp>

#include <bitset>
#include <climits>
#include <cmath>
#include <random>
#include <set>

namespace {

using test::kind_for;
using test::planning_case;
using test::planning_question;
using test::rule;
using plan = planning_case::plan;
constexpr auto domination = tww::problem::dominating_set;

} // namespace

BOOST_AUTO_TEST_SUITE(least_radius_suite)

BOOST_AUTO_TEST_CASE(the_least_radius_agrees_with_brute_force) {
    std::size_t solved = 0;
    for (std::uint64_t seed = 0; seed < test::trials(900); ++seed)
        BOOST_TEST_CONTEXT("seed " << seed) {
            planning_case c(seed, kind_for(seed), false);
            if (!c.has_distances())
                continue;
            const int most = c.radius = c.has_numbers && c.roll.percent(30) ? c.radius : 12;
            planning_question q(c, static_cast<rule>(c.roll.below(2)));
            q.options.radius = 1;
            if (c.roll.percent(50))
                q.lower_target();
            std::vector<plan> plans = c.all_plans(q.has_costs);
            plans.erase(std::remove_if(plans.begin(), plans.end(),
                                       [&](const plan& p) { return !q.allows(p); }),
                        plans.end());
            const auto is_enough = [&](const plan& p) { return c.worth(p.chosen) >= q.target; };
            for (c.radius = 0;
                 c.radius <= most && std::none_of(plans.begin(), plans.end(), is_enough);)
                ++c.radius;
            q.unless_refused(false, [&] {
                const auto result = q.asks == rule::budget
                                        ? tww::least_radius_within(q.g, c.kind, q.budget, q.options)
                                        : tww::least_radius(q.g, c.kind, q.k, q.options);
                BOOST_REQUIRE(result.status ==
                              (c.radius > most ? tww::status::infeasible : tww::status::optimal));
                if (c.radius > most)
                    return;
                BOOST_REQUIRE(result.radius == c.radius && result.lower_bound == c.radius &&
                              is_enough(q.checked(result)));
                ++solved;
            });
        }
    BOOST_TEST(solved > test::trials(180));
}

// With so many targets for each site, the search asks about only some of them.
BOOST_AUTO_TEST_CASE(the_least_radius_for_many_targets_agrees_with_brute_force) {
    constexpr std::size_t sites = 8;
    constexpr std::size_t targets = 200;
    for (std::uint64_t seed = 0; seed < test::trials(30); ++seed)
        BOOST_TEST_CONTEXT("seed " << seed) {
            std::mt19937 random(static_cast<unsigned>(seed));
            const auto below = [&](unsigned bound) { return static_cast<int>(random() % bound); };
            std::vector<std::vector<int>> distances(sites, std::vector<int>(targets));
            for (std::vector<int>& row : distances)
                std::generate(row.begin(), row.end(),
                              [&] { return below(seed % 2 == 0 ? 30 : 9999); });
            std::vector<int> weights(targets);
            std::vector<int> times(targets);
            std::generate(weights.begin(), weights.end(), [&] { return below(9); });
            std::generate(times.begin(), times.end(), [&] { return seed % 3 == 0 ? below(3) : 1; });
            const std::vector<int> costs{0, 1, 1, 2, 2, 3, 3, 4};
            const auto g = tww::sets_within(distances, HUGE_VAL)
                               .weights(weights)
                               .times(times)
                               .fixed([](std::size_t site) { return site == 0; })
                               .costs(costs);

            int least_for_two = INT_MAX;
            int least_within_four = INT_MAX;
            for (unsigned open = 1; open < 1U << sites; open += 2) {
                int radius = 0;
                int cost = 0;
                for (std::size_t site = 0; site < sites; ++site)
                    cost += (open >> site & 1) != 0 ? costs[site] : 0;
                for (std::size_t t = 0; t < targets; ++t) {
                    std::multiset<int> near{0, INT_MAX};
                    for (std::size_t site = 0; site < sites; ++site)
                        if ((open >> site & 1) != 0)
                            near.insert(distances[site][t]);
                    radius =
                        std::max(radius, *std::next(near.begin(), weights[t] > 0 ? times[t] : 0));
                }
                if (std::bitset<sites>(open).count() == 3)
                    least_for_two = std::min(least_for_two, radius);
                if (cost <= 4)
                    least_within_four = std::min(least_within_four, radius);
            }
            BOOST_TEST(tww::least_radius(g, domination, 2).radius == least_for_two);
            BOOST_TEST(tww::least_radius_within(g, domination, 4).radius == least_within_four);
        }
}

// Tenths give many sums that differ only by rounding, and by the direction in which they are added.
BOOST_AUTO_TEST_CASE(searches_from_few_targets_add_floats_as_from_the_sites) {
    constexpr std::size_t order = 90;
    for (std::uint64_t seed = 0; seed < test::trials(30); ++seed)
        BOOST_TEST_CONTEXT("seed " << seed) {
            std::mt19937 random(static_cast<unsigned>(seed));
            boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                                  boost::property<boost::edge_weight_t, double>>
                g(order);
            for (std::size_t v = 0; v < order; ++v)
                for (const std::size_t step : {std::size_t{1}, order - 1, 2 + random() % 3})
                    add_edge(v, (v + step) % order, static_cast<double>(1 + random() % 3) / 10, g);
            std::vector<std::vector<double>> distances(order, std::vector<double>(order));
            for (std::size_t v = 0; v < order; ++v)
                boost::dijkstra_shortest_paths(g, v, boost::distance_map(distances[v].data()));

            double least = HUGE_VAL;
            for (std::size_t a = 0; a < order; ++a)
                for (std::size_t b = 0; b < a; ++b) {
                    double radius = 0;
                    for (std::size_t t = 0; t < order; ++t)
                        radius = std::max(radius, std::min(distances[a][t], distances[b][t]));
                    least = std::min(least, radius);
                }
            const auto roads = tww::within_distance(g, boost::edge_weight, HUGE_VAL);
            BOOST_TEST(tww::least_radius(roads, domination, 2).radius == least);

            const auto few = [](std::size_t v) { return v % 3 == 0 ? 1 : 0; };
            const auto near = tww::within_distance(g, boost::edge_weight, 0.7).weights(few);
            const auto table = tww::sets_within(distances, 0.7).weights(few);
            BOOST_TEST(tww::solve(near, domination, 3).value ==
                       tww::solve(table, domination, 3).value);
        }
}

BOOST_AUTO_TEST_CASE(a_start_from_a_sample_of_the_targets_leads_to_the_least_radius) {
    std::mt19937 random(1);
    std::vector<std::vector<int>> distances(6, std::vector<int>(4000));
    for (std::vector<int>& row : distances)
        std::generate(row.begin(), row.end(), [&] { return static_cast<int>(random() % 5000); });
    tww::solve_options options;
    options.at_least = 3600;
    int least = INT_MAX;
    for (std::size_t a = 0; a < distances.size(); ++a)
        for (std::size_t b = 0; b < a; ++b) {
            std::vector<int> nearest = distances[a];
            for (std::size_t t = 0; t < nearest.size(); ++t)
                nearest[t] = std::min(nearest[t], distances[b][t]);
            std::sort(nearest.begin(), nearest.end());
            least = std::min(least, nearest[3599]);
        }
    const auto result =
        tww::least_radius(tww::sets_within(distances, HUGE_VAL), domination, 2, options);
    BOOST_TEST((result.status == tww::status::optimal && result.radius == least));
}

BOOST_AUTO_TEST_CASE(the_least_radius_of_a_long_path_is_known) {
    const auto path = test::grid(1, 400);
    for (const std::size_t k : {1U, 3U, 7U}) {
        const auto result = tww::least_radius(path, domination, k);
        const std::size_t share = (400 + k - 1) / k; // at most 2 r + 1
        BOOST_TEST((result.status == tww::status::optimal));
        BOOST_TEST(result.radius == std::floor(static_cast<double>(share) / 2));
    }
}

BOOST_AUTO_TEST_SUITE_END()
