#include "engine/fixture.hpp"
#include "engine/named_problem.hpp"
#include "heuristics/shift_kernels.hpp"
#include "problem/core_system.hpp"
#include "relaxation/active_set.hpp"
#include "relaxation/certificate.hpp"
#include "relaxation/relaxation.hpp"
#include "set_systems/system_methods.hpp"
#include "set_systems/window_search.hpp"
#include "support/siting_case.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

using namespace boost_tww::detail;

namespace {

coverage_problem uniform_problem(std::size_t order, std::size_t k) {
    test::dice roll(1);
    test::graph g(order);
    for (std::size_t edge = 0; edge < 3 * order; ++edge)
        add_edge(roll.below(order), roll.below(order), g);
    coverage_problem p =
        test::translate(boost_tww::detail::intake(g), tww::problem::dominating_set, 1);
    p.allow(k);
    return p;
}

} // namespace

BOOST_AUTO_TEST_SUITE(improving_suite)

BOOST_AUTO_TEST_CASE(annealing_offers_true_solutions_and_finds_small_optima) {
    std::size_t tried = 0;
    std::size_t found = 0;
    for (std::uint64_t seed = 0; seed < 90; ++seed) {
        const test::siting_case c(
            seed, std::vector{tww::problem::dominating_set, tww::problem::vertex_cover,
                              tww::problem::independent_dominating_set}[seed % 3]);
        const auto g = c.annotated().costs(c.costs);
        call_limits limits; // outlives the reaches
        coverage_problem p = test::translate(contents(g), c.kind, c.hops());
        const bool has_budget = seed % 2 == 0;
        const std::int64_t money = c.costs[0] + c.costs[1];
        p.allow(has_budget ? static_cast<std::size_t>(money / add_costs(p, contents(g))) : 2);
        if (p.rule.is_void || p.rule.k == 0 || p.candidate_list().size() < 3)
            continue;
        meter work(limits);
        p.prepare(work);
        const set_system system = core_system(p, p.candidate_list(), {}, work).system;
        ledger known(0, p.total_weight(), {});
        if (has_budget || p.value({p.candidate_list()[0], p.candidate_list()[1]})) {
            const auto first = has_budget
                                   ? std::vector<vertex_id>()
                                   : std::vector{p.candidate_list()[0], p.candidate_list()[1]};
            known.offer(p.value(first).value(), first);
        }
        window_search search(p, system, seed, known, limits);
        for (int step = 0; step < 200; ++step)
            search.step();
        const auto result = known.result();
        if (!result.has_solution)
            continue;
        const test::vertex_list chosen(result.vertices.begin(), result.vertices.end());
        BOOST_TEST(c.value(chosen).value_or(-1) == result.value + p.fixed_value);
        BOOST_TEST((has_budget ? c.cost(chosen) <= money : chosen.size() == 2));
        const auto all = c.all_solutions();
        ++tried;
        found += std::none_of(all.begin(), all.end(),
                              [&](const auto& s) {
                                  return (has_budget ? s.cost <= money : s.size == 2) &&
                                         s.value > result.value + p.fixed_value;
                              })
                     ? 1
                     : 0;
    }
    BOOST_TEST(tried > 40U);
    BOOST_TEST(10 * found >= 9 * tried);
}

BOOST_AUTO_TEST_CASE(every_shift_kernel_gives_the_same_sums_to_the_last_bit) {
    random_source random(1);
    std::vector<float> deltas{barred};
    std::vector<shift_term> terms{{0, 1}};
    for (std::uint32_t delta = 1; delta < 40; ++delta) {
        deltas.push_back(static_cast<float>(random.unit() - 0.5));
        terms.push_back({delta, static_cast<lane_set>(random.next())});
    }
    lane_values first{};
    const lane_set gaining = shift_kernels().front().run(terms, deltas.data(), first);
    BOOST_TEST(first[0] == barred);
    for (std::size_t lane = 1; lane < shift_lanes; ++lane) {
        double sum = 0;
        for (const shift_term term : terms)
            sum += (term.lanes >> lane & 1U) != 0 ? deltas[term.delta] : 0;
        BOOST_TEST(std::abs(first[lane] - sum) < 1e-5);
        BOOST_TEST(((gaining >> lane & 1U) != 0) == (sum > 0));
    }
    for (const named_shift_kernel& kernel : shift_kernels()) {
        lane_values sums{};
        BOOST_TEST(kernel.run(terms, deltas.data(), sums) == gaining);
        BOOST_TEST(sums == first);
    }
}

BOOST_AUTO_TEST_CASE(weighting_closes_the_gaps_that_descent_leaves) {
    test::graph ring(60);
    for (std::size_t v = 0; v < 60; ++v)
        for (const std::size_t step : {1U, 2U})
            add_edge(v, (v + step) % 60, ring);
    coverage_problem p = test::translate(intake(ring), tww::problem::dominating_set, 1);
    p.allow(12);
    call_limits limits;
    meter work(limits);
    const set_system system = core_system(p, p.candidate_list(), {}, work).system;
    const bag_layout layout(system, system.items(), work);
    annealer search(layout, std::nullopt, 1, work);
    search.open_window(first_numbers<item_id>(12), item_id(0), 12);
    search.anneal(0, 2000);
    BOOST_TEST(search.best_value() < 60);
    search.weight_gaps(0.01, 5000);
    BOOST_TEST(search.best_value() == 60);
    BOOST_TEST(layout.value_of(search.best()) == 60);
}

BOOST_AUTO_TEST_CASE(the_active_items_solve_the_whole_relaxation) {
    call_limits limits;
    meter work(limits);
    const coverage_problem p = uniform_problem(200, 20);
    set_system whole = core_system(p, p.candidate_list(), {}, work).system;
    set_system by_parts = core_system(p, p.candidate_list(), {}, work).system;
    relax_fully(whole, 2000, work);
    for (int round = 0; round < 16; ++round)
        relax_active_items(by_parts, 128, work);
    BOOST_TEST(certify(by_parts, work).bound() == certify(whole, work).bound());
}

BOOST_AUTO_TEST_CASE(the_method_beats_the_first_solution_and_repeats_itself) {
    const coverage_problem p = uniform_problem(600, 80);
    std::vector<std::vector<vertex_id>> answers;
    for (int run = 0; run < 2; ++run) {
        call_limits limits;
        meter work(limits);
        ledger known(0, p.total_weight(), {});
        warm_start warm;
        const presolved left = presolve(p, true, warm, known, work);
        const auto before = known.result();
        const tww::search_settings options;
        given_sequence none;
        const search_context context{options, none, known, limits};
        const auto searching =
            window_search_method().for_selection(p, left, context).value().make(0);
        for (int turn = 0; turn < 6; ++turn)
            searching->advance(16'000'000);
        const auto after = known.result();
        BOOST_TEST(after.value > before.value);
        BOOST_TEST(after.upper_bound <= before.upper_bound);
        BOOST_TEST(p.value(after.vertices).value() == after.value);
        answers.push_back(after.vertices);
    }
    BOOST_TEST(answers[0] == answers[1]);
}

BOOST_AUTO_TEST_SUITE_END()
