#include "engine/fixture.hpp"
#include "model_covers/count_cases.hpp"
#include "model_covers/counted_start.hpp"
#include "support/bits.hpp"

#include <boost_tww/generators.hpp>
#include <boost_tww/partial_vertex_cover.hpp>
#include <boost_tww/twin_model_builder.hpp>

using namespace test;

namespace {

/// Vertex cover on a random graph, as the twin model of a random sequence.
struct model_case : engine_case {
    explicit model_case(std::uint64_t seed)
        : engine_case(seed, tww::problem::vertex_cover, 12, 90), model(random_tree()),
          tree(*model, candidates, work), optimum(truth.optimum(p.rule.k).value_or(-1)) {
        p.graph = model;
    }

    /// The leaves of each best choice, as bits.
    std::vector<word> best_choices() const {
        std::vector<word> best;
        for (word leaves = 0; leaves < bit(tree.leaves()); ++leaves)
            if (count_bits(leaves) == p.rule.k && value(among(tree.vertex, leaves)) == optimum)
                best.push_back(leaves);
        return best;
    }

    static std::vector<vertex_id> among(const std::vector<vertex_id>& all, word some) {
        std::vector<vertex_id> result;
        for_each_bit(&some, 1, [&](vertex_id i) { result.push_back(all[i]); });
        return result;
    }

    std::shared_ptr<const contraction_tree> model;
    join_tree tree;
    value_type optimum;
};

/// The best choice in a system of edges, by the system's own count, which must be the true one.
value_type best_of_listed(const model_case& c, const set_system& system) {
    value_type best = -1;
    for (word items = 0; items < bit(system.items()); ++items) {
        if (count_bits(items) != system.k)
            continue;
        std::vector<decision> decisions(system.items(), decision::drop);
        for_each_bit(&items, 1, [&](std::size_t i) { decisions[i] = decision::take; });
        meter work(c.work.limits());
        const set_system all_taken = system.restricted(decisions, work).value();
        BOOST_REQUIRE(all_taken.taken.size() == c.p.rule.k &&
                      c.value(all_taken.taken) == all_taken.base);
        best = std::max(best, all_taken.base);
    }
    return best;
}

} // namespace

BOOST_AUTO_TEST_SUITE(count_cases_suite)

BOOST_AUTO_TEST_CASE(the_swap_rule_keeps_every_best_choice_of_a_box) {
    std::size_t decided = 0;
    for (std::uint64_t seed = 0; seed < test::trials(1500); ++seed) {
        BOOST_TEST_CONTEXT("seed " << seed) {
            model_case c(seed);
            const std::vector<word> best = c.best_choices();
            const word leaves = best[c.roll.below(best.size())];
            std::vector<std::int32_t> counts(c.tree.leaves());
            for_each_bit(&leaves, 1, [&](node_id leaf) { counts[leaf] = 1; });
            counts = c.tree.bag_sums(counts);

            count_box box(c.tree, c.p.rule.k);
            for (node_id node = c.tree.leaves(); node < c.tree.root(); ++node)
                if (c.roll.percent(30))
                    box.limit(node, {counts[node] - (c.roll.percent(30) ? 1 : 0),
                                     counts[node] + (c.roll.percent(30) ? 1 : 0)});
            BOOST_REQUIRE(apply_swap_rule(c.tree, box, c.work));
            for (node_id node = 0; node < c.tree.nodes(); ++node)
                BOOST_REQUIRE(box.counts[node].low <= counts[node] &&
                              counts[node] <= box.counts[node].high);
            decided += box.counts[0].width() == 0 ? 1 : 0;

            const std::vector<vertex_id> high = high_degrees(*c.model, c.candidates, c.p.rule.k);
            for (const vertex_id v : model_case::among(c.tree.vertex, leaves))
                BOOST_REQUIRE(std::count(high.begin(), high.end(), v) == 1);
        }
    }
    BOOST_TEST(decided > test::trials(1500) / 3);
}

BOOST_AUTO_TEST_CASE(cases_hold_the_optimum_under_a_true_bound) {
    for (std::uint64_t seed = 0; seed < test::trials(1500); ++seed) {
        BOOST_TEST_CONTEXT("seed " << seed) {
            model_case c(seed);
            const count_cases cases(c.p, c.candidates, c.work);
            value_type best = -1;
            for (std::vector<count_case> open{cases.whole(c.work)}; !open.empty();) {
                const count_case next = std::move(open.back());
                open.pop_back();
                if (next.is_final) {
                    best = std::max(best, best_of_listed(c, cases.system_of(next, c.work)));
                    continue;
                }
                const std::vector<count_case> parts = next.open_edges > 0 && c.roll.percent(85)
                                                          ? cases.halve(next, c.optimum, c.work)
                                                          : cases.divide(next, c.optimum, c.work);
                open.insert(open.end(), parts.begin(), parts.end());
            }
            BOOST_REQUIRE_EQUAL(best, c.optimum);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_counted_start_is_mostly_optimal_on_small_graphs) {
    int optimal = 0;
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        model_case c(seed);
        const std::vector<vertex_id> chosen = counted_start(c.tree, c.p.rule.k, c.work);
        BOOST_REQUIRE_EQUAL(chosen.size(), c.p.rule.k);
        optimal += c.value(chosen) == c.optimum ? 1 : 0;
    }
    BOOST_TEST(optimal > 170);
}

// These have too many edges for the front end to list. At width 0 the plain table is quick.
BOOST_AUTO_TEST_CASE(dense_models_agree_with_the_plain_table) {
    for (std::uint64_t seed = 0; seed < test::trials(6); ++seed) {
        const tww::twin_model model = tww::random_cograph(600, seed);
        tww::solve_options plain;
        plain.method = tww::method::twin_width;
        plain.pruning = false;
        tww::solve_options branching;
        branching.method = tww::method::branch_and_bound;
        const auto found = tww::partial_vertex_cover(model, 250, branching);
        BOOST_TEST(found.status == tww::status::optimal);
        BOOST_TEST(found.value == tww::partial_vertex_cover(model, 250, plain).value);
    }
}

// Each vertex of this chain has a join for every second one after it.
BOOST_AUTO_TEST_CASE(a_long_chain_is_covered_without_walking_each_vertex_up_the_tree) {
    constexpr std::int64_t order = 200'000;
    tww::twin_model_builder builder(order);
    for (std::size_t v = 1; v < order; ++v) {
        if (v % 2 == 1)
            builder.join(0, v);
        builder.merge(0, v);
    }
    const tww::twin_model model = builder.build();
    for (const std::size_t k : {3 * order / 4, order}) {
        const auto found = tww::partial_vertex_cover(model, k);
        BOOST_TEST(found.status == tww::status::optimal);
        BOOST_TEST(found.value == order * order / 4);
    }
}

BOOST_AUTO_TEST_CASE(a_memory_limit_makes_for_smaller_cases) {
    const tww::twin_model model = tww::random_cograph(600, 1);
    const coverage_problem p = [&] {
        coverage_problem cover = translate(contents(model), tww::problem::vertex_cover, 1);
        cover.allow(250);
        return cover;
    }();
    call_limits limits({}, std::size_t{1} << 20);
    meter work(limits);
    const count_cases cases(p, p.candidate_list(), work);
    const count_case whole = cases.whole(work);
    BOOST_REQUIRE(whole.open_edges > 1024);
    for (const count_case& part : cases.divide(whole, 0, work))
        BOOST_TEST(!part.is_final);
}

BOOST_AUTO_TEST_SUITE_END()
