#include "engine/fixture.hpp"
#include "profile_table/cover_rules.hpp"
#include "profile_table/domination_rules.hpp"
#include "profile_table/profile_search.hpp"

#include <deque>

using namespace test;

namespace {

/// Any multipliers give a true bound, so random ones test it hardest.
std::unique_ptr<selection_rules> make_rules(engine_case& c, const contraction_tree& tree,
                                            bool pruning) {
    if (c.p.targets_are_edges())
        return std::make_unique<cover_rules>(tree, tree.neighbour_sums(c.truth.weights),
                                             c.p.candidates, c.p.rule.k, pruning, c.work);
    multiplier_list multipliers{{}, 3};
    for (const value_type weight : c.p.weights)
        multipliers.values.push_back(c.roll.percent(50)
                                         ? 8 * weight
                                         : static_cast<value_type>(c.roll.below(8 * weight + 1)));
    return std::make_unique<domination_rules>(tree, c.p.rule.condition, c.p.weights, c.p.candidates,
                                              c.p.rule.k, pruning ? &multipliers : nullptr, c.work);
}

/// A problem with a random sequence and rules. The seed picks its kind, and whether to prune.
struct table_case : engine_case {
    explicit table_case(std::uint64_t seed)
        : engine_case(seed, all_problems[seed % 4], 13), pruning(seed % 12 >= 4),
          tree(random_tree()), rules(make_rules(*this, *tree, pruning)), root{rules->root()},
          optimum(truth.optimum(p.rule.k).value_or(no_solution)) {}

    void require_witness(profile_search& search) const {
        BOOST_REQUIRE(search.answer().is_exact);
        BOOST_REQUIRE_EQUAL(search.answer().value, optimum);
        if (optimum == no_solution)
            return;
        std::vector<vertex_id> chosen;
        for (const cell leaf : search.witness())
            if (rules->count(leaf) > 0)
                chosen.push_back(node_of(leaf));
        BOOST_REQUIRE(chosen.size() == p.rule.k && value(chosen) == optimum);
    }

    bool pruning;
    std::shared_ptr<const contraction_tree> tree;
    std::unique_ptr<selection_rules> rules;
    std::vector<cell> root;
    value_type optimum;
};

} // namespace

BOOST_AUTO_TEST_SUITE(profile_suite)

BOOST_AUTO_TEST_CASE(falling_thresholds_give_true_bounds_and_then_the_optimum) {
    for (std::uint64_t seed = 0; seed < test::trials(6000); ++seed) {
        BOOST_TEST_CONTEXT("seed " << seed) {
            table_case c(seed);
            profile_table table(*c.tree, false, c.limits);
            profile_search search(table, *c.rules, c.pruning, c.work);
            for (value_type need = std::max<value_type>(c.optimum, 0) + 3;; need -= 2) {
                search.ask(c.root, 1000, need < 0 ? any_value : need);
                while (!search.run(c.work.spent() + 500)) {
                }
                if (search.answer().is_exact)
                    break;
                BOOST_REQUIRE(c.optimum <= search.answer().value && search.answer().value < need);
            }
            c.require_witness(search);
        }
    }
}

// One thread stands for three, so that any order of their steps can be repeated.
BOOST_AUTO_TEST_CASE(searches_that_share_a_table_find_the_optimum_in_any_order) {
    for (std::uint64_t seed = 0; seed < test::trials(3000); ++seed) {
        BOOST_TEST_CONTEXT("seed " << seed) {
            table_case c(seed);
            profile_table table(*c.tree, true, c.limits);
            std::deque<profile_search> searches;
            for (const value_type need : {any_value, std::max(c.optimum, any_value),
                                          std::max<value_type>(c.optimum, 0) + 1})
                searches.emplace_back(table, *c.rules, c.pruning, c.work).ask(c.root, 1000, need);
            while (!searches[0].answer().is_exact)
                searches[c.roll.below(3)].run(c.work.spent() + c.roll.below(400));
            c.require_witness(searches[c.roll.below(3)]);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
