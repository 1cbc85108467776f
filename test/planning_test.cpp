#include <boost_tww/best_plans.hpp>
#include <boost_tww/evaluate.hpp>
#include <boost_tww/explain.hpp>
#include <boost_tww/least_radius.hpp>
#include <boost_tww/set_family.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/solve_least.hpp>
#include <boost_tww/solve_within.hpp>
#include <boost_tww/within_distance.hpp>

#include "support/brute_force.hpp"
#include "support/graphs.hpp"
#include "support/planning_case.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/test/unit_test.hpp>

#include <bitset>
#include <climits>
#include <cmath>
#include <random>
#include <set>

namespace {

using test::planning_case;
using plan = planning_case::plan;
constexpr auto domination = tww::problem::dominating_set;

enum class rule { number, budget, least };

/// A random question of a case, and its solutions by brute force.
struct planning_question {
    planning_question(planning_case& its_case, rule its_rule)
        : c(its_case), asks(its_rule), has_costs(asks == rule::budget || c.roll.percent(40)),
          g(has_costs ? c.graph().costs(c.costs) : c.graph()), options(c.options()),
          k(c.roll.below(5)), budget(c.costs[0] + c.costs[c.order - 1]), target(c.most_worth()) {}

    void lower_target() {
        options.at_least = target = target * static_cast<std::int64_t>(c.roll.below(10)) / 10;
    }

    bool allows(const plan& p) const {
        return asks == rule::number   ? p.chosen.size() == k
               : asks == rule::budget ? p.cost <= budget
                                      : p.value >= target;
    }

    bool has_needless_vertex(const plan& p) const {
        for (std::size_t i = 0; asks != rule::number && i < p.chosen.size(); ++i) {
            planning_case::vertices rest = p.chosen;
            rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(i));
            if (c.value(rest) && c.worth(rest) >= (asks == rule::least ? target : p.value))
                return true;
        }
        return false;
    }

    std::int64_t score(const plan& p) const { return asks == rule::least ? -p.cost : p.value; }

    /// Of the plans without a needless vertex, the best first.
    std::vector<std::int64_t> scores() const {
        std::vector<std::int64_t> all;
        for (const plan& p : c.all_plans(has_costs))
            if (allows(p) && !has_needless_vertex(p))
                all.push_back(score(p));
        std::sort(all.rbegin(), all.rend());
        return all;
    }

    /// Requires a result to be a solution that is worth and costs what it says.
    template <class Result>
    plan checked(const Result& result) const {
        plan p{result.vertices, result.cost, result.value};
        BOOST_REQUIRE(c.value(p.chosen) && c.worth(p.chosen) == p.value && allows(p));
        BOOST_REQUIRE(p.cost ==
                      (has_costs ? c.cost(p.chosen) : static_cast<std::int64_t>(p.chosen.size())));
        return p;
    }

    /// Runs a check, unless the method refuses what it is known not to serve.
    template <class Check>
    void unless_refused(bool with_more_fixed, const Check& check) const {
        try {
            check();
        } catch (const tww::invalid_input& refusal) {
            BOOST_REQUIRE_MESSAGE(
                c.may_be_refused(options.method, has_costs && asks != rule::number,
                                 with_more_fixed) &&
                    std::string(refusal.what()).find("does not serve") != std::string::npos,
                refusal.what());
        }
    }

    planning_case& c;
    rule asks;
    bool has_costs;
    tww::annotated_graph<std::size_t> g;
    tww::solve_options options;
    std::size_t k;
    std::int64_t budget;
    std::int64_t target;
};

tww::problem kind_for(std::uint64_t seed) {
    return seed % 2 == 0 ? domination : test::all_problems[seed / 2 % 4];
}

} // namespace

BOOST_AUTO_TEST_SUITE(planning_suite)

BOOST_AUTO_TEST_CASE(demands_and_rings_agree_with_brute_force) {
    std::size_t solved = 0;
    for (std::uint64_t seed = 0; seed < test::trials(1800); ++seed)
        BOOST_TEST_CONTEXT("seed " << seed) {
            planning_case c(seed, kind_for(seed), true);
            planning_question q(c, static_cast<rule>(c.roll.below(3)));
            if (q.asks == rule::least && c.roll.percent(60))
                q.lower_target();
            const std::vector<std::int64_t> scores = q.scores();
            const auto check = [&](const auto& result) {
                BOOST_REQUIRE(result.status ==
                              (scores.empty() ? tww::status::infeasible : tww::status::optimal));
                if (scores.empty())
                    return;
                BOOST_REQUIRE_EQUAL(q.score(q.checked(result)), scores[0]);
                BOOST_REQUIRE(tww::evaluate(q.g, c.kind, result.vertices, q.options.radius) ==
                              result.value);
                ++solved;
            };
            q.unless_refused(false, [&] {
                if (q.asks == rule::least)
                    check(tww::solve_least(q.g, c.kind, q.options));
                else
                    check(q.asks == rule::budget
                              ? tww::solve_within(q.g, c.kind, q.budget, q.options)
                              : tww::solve(q.g, c.kind, q.k, q.options));
            });
        }
    BOOST_TEST(solved > test::trials(750));
}

BOOST_AUTO_TEST_CASE(an_explanation_has_the_value_and_what_each_site_adds) {
    for (std::uint64_t seed = 0; seed < test::trials(600); ++seed)
        BOOST_TEST_CONTEXT("seed " << seed) {
            planning_case c(seed, domination, true);
            planning_case::vertices chosen;
            planning_case::vertices all;
            for (std::size_t v = 0; v < c.order; ++v)
                if (c.candidates[v] && !c.fixed[v] && (all.push_back(v), c.roll.percent(50)))
                    chosen.push_back(v);
            const auto account = tww::explain(c.graph(), domination, chosen, c.options().radius);
            BOOST_REQUIRE_EQUAL(account.value, c.worth(chosen));
            for (const auto& site : account.sites) {
                planning_case::vertices rest = chosen;
                rest.erase(std::remove(rest.begin(), rest.end(), site.vertex), rest.end());
                BOOST_REQUIRE(site.is_fixed || site.adds == account.value - c.worth(rest));
            }
            const auto open = c.with_fixed(all);
            for (const auto& target : account.targets) {
                const auto reaches = [&](std::size_t site) {
                    return c.distance(site, target.vertex).has_value();
                };
                BOOST_REQUIRE(target.is_reachable ==
                              (static_cast<std::size_t>(std::count_if(
                                   open.begin(), open.end(), reaches)) >= c.times[target.vertex]));
            }
        }
}

BOOST_AUTO_TEST_CASE(plans_are_the_best_different_ones) {
    std::size_t listed = 0;
    for (std::uint64_t seed = 0; seed < test::trials(900); ++seed)
        BOOST_TEST_CONTEXT("seed " << seed) {
            planning_case c(seed, kind_for(seed), true);
            planning_question q(c, static_cast<rule>(c.roll.below(3)));
            if (q.asks == rule::least && c.roll.percent(60))
                q.lower_target();
            const std::size_t count = 1 + c.roll.below(12);
            std::vector<std::int64_t> scores = q.scores();
            scores.resize(std::min(scores.size(), count));
            const auto check = [&](const auto& list) {
                BOOST_REQUIRE(list.status ==
                              (scores.empty() ? tww::status::infeasible : tww::status::optimal));
                std::vector<std::int64_t> found;
                std::set<planning_case::vertices> distinct;
                for (const auto& result : list.plans) {
                    const plan p = q.checked(result);
                    BOOST_REQUIRE(result.status == tww::status::optimal &&
                                  !q.has_needless_vertex(p) && distinct.insert(p.chosen).second);
                    found.push_back(q.score(p));
                }
                BOOST_REQUIRE(found == scores);
                listed += found.size();
            };
            q.unless_refused(true, [&] {
                if (q.asks == rule::least)
                    check(tww::least_plans(q.g, c.kind, count, q.options));
                else
                    check(q.asks == rule::budget
                              ? tww::best_plans_within(q.g, c.kind, q.budget, count, q.options)
                              : tww::best_plans(q.g, c.kind, q.k, count, q.options));
            });
        }
    BOOST_TEST(listed > test::trials(900));
}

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

BOOST_AUTO_TEST_CASE(a_stopped_run_has_true_bounds) {
    const auto g = test::grid(30, 30);
    tww::solve_options options;
    options.time_limit = std::chrono::seconds(0);
    BOOST_TEST((tww::least_radius(g, domination, 5, options).status == tww::status::stopped));

    // The domination number of this grid is 200, which no run proves before the callback stops it.
    options.time_limit.reset();
    tww::solve_progress last;
    options.progress = [&](const tww::solve_progress& now) { return (last = now).states < 1000; };
    const auto radius = tww::least_radius(g, domination, 199, options);
    BOOST_TEST((last.radius_bound.value_or(-1) == 1 && last.radius == radius.radius));
    BOOST_TEST((radius.status == tww::status::stopped && radius.lower_bound <= 2));
    BOOST_TEST((radius.has_solution && radius.radius >= 2));
    const auto list = tww::least_plans(g, domination, 3, options);
    BOOST_TEST_REQUIRE((list.status == tww::status::stopped && list.plans.size() == 1));
    BOOST_TEST((list.plans[0].lower_bound <= 200 && list.plans[0].cost >= 200));
}

BOOST_AUTO_TEST_CASE(what_cannot_be_served_is_refused_by_name) {
    const auto path = tww::annotate(test::grid(1, 5));
    const auto sets = tww::set_family({{0, 1}, {1}});
    BOOST_TEST(test::refuses(
        [&] { return tww::solve(path.times(2), tww::problem::vertex_cover, 2); }, "several sites"));
    BOOST_TEST(test::refuses(
        [&] { return tww::solve(path.times(2), tww::problem::connected_dominating_set, 2); },
        "several sites"));
    BOOST_TEST(test::refuses([&] { return path.times(-1); }, "negative"));
    BOOST_TEST(test::refuses(
        [&] {
            return path.rings({{1, 0.5}, {2, 0.6}});
        },
        "ring 2 must have a share"));
    BOOST_TEST(test::refuses(
        [&] {
            return path.rings({{2, 1}, {2, 0.5}});
        },
        "ring 2 must have a radius"));
    BOOST_TEST(test::refuses(
        [&] {
            return tww::sets_within(std::vector<std::vector<int>>{{1, 9}}, 5).rings({{6, 1}});
        },
        "beyond the radius"));
    BOOST_TEST(test::refuses([&] { return sets.rings({{1, 1}}); }, "distances"));
    BOOST_TEST(test::refuses([&] { return tww::least_radius(sets, domination, 1); }, "distances"));
    BOOST_TEST(test::refuses(
        [&] {
            return tww::least_radius(path.rings({{1, 1}}), domination, 1);
        },
        "rings"));
    BOOST_TEST(
        test::refuses([&] { return tww::best_plans(path, domination, 1, 0); }, "plans is 0"));
}

BOOST_AUTO_TEST_SUITE_END()
