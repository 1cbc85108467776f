#include "support/brute_force.hpp"
#include "support/checks.hpp"
#include "support/graphs.hpp"
#include "support/siting_case.hpp"

#include <boost_tww/evaluate.hpp>
#include <boost_tww/explain.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/solve_each.hpp>
#include <boost_tww/solve_least.hpp>
#include <boost_tww/solve_within.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <vector>

namespace {

using test::maybe_value;
using test::siting_case;
using solutions = std::vector<siting_case::solution>;

constexpr std::uint64_t seeds = test::trials(120);

/// Calls `check` for seeded cases of each problem, with each method that serves them and with
/// pruning on and off. A method that does not must say so by name.
void for_all_cases(bool spends_costs, const std::function<void(const siting_case&, const solutions&,
                                                               const tww::solve_options&)>& check) {
    for (std::uint64_t seed = 0; seed < seeds; ++seed)
        for (const tww::problem kind : test::all_problems) {
            const siting_case c(4 * seed + static_cast<std::uint64_t>(kind), kind);
            const solutions all = c.all_solutions();
            const bool is_anchored =
                kind == tww::problem::connected_dominating_set && c.has_fixed();
            for (const tww::method method : test::methods_for(kind))
                for (const bool pruning : {true, false})
                    BOOST_TEST_CONTEXT("seed " << seed << ", problem " << static_cast<int>(kind)
                                               << ", method " << static_cast<int>(method)
                                               << ", pruning " << pruning) {
                        tww::solve_options options = test::with(method, pruning);
                        options.radius = c.hops();
                        if (method == tww::method::twin_width && (spends_costs || is_anchored))
                            BOOST_TEST(test::refuses([&] { check(c, all, options); },
                                                     "the twin-width method does not serve"));
                        else
                            check(c, all, options);
                    }
        }
}

maybe_value best_value(const solutions& all,
                       const std::function<bool(const siting_case::solution&)>& is_allowed) {
    maybe_value best;
    for (const siting_case::solution& s : all)
        if (is_allowed(s))
            best = std::max(best, maybe_value(s.value));
    return best;
}

void check_least(const siting_case& c, const solutions& all, tww::solve_options options,
                 bool has_costs) {
    const auto g = has_costs ? c.annotated().costs(c.costs) : c.annotated();
    for (const std::int64_t target :
         {c.total(), best_value(all, [](const auto&) { return true; }).value_or(0),
          c.total() / 2}) {
        options.at_least = target == c.total() ? maybe_value() : target;
        maybe_value least;
        for (const siting_case::solution& s : all)
            if (const std::int64_t spends = has_costs ? s.cost : static_cast<std::int64_t>(s.size);
                s.value >= target)
                least = std::min(least.value_or(spends), spends);
        const auto result = tww::solve_least(g, c.kind, options);
        BOOST_TEST(result.target == target);
        BOOST_TEST(result.status == (least ? tww::status::optimal : tww::status::infeasible));
        BOOST_TEST(result.cost == least.value_or(0));
        BOOST_TEST(static_cast<std::int64_t>(result.lower_bound) == least.value_or(0));
        if (!least)
            continue;
        BOOST_TEST(result.cost == (has_costs ? c.cost(result.vertices)
                                             : static_cast<std::int64_t>(result.vertices.size())));
        BOOST_TEST(c.value(result.vertices).value_or(-1) == result.value);
        BOOST_TEST(result.value >= target);
    }
}

} // namespace

BOOST_AUTO_TEST_SUITE(siting_suite)

BOOST_AUTO_TEST_CASE(k_vertices_agree_with_brute_force) {
    for_all_cases(false, [](const siting_case& c, const solutions& all,
                            const tww::solve_options& options) {
        const auto g = c.annotated().costs(c.costs);
        const auto each = tww::solve_each(g, c.kind, 4, options);
        for (std::size_t k = 0; k <= 4; ++k) {
            const maybe_value best = best_value(all, [&](const auto& s) { return s.size == k; });
            const auto result = tww::solve(g, c.kind, k, options);
            BOOST_TEST(test::fault(result, best, c.value(result.vertices)) == "");
            BOOST_TEST(result.vertices.size() == (best ? k : 0));
            BOOST_TEST(result.cost == c.cost(result.vertices));
            BOOST_TEST((tww::evaluate(g, c.kind, result.vertices, options.radius) ==
                        c.value(result.vertices)));
            BOOST_TEST((k < each.size() && each[k].has_solution ? each[k].value : -1) ==
                       best.value_or(-1));
        }
    });
}

BOOST_AUTO_TEST_CASE(budgets_agree_with_brute_force) {
    for_all_cases(true, [](const siting_case& c, const solutions& all, tww::solve_options options) {
        const auto g = c.annotated().costs(c.costs);
        for (const std::int64_t budget : {std::int64_t{0}, c.costs[0], c.costs[0] + c.costs[1] + 2,
                                          3 * c.costs[1], std::int64_t{1} << 62}) {
            const maybe_value best =
                best_value(all, [&](const auto& s) { return s.cost <= budget; });
            options.at_least.reset();
            const auto result = tww::solve_within(g, c.kind, budget, options);
            BOOST_TEST(test::fault(result, best, c.value(result.vertices)) == "");
            BOOST_TEST(result.cost == c.cost(result.vertices));
            BOOST_TEST(result.cost <= budget);
            options.at_least = c.total() / 2;
            BOOST_TEST((tww::solve_within(g, c.kind, budget, options).holds ==
                        (best >= options.at_least)));
        }
    });
}

BOOST_AUTO_TEST_CASE(the_fewest_agree_with_brute_force) {
    for_all_cases(false, [](const auto&... given) { check_least(given..., false); });
}

BOOST_AUTO_TEST_CASE(the_cheapest_agree_with_brute_force) {
    for_all_cases(true, [](const auto&... given) { check_least(given..., true); });
}

// The first bounds settle most graphs that brute force can bear, so the two searches check each
// other on larger ones.
BOOST_AUTO_TEST_CASE(the_methods_agree_on_costs_past_brute_force) {
    std::size_t searched = 0;
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
        test::dice roll(seed);
        test::graph g(30 + roll.below(20));
        std::vector<std::int64_t> costs;
        for (std::size_t v = 0; v < num_vertices(g); ++v) {
            costs.push_back(
                static_cast<std::int64_t>(seed % 2 == 0 ? roll.below(9) : 5000 + roll.below(9000)));
            for (int edge = 0; edge < 2; ++edge)
                add_edge(v, (v + 1 + roll.below(7)) % num_vertices(g), g);
        }
        const tww::problem kind = seed % 3 == 0   ? tww::problem::vertex_cover
                                  : seed % 3 == 1 ? tww::problem::dominating_set
                                                  : tww::problem::independent_dominating_set;
        const auto priced = tww::annotate(g).costs(costs);
        const tww::solve_options by_bags = test::with(tww::method::bag_tables);
        const tww::solve_options by_branching = test::with(tww::method::branch_and_bound);
        BOOST_TEST_CONTEXT("seed " << seed) {
            const auto least = tww::solve_least(priced, kind, by_bags);
            BOOST_TEST(least.status == tww::status::optimal);
            BOOST_TEST(least.cost == tww::solve_least(priced, kind, by_branching).cost);
            for (const std::int64_t budget :
                 {least.cost / 2, std::max<std::int64_t>(least.cost - 1, 0)}) {
                const auto best = tww::solve_within(priced, kind, budget, by_bags);
                BOOST_TEST(test::fault(best,
                                       tww::solve_within(priced, kind, budget, by_branching).value,
                                       tww::evaluate(priced, kind, best.vertices)) == "");
                BOOST_TEST(best.cost <= budget);
                searched += best.proved_by == tww::proof::bag_tables ? 1 : 0;
            }
        }
    }
    BOOST_TEST(searched > seeds / 2);
}

BOOST_AUTO_TEST_CASE(explanations_follow_the_definitions) {
    for (std::uint64_t seed = 0; seed < 2 * seeds; ++seed) {
        const siting_case c(seed, seed % 3 == 0 ? tww::problem::vertex_cover
                                                : tww::problem::dominating_set);
        siting_case::vertices chosen;
        siting_case::vertices openable = c.with_fixed({});
        for (std::size_t v = 0; v < c.order; ++v)
            if (c.candidates[v] && !c.fixed[v]) {
                openable.push_back(v);
                chosen.insert(chosen.end(), v % 3 == 0 ? 1 : 0, v);
            }
        const siting_case::vertices open = c.with_fixed(chosen);
        const auto account = tww::explain(c.annotated(), c.kind, chosen, c.hops());
        BOOST_TEST(account.value == c.reached(open));
        BOOST_TEST(account.total == c.total());
        BOOST_TEST(account.sites.size() == open.size());

        std::vector<std::int64_t> served(c.order);
        std::int64_t reachable = 0;
        for (const auto& target : account.targets) {
            reachable += target.is_reachable ? target.weight : 0;
            if (!target.served_by)
                continue;
            served[*target.served_by] += target.weight;
            if (c.is_cover()) {
                BOOST_TEST(
                    (target.served_by == target.vertex || target.served_by == target.other_end));
                continue;
            }
            BOOST_TEST(c.distance(*target.served_by, target.vertex).value_or(-1) ==
                       target.distance);
            BOOST_TEST(std::all_of(open.begin(), open.end(), [&](std::size_t site) {
                return c.distance(site, target.vertex).value_or(c.radius) >= target.distance;
            }));
        }
        BOOST_TEST(reachable == c.reached(openable));
        for (const auto& site : account.sites) {
            siting_case::vertices others = open;
            others.erase(std::find(others.begin(), others.end(), site.vertex));
            BOOST_TEST(site.adds == c.reached(open) - c.reached(others));
            BOOST_TEST(site.serves == served[site.vertex]);
            BOOST_TEST(site.is_fixed == c.fixed[site.vertex]);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
