#include <boost_tww/best_plans.hpp>
#include <boost_tww/evaluate.hpp>
#include <boost_tww/explain.hpp>
#include <boost_tww/least_radius.hpp>
#include <boost_tww/set_family.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/solve_least.hpp>
#include <boost_tww/solve_within.hpp>

#include "support/graphs.hpp"
#include "support/planning_question.hpp"

#include <boost/test/unit_test.hpp>

#include <set>

namespace {

using test::kind_for;
using test::planning_case;
using test::planning_question;
using test::rule;
using plan = planning_case::plan;
constexpr auto domination = tww::problem::dominating_set;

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
