#include <boost_tww/annotate.hpp>
#include <boost_tww/evaluate.hpp>
#include <boost_tww/partial_dominating_set.hpp>
#include <boost_tww/solve_each.hpp>
#include <boost_tww/solve_least.hpp>
#include <boost_tww/twin_model.hpp>
#include <boost_tww/undirected_view.hpp>

#include "support/brute_force.hpp"
#include "support/checks.hpp"

#include <array>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace {

/// A random problem with weights and candidates, on a graph or on its twin model.
struct random_case {
    random_case(test::dice& roll, tww::problem problem)
        : kind(problem), g(test::random_graph(roll.below(11), roll, 60)),
          steps(test::random_sequence(num_vertices(g), roll)),
          radius(kind != tww::problem::vertex_cover && roll.percent(20) ? 2 : 1),
          truth(test::to_matrix(g), kind, radius),
          annotated(roll.percent(25) ? tww::annotate(tww::twin_model(g, steps))
                                     : tww::annotate(g)) {
        if (kind != tww::problem::vertex_cover && roll.percent(80)) {
            const std::int64_t most =
                std::array<std::int64_t, 4>{2, 10, 1'000'000, std::int64_t{1} << 51}[roll.below(4)];
            for (std::int64_t& weight : truth.weights)
                weight = roll.percent(20) ? 0 : roll.amount_below(most);
            annotated = annotated.weights(truth.weights.data());
        }
        if (roll.percent(60)) {
            for (std::size_t v = 0; v < num_vertices(g); ++v)
                truth.candidates[v] = roll.percent(70);
            annotated =
                annotated.candidates([&](std::size_t v) -> bool { return truth.candidates[v]; });
        }
    }

    tww::solve_options options(tww::method method, test::dice& roll) const {
        tww::solve_options chosen = test::with(method, roll.percent(70));
        chosen.radius = radius;
        return chosen;
    }

    std::int64_t everything() const {
        if (kind != tww::problem::vertex_cover)
            return std::accumulate(truth.weights.begin(), truth.weights.end(), std::int64_t{0});
        test::vertex_list all(num_vertices(g));
        std::iota(all.begin(), all.end(), std::size_t{0});
        return test::reference(test::to_matrix(g), kind).value(all).value();
    }

    tww::problem kind;
    test::graph g;
    test::sequence steps;
    std::size_t radius;
    test::reference truth;
    tww::annotated_graph<std::size_t> annotated;
};

template <class Check>
void for_random_cases(std::uint64_t seed, int rounds, const Check& check) {
    test::dice roll(seed);
    for (int round = 0; round < rounds; ++round)
        for (const tww::problem kind : test::all_problems) {
            const random_case c(roll, kind);
            for (const tww::method method : test::methods_for(kind))
                BOOST_TEST_CONTEXT("round " << round << ", problem " << static_cast<int>(kind)
                                            << ", method " << static_cast<int>(method)) {
                    check(c, c.options(method, roll), roll);
                }
        }
}

} // namespace

BOOST_AUTO_TEST_SUITE(annotate_suite)

BOOST_AUTO_TEST_CASE(weights_and_candidates_agree_with_brute_force) {
    for_random_cases(
        81, 600, [](const random_case& c, const tww::solve_options& options, test::dice& roll) {
            const std::size_t k = roll.below(6);
            const auto result = roll.percent(50)
                                    ? tww::solve(c.annotated, c.kind, k, options)
                                    : tww::solve(c.annotated, c.steps, c.kind, k, options);
            BOOST_TEST(c.truth.fault(result, k) == "");
            if (result.has_solution)
                BOOST_TEST((tww::evaluate(c.annotated, c.kind, result.vertices, c.radius) ==
                            result.value));
        });
}

BOOST_AUTO_TEST_CASE(each_k_agrees_with_brute_force) {
    for_random_cases(
        82, 150, [](const random_case& c, const tww::solve_options& options, test::dice& roll) {
            const std::size_t most = roll.below(8);
            const auto results = roll.percent(50)
                                     ? tww::solve_each(c.annotated, c.kind, most, options)
                                     : tww::solve_each(c.annotated, c.steps, c.kind, most, options);
            for (std::size_t k = 0; k <= most; ++k) {
                if (k < results.size())
                    BOOST_TEST(c.truth.fault(results[k], k) == "");
                else
                    BOOST_TEST(
                        (results.back().status == tww::status::infeasible && !c.truth.optimum(k)));
            }
        });
}

BOOST_AUTO_TEST_CASE(the_least_k_agrees_with_brute_force) {
    for_random_cases(
        83, 200, [](const random_case& c, tww::solve_options options, test::dice& roll) {
            if (roll.percent(60))
                options.at_least = static_cast<std::int64_t>(
                                       roll.below(static_cast<std::size_t>(c.everything()) + 3)) -
                                   1;
            const std::int64_t target = options.at_least.value_or(c.everything());
            std::size_t least = 0;
            while (least <= num_vertices(c.g) && c.truth.optimum(least) < target)
                ++least;

            const auto result = roll.percent(50)
                                    ? tww::solve_least(c.annotated, c.kind, options)
                                    : tww::solve_least(c.annotated, c.steps, c.kind, options);
            BOOST_TEST(result.target == target);
            BOOST_REQUIRE(result.status == (least > num_vertices(c.g) ? tww::status::infeasible
                                                                      : tww::status::optimal));
            if (result.status == tww::status::infeasible)
                return;
            BOOST_TEST(result.vertices.size() == least);
            BOOST_TEST(result.lower_bound == least);
            BOOST_TEST((c.truth.value(result.vertices) == result.value));
            BOOST_TEST(result.value >= target);
        });
}

BOOST_AUTO_TEST_CASE(the_reductions_for_full_covers_keep_the_optimum) {
    test::dice roll(84);
    for (int round = 0; round < 400; ++round) {
        const test::graph g = test::random_graph(15 + roll.below(25), roll, 20);
        const tww::problem kind = test::all_problems[round % 2];
        const auto least = tww::solve_least(g, kind);
        BOOST_TEST(least.status == tww::status::optimal);
        BOOST_TEST(static_cast<std::size_t>(least.target) ==
                   (round % 2 == 0 ? num_vertices(g) : num_edges(tww::undirected_view(g))));
        BOOST_TEST(
            (test::reference(test::to_matrix(g), kind).value(least.vertices) == least.target));
        if (!least.vertices.empty())
            BOOST_TEST(tww::solve(g, kind, least.vertices.size() - 1).upper_bound < least.target);
    }
}

BOOST_AUTO_TEST_CASE(a_series_that_is_stopped_keeps_what_it_has) {
    const test::graph g = test::grid(30, 30); // 200 vertices are the fewest that dominate it
    tww::solve_options options;
    options.time_limit = std::chrono::milliseconds(200);
    const auto least = tww::solve_least(g, tww::problem::dominating_set, options);
    BOOST_TEST(least.status == tww::status::stopped);
    BOOST_TEST(least.lower_bound <= 200U);
    BOOST_TEST((tww::evaluate(g, tww::problem::dominating_set, least.vertices) == 900));

    int calls = 0;
    options.time_limit.reset();
    options.progress = [&](const tww::solve_progress&) { return ++calls != 5; };
    const auto results = tww::solve_each(g, tww::problem::dominating_set, 200, options);
    BOOST_TEST(calls == 5);
    BOOST_TEST(results.size() < 200U);
    BOOST_TEST(results.at(1).value == 5);
}

BOOST_AUTO_TEST_CASE(bundled_properties_serve_as_maps) {
    struct town {
        unsigned people;
        bool permitted;
    };
    boost::adjacency_list<boost::vecS, boost::listS, boost::undirectedS, town> g;
    const auto a = add_vertex({5, false}, g);
    const auto b = add_vertex({7, true}, g);
    add_vertex({11, true}, g);
    add_edge(a, b, g);
    const auto sites =
        tww::annotate(g).weights(get(&town::people, g)).candidates(get(&town::permitted, g));
    const auto result = tww::partial_dominating_set(sites, 1);
    BOOST_TEST(result.value == 12);
    BOOST_TEST((result.vertices == std::vector{b}));
    BOOST_TEST(tww::partial_dominating_set(sites, 3).status == tww::status::infeasible);
}

BOOST_AUTO_TEST_CASE(unusable_weights_are_named) {
    const auto g = tww::annotate(test::path(4));
    const auto solve = [&](auto weight, tww::problem kind = tww::problem::dominating_set) {
        return [&, weight, kind] { tww::solve(g.weights(weight), kind, 3); };
    };
    BOOST_TEST(test::refuses(solve([](std::size_t v) { return v == 2 ? -1 : 1; }),
                             "vertex 2 has a negative weight"));
    BOOST_TEST(test::refuses<tww::overflow_error>(
        solve([](std::size_t v) { return v == 1 ? ~std::uint64_t{0} : 0; }), "at vertex 1"));
    BOOST_TEST(test::refuses<tww::overflow_error>(
        solve([](std::size_t) { return std::int64_t{1} << 57; }), "times k + 1"));
    BOOST_TEST(test::refuses(solve([](std::size_t) { return 1; }, tww::problem::vertex_cover),
                             "no vertex weights"));
}

BOOST_AUTO_TEST_SUITE_END()
