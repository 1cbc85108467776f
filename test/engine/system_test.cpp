#include "connected/connected_search.hpp"
#include "engine/fixture.hpp"
#include "heuristics/local_search.hpp"
#include "problem/cliques.hpp"
#include "profile_table/selection_table.hpp"
#include "reductions/dominance.hpp"
#include "relaxation/candidate_scores.hpp"
#include "relaxation/certificate.hpp"
#include "relaxation/relaxation.hpp"
#include "set_systems/system_search.hpp"
#include "support/bits.hpp"
#include "support/random.hpp"

#include <bitset>

using namespace test;

static_assert(!std::is_convertible_v<vertex_id, item_id> &&
              !std::is_convertible_v<group_id, item_id> && sizeof(item_id) == sizeof(vertex_id) &&
              std::is_trivial_v<item_id>);

namespace {

/// The best choice within the problem's allowance that has every vertex of `taken` and none of
/// `dropped`.
maybe_value best_allowed(const engine_case& c, const std::vector<vertex_id>& taken = {},
                         const std::vector<vertex_id>& dropped = {}) {
    maybe_value result;
    for (word set = 0; set < bit(c.p.order()); ++set) {
        const auto has = [&](vertex_id v) { return has_bit(&set, v); };
        std::vector<vertex_id> chosen;
        for_each_bit(&set, 1, [&](vertex_id v) { chosen.push_back(v); });
        if ((c.p.rule.budget ? c.p.spent_by(chosen) <= c.p.allowance()
                             : chosen.size() == c.p.rule.k) &&
            std::all_of(taken.begin(), taken.end(), has) &&
            std::none_of(dropped.begin(), dropped.end(), has))
            result = std::max(result, c.value(chosen));
    }
    return result;
}

/// Random costs, small or huge, and a budget that pays for at least one candidate.
void put_under_budget(engine_case& c) {
    const std::size_t dearest = c.roll.percent(70) ? 9 : 2'000'000'000;
    c.p.rule.budget = 0;
    for (vertex_id v = 0; v < c.p.order(); ++v)
        c.p.costs.push_back(static_cast<value_type>(c.roll.below(dearest)) * (c.p.order() + 1));
    const spend_type all = c.p.spent_by(c.candidates);
    c.p.allow(std::max(c.p.spent_by({c.candidates[0]}), all * c.roll.below(12) / 10));
}

/// Leaves it to the problem to judge each solution.
struct silent_rule final : side_rule {
    bool narrow(const set_system&, std::vector<decision>&, meter&) override { return true; }
    std::optional<item_id> branching_item(const set_system&, const std::vector<decision>&,
                                          meter&) override {
        return std::nullopt;
    }
};

/// The problems that have a set system.
struct system_case : engine_case {
    explicit system_case(std::uint64_t seed)
        : engine_case(seed, all_problems[seed % 3 == 2 ? 3 : seed % 3], 11),
          core(p, candidates, {}, work), system(core.system) {}

    /// The best choice that has every vertex of `taken` and none of `dropped`.
    maybe_value best(const std::vector<vertex_id>& taken,
                     const std::vector<vertex_id>& dropped) const {
        return best_allowed(*this, taken, dropped);
    }

    core_system core;
    set_system& system;
};

void run_to_the_end(const searcher_factory& make, const ledger& known) {
    const std::unique_ptr<searcher> search = make(0);
    while (search && !known.settled() && search->advance(2000)) {
    }
}

std::string fault_of(const engine_case& c, const ledger& known) {
    const auto result = known.result();
    return c.truth.fault({result, {result.vertices.begin(), result.vertices.end()}}, c.p.rule.k);
}

} // namespace

BOOST_AUTO_TEST_SUITE(system_suite)

BOOST_AUTO_TEST_CASE(certificates_bound_the_optimum_with_and_without_each_item) {
    for (std::uint64_t seed = 0; seed < 600; ++seed) {
        system_case c(seed);
        if (c.roll.percent(50))
            relax(c.system, 0, 100, c.work);
        else
            for (double& dual : c.system.dual)
                dual = static_cast<double>(c.roll.below(40)) / 7;
        const certificate proof = certify(c.system, c.work);
        BOOST_TEST_CONTEXT("seed " << seed) {
            BOOST_REQUIRE(c.best({}, {}) <= proof.bound());
            for (item_id i{0}; i < c.system.items(); ++i) {
                BOOST_REQUIRE(c.best({c.system.vertex[i]}, {}) <= proof.bound_with(i));
                BOOST_REQUIRE(c.best({}, {c.system.vertex[i]}) <= proof.bound_without(i));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(certificates_hold_for_budgets_demands_and_thresholds) {
    std::size_t tight = 0;
    for (std::uint64_t seed = 0; seed < trials(900); ++seed) {
        engine_case c(seed, tww::problem::dominating_set, 9);
        std::vector<std::uint32_t> demands(c.p.order(), 1);
        for (std::uint32_t& demand : demands)
            demand += seed % 3 == 0 ? 0 : static_cast<std::uint32_t>(c.roll.below(3));
        const matrix adjacent = to_matrix(c.g);
        ragged<vertex_id> lists;
        for (vertex_id v = 0; v < c.p.order(); ++v, lists.end_row())
            for (vertex_id t = 0; t < c.p.order(); ++t)
                if (t == v || adjacent[v][t])
                    lists.entries.push_back(t);
        c.p.reach = reach_by_lists(lists, c.p.order());
        c.p.demands = demands;
        if (seed % 2 == 0)
            put_under_budget(c);
        set_system system = core_system(c.p, c.candidates, {}, c.work).system;
        if (c.roll.percent(60))
            relax(system, 0, 200, c.work);
        else
            for (double& dual : system.dual)
                dual = static_cast<double>(c.roll.below(40)) / 7;
        const certificate proof = certify(system, c.work);
        const spend_type allowed = c.p.allowance();
        system.allow(system.full_allowance());

        BOOST_TEST_CONTEXT("seed " << seed) {
            value_type best = 0;
            for (word set = 0; set < bit(system.items()); ++set) {
                std::vector<item_id> items;
                for_each_bit(&set, 1, [&](std::uint32_t i) { items.emplace_back(i); });
                const std::vector<vertex_id> chosen = system.solution(items);
                value_type value = 0;
                for (vertex_id t = 0; t < c.p.order(); ++t)
                    if (std::count_if(chosen.begin(), chosen.end(), [&](vertex_id v) {
                            return v == t || adjacent[v][t];
                        }) >= std::int64_t{demands[t]})
                        value += c.p.weights[t];
                const spend_type spent = c.p.spent_by(chosen);
                BOOST_REQUIRE(least_allowance(system, value, c.work) <= spent);
                if (c.p.rule.budget ? spent > allowed : spent != allowed)
                    continue;
                best = std::max(best, value);
                for (item_id i{0}; i < system.items(); ++i)
                    BOOST_REQUIRE(
                        value <= (has_bit(&set, i) ? proof.bound_with(i) : proof.bound_without(i)));
            }
            BOOST_REQUIRE(best <= proof.bound());
            tight += best == proof.bound() ? 1 : 0;
        }
    }
    BOOST_TEST(tight > trials(150));
}

BOOST_AUTO_TEST_CASE(duals_from_a_partial_core_bound_the_whole_graph) {
    for (std::uint64_t seed = 0; seed < 900; ++seed) {
        system_case c(seed);
        std::vector<vertex_id> some(c.candidates.begin(), c.candidates.begin() + 2);
        std::copy_if(c.candidates.begin() + 2, c.candidates.end(), std::back_inserter(some),
                     [&](vertex_id) { return c.roll.percent(60); });
        core_system part(c.p, some, {}, c.work);
        relax(part.system, 0, 100, c.work);
        const candidate_scores duals = lift_duals(c.p, part, c.work);
        const certificate proof(duals.scores, duals.constant, duals.multipliers.shift, c.p.rule.k);
        for (const vertex_id v : c.candidates) {
            BOOST_TEST_INFO("seed " << seed);
            BOOST_REQUIRE(c.best({v}, {}) <= proof.bound_with(v));
        }
    }
}

BOOST_AUTO_TEST_CASE(taking_and_dropping_keep_the_values_of_solutions) {
    std::size_t solutions = 0;
    for (std::uint64_t seed = 0; seed < 1500; ++seed) {
        system_case c(seed);
        std::vector<decision> decisions(c.system.items(), decision::open);
        decisions[c.roll.below(decisions.size())] = decision::drop;
        decisions[c.roll.below(decisions.size())] = decision::take;
        decisions[c.roll.below(decisions.size())] = decision::take;
        const std::optional<set_system> rest = c.system.restricted(decisions, c.work);
        if (!rest)
            continue;
        local_search search(*rest, c.work);
        search.fill_greedily();
        const value_type greedy = search.value();
        if (!search.complete())
            continue;
        search.descend();
        BOOST_REQUIRE(search.state().is_consistent());
        BOOST_TEST_INFO("seed " << seed);
        BOOST_REQUIRE(c.value(search.solution()) == search.value() && search.value() >= greedy);
        ++solutions;
    }
    BOOST_TEST(solutions > 700U);
}

BOOST_AUTO_TEST_CASE(a_choice_knows_its_value_gains_and_losses_after_any_moves) {
    for (std::uint64_t seed = 0; seed < trials(600); ++seed) {
        system_case c(seed);
        choice_state state(c.system, c.work);
        for (int move = 0; move < 30; ++move) {
            const value_type before = state.value();
            value_type change = 0;
            if (const item_id i(c.roll.below(c.system.items())); state.is_chosen(i)) {
                change = -state.loss(i);
                state.drop(i);
            } else if (state.is_free(i)) {
                change = state.gain(i);
                state.add(i);
            }
            BOOST_TEST_INFO("seed " << seed);
            BOOST_REQUIRE(state.is_consistent() && state.value() == before + change &&
                          c.value(c.system.solution(state.chosen())) == state.value());
        }
    }
}

BOOST_AUTO_TEST_CASE(an_optimum_avoids_contained_items) {
    std::size_t dropped = 0;
    for (std::uint64_t seed = 0; seed < test::trials(3000); ++seed) {
        system_case c(seed);
        if (!c.p.is_monotone())
            continue;
        const maybe_value optimum = c.truth.optimum(c.p.rule.k);
        const std::vector<item_id> contained = contained_items(c.system, c.work);
        for (const item_id i : contained)
            c.truth.candidates[c.system.vertex[i]] = false;
        dropped += contained.size();
        BOOST_REQUIRE(c.truth.optimum(std::min<std::size_t>(
                          c.p.rule.k, c.system.items() - contained.size())) == optimum);
    }
    BOOST_TEST(dropped > test::trials(500));
}

BOOST_AUTO_TEST_CASE(a_replaceable_item_is_never_better_than_its_replacement) {
    std::size_t pairs = 0;
    for (std::uint64_t seed = 0; seed < 900; ++seed) {
        system_case c(seed);
        const auto better = static_cast<item_id>(c.roll.below(c.system.items()));
        for (const item_id i : replaceable_items(c.system, better)) {
            const vertex_id good = c.system.vertex[better];
            const vertex_id poor = c.system.vertex[i];
            BOOST_TEST_INFO("seed " << seed);
            BOOST_REQUIRE(c.best({poor}, {good}) <= c.best({good}, {poor}));
            ++pairs;
        }
    }
    BOOST_TEST(pairs > 500U);
}

BOOST_AUTO_TEST_CASE(cliques_hold_every_edge_and_nothing_else) {
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        engine_case c(seed, tww::problem::vertex_cover, 80);
        const clique_mode mode = seed % 2 == 0 ? clique_mode::partition : clique_mode::cover;
        const ragged<vertex_id> cliques =
            edge_cliques(static_cast<const compact_graph&>(*c.p.graph), mode, c.work);
        matrix seen(c.p.order(), std::vector<bool>(c.p.order()));
        bool repeated = false;
        for (std::size_t i = 0; i < cliques.rows(); ++i)
            for (const vertex_id u : cliques[i])
                for (const vertex_id v : cliques[i]) {
                    repeated = repeated || seen[u][v];
                    seen[u][v] = u != v;
                }
        BOOST_REQUIRE(seen == to_matrix(c.g));
        BOOST_REQUIRE(!repeated || mode == clique_mode::cover);
    }
}

BOOST_AUTO_TEST_CASE(every_popcount_kernel_agrees) {
    random_source random;
    for (std::size_t words = 0; words < 40; ++words) {
        std::vector<word> a(words);
        std::vector<word> b(words);
        std::size_t expected = 0;
        for (std::size_t i = 0; i < words; ++i)
            expected += std::bitset<64>((a[i] = random.next()) & (b[i] = random.next())).count();
        for (const common_bits_kernel kernel : common_bits_kernels())
            BOOST_TEST(kernel(a.data(), b.data(), words) == expected);
    }
}

BOOST_AUTO_TEST_CASE(the_searches_find_the_optimum_without_a_first_solution) {
    given_sequence none;
    for (std::uint64_t seed = 0; seed < test::trials(3000); ++seed) {
        engine_case c(seed, all_problems[seed % 4], 15);
        const bool pruning = c.roll.percent(80);
        presolved left{c.candidates, plain_scores(c.p, c.work).multipliers, {}};
        ledger known(0, 1000, {});
        tww::search_settings options;
        options.pruning = pruning;
        const search_context context{options, none, known, c.limits};
        if (seed % 12 < 4)
            run_to_the_end(selection_table(c.p, left, context, no_vertex, false), known);
        else if (c.p.rule.condition == side_condition::connected)
            run_to_the_end(connected_search(c.p, left, pruning, known, c.limits), known);
        else
            run_to_the_end(system_search(c.p, left, pruning, known, c.limits), known);
        BOOST_TEST_INFO("seed " << seed);
        BOOST_REQUIRE_EQUAL(fault_of(c, known), "");
    }
}

BOOST_AUTO_TEST_CASE(the_front_end_keeps_an_optimum_or_has_found_one) {
    for (std::uint64_t seed = 0; seed < 1500; ++seed) {
        engine_case c(seed, all_problems[seed % 4], 17);
        const maybe_value optimum = c.truth.optimum(c.p.rule.k);
        ledger known(0, 1000, {});
        warm_start cold;
        const presolved left = presolve(c.p, true, cold, known, c.work);
        BOOST_TEST_INFO("seed " << seed);
        BOOST_REQUIRE(optimum <= known.upper_bound());
        c.truth.candidates.assign(c.p.order(), false);
        for (const vertex_id v : left.alive)
            c.truth.candidates[v] = true;
        const std::size_t k =
            c.p.is_monotone() ? std::min<std::size_t>(c.p.rule.k, left.alive.size()) : c.p.rule.k;
        BOOST_REQUIRE(std::max(known.best_value(), c.truth.optimum(k)) == optimum);
    }
}

BOOST_AUTO_TEST_CASE(a_side_rule_under_a_budget_finds_the_optimum) {
    for (std::uint64_t seed = 0; seed < trials(600); ++seed) {
        engine_case c(seed, tww::problem::connected_dominating_set, 9, 35);
        put_under_budget(c);
        ledger known(0, c.p.total_weight(), {});
        known.offer(0, {});
        run_to_the_end(system_search(c.p, {c.candidates, {}, nullptr}, seed % 4 != 0, known,
                                     c.limits, [] { return std::make_unique<silent_rule>(); }),
                       known);
        BOOST_TEST_INFO("seed " << seed);
        BOOST_REQUIRE(known.settled() && known.result().value == best_allowed(c));
    }
}

BOOST_AUTO_TEST_SUITE_END()
