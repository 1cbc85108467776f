#include "covers/cover_branching.hpp"
#include "dense/dense_method.hpp"
#include "dense/pick_search.hpp"
#include "engine/random_cover.hpp"

using namespace test;

namespace {

value_type weight_of(const cover_system& system, const std::vector<site_id>& chosen) {
    std::vector<char> is_reached(system.targets());
    value_type weight = 0;
    for (const site_id s : chosen)
        for (const target_id t : system.targets_of[s])
            weight += std::exchange(is_reached[t], 1) == 0 ? system.weight[t] : 0;
    return weight;
}

/// The most that `chosen` and up to so many later sites reach.
value_type best_by_brute_force(const cover_system& system, std::vector<site_id>& chosen,
                               std::size_t picks) {
    value_type best = weight_of(system, chosen);
    for (site_id s(chosen.empty() ? 0 : chosen.back() + 1); picks > 0 && s < system.sites(); ++s) {
        chosen.push_back(s);
        best = std::max(best, best_by_brute_force(system, chosen, picks - 1));
        chosen.pop_back();
    }
    return best;
}

} // namespace

BOOST_AUTO_TEST_SUITE(dense_suite)

BOOST_AUTO_TEST_CASE(every_kernel_finds_the_best_picks_from_any_need) {
    call_limits limits;
    meter work(limits);
    for (std::uint64_t seed = 0; seed < trials(300); ++seed) {
        dice roll(seed);
        cover_system system =
            random_cover(roll, {14, seed % 3 == 0 ? 300U : 70U, false, false}, work);
        const value_type heaviest =
            std::array<value_type, 4>{1, 2, 1000, value_type{1} << 44}[seed % 4];
        for (value_type& weight : system.weight)
            weight = 1 + roll.amount_below(heaviest);
        const std::size_t picks = 1 + roll.below(6);
        std::vector<site_id> none;
        const value_type best = best_by_brute_force(system, none, picks);
        const bit_system bits(system);
        for (const bit_kernels& kernels : usable_bit_kernels())
            for (const value_type need : {value_type{1}, best, best + 1}) {
                value_type found = 0;
                pick_search search(
                    bits, kernels,
                    [&](const std::vector<site_id>& sites, value_type weight) {
                        BOOST_REQUIRE(sites.size() <= picks && weight_of(system, sites) == weight);
                        return (found = weight) + 1;
                    },
                    work);
                search.plant(picks, need);
                for (std::size_t subtree = 0; subtree < search.subtrees(); ++subtree)
                    for (search.enter(subtree); !search.run(need, work.spent() + 100);) {
                    }
                BOOST_TEST_INFO(kernels.name << ", seed " << seed << ", need " << need);
                BOOST_REQUIRE_EQUAL(found, need <= best ? best : 0);
            }
    }
}

BOOST_AUTO_TEST_CASE(the_best_k_agrees_with_brute_force) {
    std::size_t planned = 0;
    for (std::uint64_t seed = 0; seed < trials(600); ++seed) {
        engine_case c(seed, tww::problem::dominating_set, 15);
        ledger known(0, c.p.total_weight(), {});
        const std::vector<vertex_id> first(c.candidates.begin(), c.candidates.begin() + c.p.rule.k);
        known.offer(c.p.reached_weight(first), first);
        const presolved left{
            c.candidates,
            {},
            std::make_shared<const set_system>(core_system(c.p, c.candidates, {}, c.work).system)};
        const tww::search_settings options;
        given_sequence no_sequence;
        const search_context context{options, no_sequence, known, c.limits};
        if (const auto plan = dense_method().for_selection(c.p, left, context)) {
            schedule({*plan}, 1, known, c.limits).run();
            const auto result = known.result();
            BOOST_TEST_INFO("seed " << seed);
            BOOST_REQUIRE_EQUAL(
                c.truth.fault({result, {result.vertices.begin(), result.vertices.end()}},
                              c.p.rule.k),
                "");
            ++planned;
        }
    }
    BOOST_TEST(planned > trials(400));
}

BOOST_AUTO_TEST_CASE(least_covers_agree_with_branching) {
    call_limits limits;
    meter work(limits);
    for (std::uint64_t seed = 0; seed < trials(300); ++seed) {
        dice roll(seed);
        const cover_system system = random_cover(roll, {21, 200, false, false}, work);
        tww::search_settings options = settings(tww::method::branch_and_bound);
        const value_type least = least_cost_by(cover_branching_method(), system, options).value();
        options.threads = 1 + seed % 2;
        for (const bit_kernels& kernels : usable_bit_kernels()) {
            BOOST_TEST_INFO(kernels.name << ", seed " << seed);
            BOOST_REQUIRE(least_cost_by(dense_method(kernels), system, options) == least);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
