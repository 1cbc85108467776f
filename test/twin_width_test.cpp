#include <boost_tww/find_contraction_sequence.hpp>
#include <boost_tww/generators.hpp>
#include <boost_tww/sequence_width.hpp>
#include <boost_tww/twin_width.hpp>

#include "support/brute_force.hpp"
#include "support/checks.hpp"

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>

namespace {

test::graph random_tree(std::size_t order, test::dice& roll, std::size_t reach) {
    test::graph g(order);
    for (std::size_t v = 1; v < order; ++v)
        add_edge(v, v - 1 - roll.below(std::min(v, reach)), g);
    return g;
}

test::graph dense_graph(std::size_t order, std::uint64_t seed) {
    test::dice roll(seed);
    test::graph g(order);
    for (std::size_t u = 0; u < order; ++u)
        for (std::size_t v = 0; v < u; ++v)
            if (roll.percent(50))
                add_edge(u, v, g);
    return g;
}

/// Joins the residues that differ by a square. Its twin-width is (prime - 1) / 2.
test::graph paley(std::size_t prime) {
    test::graph g(prime);
    for (std::size_t v = 0; v < prime; ++v)
        for (std::size_t x = 1; x < prime; ++x)
            add_edge(v, (v + x * x) % prime, g);
    return g;
}

void add_copy(test::graph& g, const test::graph& other) {
    const std::size_t first = num_vertices(g);
    for (std::size_t v = 0; v < num_vertices(other); ++v)
        add_vertex(g);
    for (const auto e : boost::make_iterator_range(edges(other)))
        add_edge(first + source(e, other), first + target(e, other), g);
}

/// Cancels once the width is at most `enough`, and never by the clock.
tww::sequence_options until_width(std::size_t enough) {
    tww::sequence_options options;
    options.time_limit = std::chrono::hours(1);
    options.progress = [=](const tww::sequence_progress& now) {
        return !now.width || *now.width > enough;
    };
    return options;
}

} // namespace

BOOST_AUTO_TEST_SUITE(twin_width_suite)

BOOST_AUTO_TEST_CASE(widths_and_bounds_agree_with_exhaustive_search) {
    test::dice roll(61);
    for (std::uint64_t seed = 0; seed < test::trials(400); ++seed) {
        const test::graph g = test::random_graph(seed < 20 ? seed / 4 : 5 + roll.below(4), roll);
        const test::matrix adjacent = test::to_matrix(g);
        const std::size_t truth = test::naive_twin_width(adjacent);
        tww::sequence_options options;
        options.seed = seed;
        const auto quick = tww::find_contraction_sequence(g, options);
        BOOST_TEST(quick.width == test::naive_width(adjacent, quick.sequence));
        BOOST_TEST(quick.lower_bound <= truth);
        options.threads = 1 + seed % 2;
        const auto exact = tww::twin_width(g, options);
        BOOST_TEST(tww::sequence_width(g, exact.sequence) == truth);
        BOOST_TEST(exact.width == truth);
        BOOST_TEST(exact.lower_bound == truth);
    }
}

BOOST_AUTO_TEST_CASE(known_twin_widths_are_proven) {
    BOOST_TEST(tww::twin_width(paley(13)).lower_bound == 6U);
    BOOST_TEST(tww::twin_width(paley(17)).width == 8U);
    BOOST_TEST(tww::twin_width(test::grid(4, 4)).width == 3U);

    test::graph cycle = test::path(1000);
    add_edge(0, 999, cycle);
    BOOST_TEST(tww::twin_width(cycle).lower_bound == 2U);

    test::graph parts = test::grid(3, 100);
    for (int copy = 0; copy < 20; ++copy)
        add_copy(parts, paley(13));
    const auto found = tww::twin_width(parts);
    BOOST_TEST(found.lower_bound == 6U);
    BOOST_TEST(tww::sequence_width(parts, found.sequence) == 6U);
}

BOOST_AUTO_TEST_CASE(a_graph_and_its_complement_have_one_twin_width) {
    test::dice roll(62);
    for (int round = 0; round < 40; ++round) {
        const test::graph g = test::random_graph(12 + roll.below(5), roll, 50);
        const test::matrix adjacent = test::to_matrix(g);
        test::graph complement(adjacent.size());
        for (std::size_t u = 0; u < adjacent.size(); ++u)
            for (std::size_t v = 0; v < u; ++v)
                if (!adjacent[u][v])
                    add_edge(u, v, complement);
        BOOST_TEST(tww::twin_width(g).lower_bound ==
                   test::naive_width(adjacent, tww::twin_width(complement).sequence));
    }
}

BOOST_AUTO_TEST_CASE(the_quick_pass_is_optimal_on_cographs) {
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
        const tww::twin_model model = tww::random_cograph(1 + 2 * seed, seed);
        test::graph g(num_vertices(model));
        for (const auto e : boost::make_iterator_range(edges(model)))
            add_edge(e.source, e.target, g);
        BOOST_TEST(tww::sequence_width(g, tww::find_contraction_sequence(g).sequence) == 0U);
    }
}

BOOST_AUTO_TEST_CASE(the_quick_pass_is_optimal_on_forests) {
    test::dice roll(63);
    for (int round = 0; round < 150; ++round) {
        const bool small = round < 100;
        test::graph g = random_tree(small ? 5 + roll.below(4) : 300, roll, 1 + roll.below(8));
        if (!small)
            add_copy(g, random_tree(50, roll, 50));
        const auto found = tww::find_contraction_sequence(g);
        BOOST_TEST(tww::sequence_width(g, found.sequence) == found.lower_bound);
        BOOST_TEST(found.width <= (small ? test::naive_twin_width(test::to_matrix(g)) : 2));
    }
    test::graph caterpillar = test::path(200);
    for (int leg = 0; leg < 300; ++leg)
        add_edge(roll.below(200), add_vertex(caterpillar), caterpillar);
    BOOST_TEST(tww::find_contraction_sequence(caterpillar).width == 1U);
}

BOOST_AUTO_TEST_CASE(a_hub_on_a_long_path_stays_narrow) {
    test::graph fan = test::path(30'000);
    for (std::size_t v = 0; v < 30'000; ++v)
        add_edge(v, 30'000, fan);
    const auto found = tww::find_contraction_sequence(fan);
    BOOST_TEST(tww::sequence_width(fan, found.sequence) == found.width);
    BOOST_TEST(found.width <= 4U);
}

BOOST_AUTO_TEST_CASE(more_time_gives_a_narrower_sequence) {
    const test::graph g = dense_graph(80, 1);
    const auto quick = tww::find_contraction_sequence(g);
    BOOST_TEST((quick.sequence == tww::find_contraction_sequence(g).sequence));
    tww::sequence_options options = until_width(quick.width - 1);
    options.threads = 2;
    const auto better = tww::find_contraction_sequence(g, options);
    BOOST_TEST(better.width < quick.width);
    BOOST_TEST(tww::sequence_width(g, better.sequence) == better.width);
}

BOOST_AUTO_TEST_CASE(a_stopped_search_has_a_whole_sequence_and_a_true_bound) {
    const test::graph g = test::grid(150, 150);
    for (const int milliseconds : {0, 3, 10, 30, 300}) {
        tww::sequence_options options;
        options.time_limit = std::chrono::milliseconds(milliseconds);
        const auto found = tww::twin_width(g, options);
        BOOST_TEST(tww::sequence_width(g, found.sequence) == found.width);
        BOOST_TEST(found.lower_bound <= 4U); // no plane grid is wider
    }
}

BOOST_AUTO_TEST_CASE(a_model_answers_with_its_own_sequence_unless_it_can_be_listed) {
    const tww::twin_model large = tww::random_twin_model(20'000, 3);
    BOOST_TEST((tww::twin_width(large).sequence == large.sequence()));

    test::dice roll(64);
    const tww::twin_model small(test::path(30), test::random_sequence(30, roll));
    BOOST_TEST((tww::find_contraction_sequence(small).sequence == small.sequence()));
    BOOST_TEST(tww::twin_width(small).width == 1U);
}

BOOST_AUTO_TEST_CASE(unusable_options_are_refused) {
    tww::sequence_options options;
    options.threads = 0;
    BOOST_TEST(test::refuses([&] { tww::twin_width(test::path(4), options); }, "threads"));
}

BOOST_AUTO_TEST_SUITE_END()
