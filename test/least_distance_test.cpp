#include "support/checks.hpp"
#include "support/graphs.hpp"
#include "support/siting_case.hpp"

#include <boost_tww/boost_tww.hpp>

#include <cmath>

using namespace test;

namespace {

tww::question<> median(std::optional<std::size_t> k) {
    tww::question<> q;
    q.goal = tww::goal::least_distance;
    q.k = k;
    return q;
}

/// A random question about a siting case, and what each choice pays by the definitions.
struct distance_case {
    explicit distance_case(std::uint64_t seed)
        : c(seed, tww::problem::dominating_set), roll(seed + 7), q(median(std::nullopt)) {
        q.radius = c.hops();
        if (seed % 3 == 0)
            q.k = roll.below(5);
        else if (seed % 3 == 1)
            q.budget = budget = c.costs[0] + c.costs[c.order - 1];
        if (roll.percent(70))
            q.unreached = *(unreached = static_cast<int>(roll.below(12)));
    }

    bool is_posed() const { return c.has_numbers || !c.is_two_sided; }

    std::optional<std::int64_t> paid(const siting_case::vertices& chosen) const {
        if (!c.value(chosen) || (q.k && chosen.size() != *q.k) ||
            (q.budget && c.cost(chosen) > budget))
            return std::nullopt;
        std::int64_t sum = q.k || q.budget ? 0 : c.cost(chosen);
        for (std::size_t v = 0; v < c.order; ++v) {
            std::optional<int> nearest = unreached;
            for (const std::size_t site : c.with_fixed(chosen))
                if (const std::optional<int> own = c.distance(site, v);
                    own && (!nearest || own < nearest))
                    nearest = own;
            if (!nearest && c.weights[v] > 0)
                return std::nullopt;
            sum += c.weights[v] * nearest.value_or(0);
        }
        return sum;
    }

    /// Of the choices without a needless site, the least first.
    std::vector<std::int64_t> payments() const {
        std::vector<std::int64_t> all;
        for (std::size_t bits = 0; bits < std::size_t{1} << c.order; ++bits) {
            const std::optional<std::int64_t> own = paid(members(bits));
            bool is_needed = own.has_value();
            for (std::size_t bit = 1; is_needed && bit <= bits; bit *= 2)
                is_needed =
                    (bits & bit) == 0 || paid(members(bits - bit)).value_or(*own + 1) > *own;
            if (is_needed)
                all.push_back(*own);
        }
        std::sort(all.begin(), all.end());
        return all;
    }

    siting_case::vertices members(std::size_t bits) const {
        siting_case::vertices set;
        for (std::size_t v = 0; v < c.order; ++v)
            if ((bits >> v & 1) != 0)
                set.push_back(v);
        return set;
    }

    siting_case c;
    dice roll;
    tww::question<> q;
    std::int64_t budget = 0;
    std::optional<int> unreached;
};

using point_list = std::vector<std::pair<double, double>>;

point_list random_points(std::size_t count, std::size_t side, dice& roll) {
    point_list points(count);
    for (auto& [x, y] : points) {
        x = static_cast<double>(roll.below(side));
        y = static_cast<double>(roll.below(side));
    }
    return points;
}

tww::search_options<> searching(tww::method method, bool pruning = true) {
    return {settings(method, pruning)};
}

} // namespace

BOOST_AUTO_TEST_SUITE(least_distance_suite)

BOOST_AUTO_TEST_CASE(random_mixes_agree_with_brute_force) {
    std::size_t solved = 0;
    for (std::uint64_t seed = 0; seed < trials(1500); ++seed) {
        distance_case posed(seed);
        if (!posed.is_posed())
            continue;
        const auto g = posed.c.annotated().costs(posed.c.costs);
        const std::vector<std::int64_t> truth = posed.payments();
        const tww::method method = seed % 3 != 2 && seed % 2 == 0 ? tww::method::bag_tables
                                   : seed % 5 == 0                ? tww::method::automatic
                                                                  : tww::method::branch_and_bound;
        const auto list = tww::best_plans(g, posed.q, 3, searching(method, posed.roll.percent(60)));
        BOOST_TEST_CONTEXT("seed " << seed) {
            BOOST_REQUIRE(list.status ==
                          (truth.empty() ? tww::status::infeasible : tww::status::optimal));
            BOOST_REQUIRE(list.plans.size() == std::min<std::size_t>(truth.size(), 3));
            for (std::size_t i = 0; i < list.plans.size(); ++i)
                BOOST_REQUIRE(list.plans[i].objective == truth[i] &&
                              posed.paid(list.plans[i].vertices) == truth[i]);
        }
        solved += truth.empty() ? 0 : 1;
    }
    BOOST_TEST(solved > trials(500));
}

// Here the chains are cut short and grow, and the two ways to close a gap check each other.
BOOST_AUTO_TEST_CASE(branching_and_contraction_agree_on_points) {
    std::uint64_t states = 0;
    for (std::uint64_t seed = 0; seed < 45; ++seed) { // all in any build, since few branch
        dice roll(seed);
        const point_list points = random_points(70, 14, roll);
        tww::question<> q = median(4 + roll.below(16));
        q.whole_distances = static_cast<tww::whole_distances>(seed % 3);
        const auto g = tww::points_within(points, HUGE_VAL);
        const auto branched = tww::solve(g, q, searching(tww::method::branch_and_bound));
        const auto contracted = tww::solve(g, q, searching(tww::method::bag_tables));
        BOOST_REQUIRE(branched.status == tww::status::optimal &&
                      contracted.status == tww::status::optimal);
        BOOST_REQUIRE_EQUAL(branched.objective, contracted.objective);
        double sum = 0;
        for (const auto& [x, y] : points) {
            double nearest = HUGE_VAL;
            for (const std::size_t site : branched.vertices)
                nearest =
                    std::min(nearest, std::hypot(x - points[site].first, y - points[site].second));
            sum += seed % 3 == 0 ? nearest : std::floor(nearest + (seed % 3 == 1 ? 1e-9 : 0.5));
        }
        BOOST_REQUIRE(std::abs(branched.distance_units(branched.distance) - sum) <=
                      branched.distance_units.rounding + 1e-9);
        states += branched.states;
    }
    BOOST_TEST(states > 0U);
}

BOOST_AUTO_TEST_CASE(floating_lengths_and_rare_sites_agree_with_trying_every_pair) {
    for (std::uint64_t seed = 0; seed < trials(30); ++seed) {
        dice roll(seed);
        const graph roads = grid(9, 9);
        const auto length = [&](const auto& e) {
            return std::sqrt(
                static_cast<double>(1 + (source(e, roads) + target(e, roads) + seed) % 7));
        };
        const std::size_t step = 1 + roll.below(6);
        const auto g = tww::within_distance(roads, length, HUGE_VAL).candidates([&](std::size_t v) {
            return v % step == 0 && v < 20 * step;
        });
        std::int64_t least = std::numeric_limits<std::int64_t>::max();
        for (std::size_t u = 0; u < 81; ++u)
            for (std::size_t v = 0; v < u; ++v)
                least = std::min(least, tww::evaluate(g, median(2), {u, v}).value_or(least));
        const auto found = tww::solve(g, median(2));
        BOOST_REQUIRE(found.status == tww::status::optimal);
        BOOST_REQUIRE(found.distance_units(std::abs(found.objective - least)) <=
                      found.distance_units.rounding);
    }
}

// The default method takes many rings for chains, and branch and bound lists them.
BOOST_AUTO_TEST_CASE(rings_as_chains_agree_with_listed_rings) {
    for (std::uint64_t seed = 0; seed < trials(90); ++seed) {
        dice roll(seed);
        std::vector<std::size_t> amounts;
        for (std::size_t v = 0; v < 49; ++v)
            amounts.push_back(roll.below(6));
        const auto places = seed % 2 == 0
                                ? tww::points_within(random_points(49, 12, roll), HUGE_VAL)
                                : tww::annotate(grid(7, 7));
        const auto g = places.weights(amounts)
                           .costs([&](std::size_t v) { return amounts[48 - v]; })
                           .fixed([&](std::size_t v) { return v == seed; });
        tww::question<> q;
        q.rings = {{1, seed % 5 == 0 ? 0.9 : 1}, {2, 0.75}, {3, 0.3}, {5, 0.1}};
        if (seed % 3 == 0)
            q.budget = roll.below(6);
        else
            q.k = roll.below(7);
        const auto chained = tww::solve(
            g, q, searching(tww::method::automatic, seed % 3 == 0 || q.k > 2U || seed % 4 != 0));
        const auto listed = tww::solve(g, q, searching(tww::method::branch_and_bound));
        BOOST_REQUIRE(chained.status == tww::status::optimal);
        BOOST_REQUIRE_EQUAL(chained.value, listed.value);
        BOOST_REQUIRE_EQUAL(chained.upper_bound, listed.value);
    }
}

BOOST_AUTO_TEST_CASE(a_great_distance_for_the_unreached_gives_the_nearest_of_the_best_covers) {
    for (std::uint64_t seed = 0; seed < trials(15); ++seed) {
        dice roll(seed);
        const auto g = tww::points_within(random_points(40, 20, roll), 5);
        tww::question<> q = median(3);
        q.unreached = 5 * 41;
        BOOST_REQUIRE_EQUAL(tww::solve(g, q).value, tww::partial_dominating_set(g, 3).value);
    }
}

BOOST_AUTO_TEST_CASE(a_plain_graph_counts_edges_and_explains_what_each_site_saves) {
    const auto series = tww::solve_each(path(7), median(2));
    BOOST_REQUIRE(series.is_complete && series.answers.size() == 3);
    BOOST_TEST((series.answers[0].status == tww::status::infeasible &&
                series.answers[1].distance == 12 && series.answers[2].distance == 6));
    BOOST_TEST(std::isinf(tww::explain(path(7), median(1), series.answers[1]).sites[0].saves));
    const auto account = tww::explain(path(7), median(2), {1, 5});
    BOOST_TEST((account.sites[0].saves == 10 && account.targets[3].distance == 2));
}

BOOST_AUTO_TEST_CASE(a_network_in_parts_needs_a_site_in_each_and_names_what_is_left_out) {
    graph g = path(4000);
    add_edge(4000, 4001, g);
    add_edge(4002, 4003, g);
    tww::search_options<> little_memory; // too little for all the pairs
    little_memory.memory_limit = std::size_t{8} << 20;
    const auto too_few = tww::solve(g, median(2), little_memory);
    BOOST_TEST((too_few.status == tww::status::infeasible &&
                too_few.left_out == std::vector<std::size_t>{4002, 4003}));
    BOOST_TEST(tww::solve(g, median(3), little_memory).has_solution);
}

BOOST_AUTO_TEST_CASE(a_forced_choice_needs_no_chains) {
    tww::question<> q = median(0);
    q.unreached = 5000;
    tww::search_options<> little_memory;
    little_memory.memory_limit = std::size_t{1} << 20;
    const auto none = tww::solve(path(4000), q, little_memory);
    BOOST_TEST((none.status == tww::status::optimal && none.distance == 4000 * 5000));
}

BOOST_AUTO_TEST_CASE(a_huge_distance_for_the_unreached_is_exact_or_refused) {
    tww::question<> q = median(2);
    q.unreached = 1e15;
    BOOST_TEST(tww::solve(path(10), q).distance == 12);
    dice roll(1);
    const auto points = tww::points_within(random_points(50, 20, roll), HUGE_VAL);
    BOOST_TEST(refuses([&] { tww::solve(points, q); }, "rounded away"));
}

BOOST_AUTO_TEST_CASE(a_stopped_run_has_a_solution_and_a_true_bound) {
    struct stopper : tww::default_search_visitor {
        static bool better_bound(const tww::answer<>& now) { return now.lower_bound == 0; }
    };
    const graph g = grid(12, 12);
    const std::int64_t least = tww::solve(g, median(7)).objective;
    tww::search_options<> no_time;
    no_time.time_limit = std::chrono::seconds(0);
    for (const auto& found :
         {tww::solve(g, median(7), {}, stopper()), tww::solve(g, median(7), no_time)})
        BOOST_TEST((found.has_solution && found.lower_bound <= least &&
                    tww::evaluate(g, median(7), found.vertices) == found.objective));
}

BOOST_AUTO_TEST_CASE(what_it_does_not_serve_is_refused_by_name) {
    BOOST_TEST(refuses([] { tww::solve(path(3), median(std::nullopt)); }, "needs question::k"));
    BOOST_TEST(
        refuses([] { tww::solve(tww::annotate(path(3)).times(2), median(2)); }, "several sites"));
    BOOST_TEST(refuses(
        [] {
            tww::solve(tww::set_family({{0, 1}}), median(1));
        },
        "needs the distances"));
    tww::question<> q = median(1);
    q.whole_distances = tww::whole_distances::down;
    BOOST_TEST(refuses([&] { tww::solve(path(3), q); }, "only for points"));
}

BOOST_AUTO_TEST_SUITE_END()
