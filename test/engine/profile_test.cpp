#include "engine/fixture.hpp"
#include "profile_table/cover_rules.hpp"
#include "profile_table/domination_rules.hpp"
#include "profile_table/profile_search.hpp"

using namespace test;

namespace {

/// Any multipliers give a true bound, so random ones test it hardest.
std::unique_ptr<selection_rules> make_rules(engine_case& c, const contraction_tree& tree,
                                            bool pruning) {
    if (c.p.targets_are_edges())
        return std::make_unique<cover_rules>(tree, tree.neighbour_sums(c.truth.weights),
                                             c.p.candidates, c.p.rule.k, pruning, c.work);
    std::vector<multipliers> prices(pruning ? 2 : 0, {{}, 3});
    for (multipliers& price : prices)
        for (const value_type weight : c.p.weights)
            price.values.push_back(c.roll.percent(50)
                                       ? 8 * weight
                                       : static_cast<value_type>(c.roll.below(8 * weight + 1)));
    return std::make_unique<domination_rules>(tree, c.p.rule.condition, c.p.weights, c.p.candidates,
                                              c.p.rule.k, prices, c.work);
}

} // namespace

BOOST_AUTO_TEST_SUITE(profile_suite)

BOOST_AUTO_TEST_CASE(falling_thresholds_give_true_bounds_and_then_the_optimum) {
    for (std::uint64_t seed = 0; seed < test::trials(6000); ++seed) {
        BOOST_TEST_CONTEXT("seed " << seed) {
            engine_case c(seed, all_problems[seed % 4], 13);
            const bool pruning = seed % 12 >= 4;
            const auto tree = c.random_tree();
            const auto rules = make_rules(c, *tree, pruning);
            const value_type optimum = c.truth.optimum(c.p.rule.k).value_or(no_solution);
            profile_search search(*tree, *rules, pruning, c.work);
            const std::vector<cell> root{rules->root()};
            for (value_type need = std::max<value_type>(optimum, 0) + 3;; need -= 2) {
                search.ask(root, 1000, need < 0 ? any_value : need);
                while (!search.run(c.work.spent() + 500)) {
                }
                if (search.answer().exact != 0)
                    break;
                BOOST_REQUIRE(optimum <= search.answer().value && search.answer().value < need);
            }
            BOOST_REQUIRE_EQUAL(search.answer().value, optimum);
            if (optimum == no_solution)
                continue;
            std::vector<vertex_id> chosen;
            for (const cell leaf : search.witness())
                if (rules->count(leaf) > 0)
                    chosen.push_back(node_of(leaf));
            BOOST_REQUIRE(chosen.size() == c.p.rule.k && c.value(chosen) == optimum);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
