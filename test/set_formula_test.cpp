#include <boost_tww/annotate.hpp>
#include <boost_tww/evaluate.hpp>
#include <boost_tww/formulas.hpp>
#include <boost_tww/integer_program.hpp>
#include <boost_tww/model_check.hpp>
#include <boost_tww/parse_formula.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/twin_model.hpp>

#include "support/checks.hpp"
#include "support/set_formulas.hpp"

#include <array>
#include <string>
#include <vector>

namespace {

using shape = test::random_text::shape;

constexpr std::array<tww::method, 3> set_methods{tww::method::automatic, tww::method::bag_tables,
                                                 tww::method::branch_and_bound};

/// A random graph with a random formula.
struct text_case {
    text_case(std::uint64_t seed, shape kind, std::size_t most_order)
        : roll(seed), order(roll.below(most_order + 1)), g(test::random_graph(order, roll, 70)),
          steps(test::random_sequence(order, roll)),
          world(test::random_world(g, roll, kind == shape::small_set || seed % 2 == 0)),
          plain(roll, kind, world), f(tww::parse_formula(plain.text())), optimum(plain.optimum()),
          input(seed % 5 == 0 ? test::annotated(tww::twin_model(g, steps), world, false)
                              : test::annotated(g, world, false)) {}

    void check(tww::method method, bool pruning) const {
        const auto result = tww::model_check(input, f, test::with(method, pruning));
        BOOST_TEST_INFO("method " << static_cast<int>(method) << ", pruning " << pruning);
        BOOST_REQUIRE_EQUAL(test::fault(result, optimum, plain.value(result.vertices)), "");
    }

    test::dice roll;
    std::size_t order;
    test::graph g;
    test::sequence steps;
    test::random_formula::world world;
    test::random_text plain;
    tww::formula f;
    test::maybe_value optimum;
    tww::annotated_graph<std::size_t> input;
};

std::int64_t best_of(const test::graph& g, const std::string& text) {
    return tww::model_check(g, tww::parse_formula(text)).value;
}

/// A formula in which a vertex is worth something by its membership, labels and chosen neighbours.
std::string random_counts(test::dice& roll) {
    const auto one_of = [&](const std::vector<std::string>& texts) {
        return texts[roll.below(texts.size())];
    };
    const auto of_y = [&](const char* sign) {
        std::string text = one_of({"true", "S(y)", "!S(y)", "P(y)"}) + sign + "#z (S(z) & E(y,z))";
        text += one_of({" = ", " != ", " >= ", " <= "});
        return '(' + text + one_of({"1)", "2)"});
    };
    std::string text = "exists set S where " + one_of({"true", "#S = 6", "#S <= 8", "#S > 15"});
    if (roll.percent(30))
        text += " & forall y " + of_y(" -> ");
    text += ": " + one_of({"#S", "-#S", "2 * #y,z (S(y) & S(z) & E(y,z)) - 4 * #S"});
    for (int terms = 0; terms < 2; ++terms) {
        text += one_of({" + #y ", " + 2 * #y ", " - 3 * #y "});
        text += of_y(" & ");
    }
    return text;
}

/// The optimum of a program of a few 0/1 variables, by trying all their values.
test::maybe_value optimum_of(const tww::linear_model& model) {
    using relation = tww::linear_model::relation;
    test::maybe_value best;
    for (std::size_t bits = 0; bits < std::size_t{1} << model.variables.size(); ++bits) {
        const auto at = [&](std::size_t i) { return static_cast<double>(bits >> i & 1U); };
        const auto holds = [&](const tww::linear_model::constraint& c) {
            double excess = -c.bound;
            for (const auto& term : c.terms)
                excess += term.factor * at(term.variable);
            return excess == 0 ||
                   c.compares == (excess < 0 ? relation::at_most : relation::at_least);
        };
        double value = 0;
        bool is_in_bounds = true;
        for (std::size_t i = 0; i < model.variables.size(); ++i) {
            value += model.variables[i].objective * at(i);
            is_in_bounds = is_in_bounds && at(i) >= model.variables[i].lower;
        }
        if (is_in_bounds && std::all_of(model.constraints.begin(), model.constraints.end(), holds))
            best = std::max(best, test::maybe_value(static_cast<std::int64_t>(value)));
    }
    return best;
}

} // namespace

BOOST_AUTO_TEST_SUITE(set_formula_suite)

BOOST_AUTO_TEST_CASE(random_formulas_agree_with_trying_every_set) {
    std::size_t infeasible = 0;
    for (std::uint64_t seed = 0; seed < test::trials(3000); ++seed) {
        text_case c(seed, shape::any_set, 7);
        BOOST_TEST_CONTEXT("seed " << seed << ": " << c.plain.text()) {
            infeasible += c.optimum ? 0 : 1;
            BOOST_REQUIRE(tww::parse_formula(to_string(c.f)) == c.f);
            for (const tww::method method : set_methods)
                c.check(method, true);
            c.check(set_methods[seed % 3], false);

            test::vertex_list some;
            for (std::size_t v = 0; v < c.order; ++v)
                if (c.roll.percent(35))
                    some.push_back(v);
            BOOST_REQUIRE(tww::evaluate(c.input, c.f, some) == c.plain.value(some));
            const std::int64_t threshold =
                c.optimum.value_or(0) + static_cast<std::int64_t>(c.roll.below(5)) - 2;
            const auto decided = tww::model_check(c.input, c.f >= threshold);
            BOOST_REQUIRE(decided.holds == (c.optimum >= threshold));
            BOOST_REQUIRE(c.optimum < threshold || c.plain.value(decided.vertices) >= threshold);
        }
    }
    BOOST_TEST(infeasible > test::trials(250));
    BOOST_TEST(infeasible < test::trials(1500));
}

BOOST_AUTO_TEST_CASE(a_small_set_goes_to_the_table_of_the_paper) {
    for (std::uint64_t seed = 0; seed < test::trials(300); ++seed) {
        const text_case c(seed, shape::small_set, 7);
        BOOST_TEST_CONTEXT("seed " << seed << ": " << c.plain.text()) {
            c.check(tww::method::twin_width, seed % 3 != 0);
            c.check(tww::method::automatic, true);
        }
    }
    BOOST_TEST(test::refuses(
        [] {
            tww::model_check(test::path(4), tww::formulas::named("packing"),
                             test::with(tww::method::twin_width));
        },
        "fixes its size"));
}

BOOST_AUTO_TEST_CASE(a_twin_model_falls_back_where_a_tuple_is_too_large) {
    const test::graph g = test::grid(4, 5);
    test::dice roll(1);
    const tww::twin_model model(g, test::random_sequence(20, roll));
    std::string many_parts = "exists set S where #S = 2: #y (S(y))";
    for (int degree = 2; degree < 19; ++degree)
        many_parts += " + #y (S(y) & #z (E(y,z)) >= " + std::to_string(degree) + ")";
    const std::string deep =
        "exists set S where #S = 12 & #a (S(a) & #b (S(b) & #c (S(c) & #d (S(d) & #e (S(e) & #f "
        "(S(f) & #g (S(g)) >= 0) >= 0) >= 0) >= 0) >= 0) >= 0) >= 0: #S";
    BOOST_TEST(test::refuses(
        [&] { tww::model_check(g, tww::parse_formula(deep), test::with(tww::method::twin_width)); },
        "another method"));
    const auto found = tww::model_check(model, tww::parse_formula(many_parts));
    BOOST_TEST((found.status == tww::status::optimal && found.value == 8));
}

BOOST_AUTO_TEST_CASE(posing_a_formula_keeps_to_the_memory_limit) {
    tww::solve_options little_memory;
    little_memory.memory_limit = std::size_t{1} << 20;
    const auto f =
        tww::parse_formula("exists set S where forall z (exists w (S(w) & !E(z,w))) | #S = 0: -#S");
    BOOST_TEST(tww::model_check(test::path(20'000), f, little_memory).status ==
               tww::status::stopped);
}

BOOST_AUTO_TEST_CASE(a_size_that_is_no_range_keeps_to_the_memory_limit) {
    tww::solve_options little_memory;
    little_memory.memory_limit = std::size_t{1} << 20;
    const auto f = tww::parse_formula("exists set S where #S != 3: #S");
    BOOST_TEST(tww::model_check(test::path(100), f, little_memory).value == 100);
    BOOST_TEST(!tww::model_check(test::path(20'000), f, little_memory).has_solution);
}

BOOST_AUTO_TEST_CASE(quantifiers_over_a_tuple_agree_with_trying_every_tuple) {
    for (std::uint64_t seed = 0; seed < test::trials(400); ++seed) {
        const text_case c(seed, shape::tuple, 8);
        BOOST_TEST_CONTEXT("seed " << seed << ": " << c.plain.text()) {
            c.check(test::all_methods[seed % 3], seed % 4 != 0);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_program_has_the_optimum_of_its_formula) {
    std::size_t tried = 0;
    for (std::uint64_t seed = 0; seed < test::trials(500); ++seed) {
        const text_case c(seed, shape::any_set, 4);
        tww::question<> asked;
        asked.formula = seed % 3 == 0 ? c.f >= 2 : c.f;
        const auto program = tww::to_program(c.input, asked);
        if (program.variables.size() > 11)
            continue;
        ++tried;
        BOOST_TEST_INFO("seed " << seed << ": " << c.plain.text());
        BOOST_REQUIRE(optimum_of(program) ==
                      (seed % 3 == 0 && c.optimum < 2 ? std::nullopt : c.optimum));
    }
    BOOST_TEST(tried > test::trials(300));
}

// These graphs are too wide for the first tables, so bounds, dives and branching all have a part.
BOOST_AUTO_TEST_CASE(pruning_keeps_the_optimum_of_uneven_worths) {
    std::size_t searched = 0;
    for (std::uint64_t seed = 0; seed < test::trials(60); ++seed) {
        test::dice roll(seed);
        const test::graph g = test::narrow_graph(20 + roll.below(8), 14, roll);
        const auto input = test::annotated(g, test::random_world(g, roll, seed % 3 == 0), false);
        const tww::formula f = tww::parse_formula(random_counts(roll));
        const auto truth = tww::model_check(input, f, test::with(tww::method::bag_tables, false));
        const test::maybe_value optimum =
            truth.status == tww::status::optimal ? test::maybe_value(truth.value) : std::nullopt;
        for (const tww::method method : set_methods) {
            const auto result = tww::model_check(input, f, test::with(method));
            BOOST_TEST_INFO("seed " << seed << ": " << f);
            BOOST_REQUIRE_EQUAL(
                test::fault(result, optimum, tww::evaluate(input, f, result.vertices)), "");
        }
        searched += truth.states > 2000 ? 1 : 0;
    }
    BOOST_TEST(searched > test::trials(10));
}

BOOST_AUTO_TEST_CASE(the_methods_agree_on_the_named_problems) {
    for (std::uint64_t seed = 0; seed < test::trials(60); ++seed) {
        test::dice roll(seed);
        const test::graph g = test::narrow_graph(20 + roll.below(16), 14, roll);
        const std::string name = tww::formulas::names()[seed % tww::formulas::names().size()];
        std::optional<std::size_t> k;
        if (name == "tuple-domination" || name == "densest-subgraph" || name == "cut")
            k = name == "tuple-domination" ? 2 : 3 + roll.below(10);
        const tww::formula f = tww::formulas::named(name, k);
        const auto truth = tww::model_check(g, f, test::with(tww::method::bag_tables, false));
        for (const tww::method method : set_methods) {
            tww::solve_options options = test::with(method);
            options.threads = 1 + static_cast<unsigned>(roll.below(2));
            const auto result = tww::model_check(g, f, options);
            BOOST_TEST_INFO("seed " << seed << ", " << name);
            BOOST_REQUIRE_EQUAL(
                test::fault(result, truth.value, tww::evaluate(g, f, result.vertices)), "");
        }
    }
}

BOOST_AUTO_TEST_CASE(the_named_problems_have_their_known_values_on_a_cycle) {
    test::graph cycle = test::path(14);
    add_edge(13, 0, cycle);
    const auto value = [&](const char* name, std::optional<std::size_t> k = {}) {
        return tww::model_check(cycle, tww::formulas::named(name, k)).value;
    };
    BOOST_TEST(value("total-domination") == -8);
    BOOST_TEST(value("tuple-domination", 2) == -10);
    BOOST_TEST(value("perfect-domination") == -6);
    BOOST_TEST(value("efficient-domination") == 12);
    BOOST_TEST(value("restrained-domination") == -6);
    BOOST_TEST(value("packing") == 4);
    BOOST_TEST(value("induced-matching") == 8);
    BOOST_TEST(value("densest-subgraph", 5) == 8);
    BOOST_TEST(value("cut", 9) == 10);
    BOOST_TEST(value("max-cut") == 14);
    BOOST_TEST(test::refuses([] { tww::formulas::named("cut"); }, "needs a k"));
    BOOST_TEST(test::refuses([] { tww::formulas::named("packing", 2); }, "takes no k"));
    BOOST_TEST(test::refuses([] { tww::formulas::named("nice"); }, "total-domination"));
}

BOOST_AUTO_TEST_CASE(plain_coverage_has_the_answers_of_solve_however_it_is_spelt) {
    test::dice roll(1);
    const test::graph g = test::narrow_graph(300, 8, roll);
    const auto solved = [&](tww::problem kind, std::optional<std::size_t> k) {
        tww::question<> asked{{k ? tww::goal::most_value : tww::goal::least_cost, kind, k}};
        const auto found = tww::solve(g, asked);
        return k ? found.value : -found.cost;
    };
    const std::int64_t reached = solved(tww::problem::dominating_set, 40);
    BOOST_TEST(best_of(g, "exists set S where #S = 40: #y (S(y) | exists z (S(z) & E(y,z)))") ==
               reached);
    BOOST_TEST(best_of(g, "exists set S where #S < 41: -#y (forall z (dist(y,z) <= 1 -> !S(z)))") ==
               reached - 300);
    BOOST_TEST(best_of(g, "exists set S where #S = 40: #y,z (E(y,z) & (S(y) | S(z)))") ==
               2 * solved(tww::problem::vertex_cover, 40));
    BOOST_TEST(best_of(g, "exists set S where forall y, z (E(y,z) -> S(y) | S(z)): -#S") ==
               solved(tww::problem::vertex_cover, {}));
}

// With all pairs formed, this would take hours.
BOOST_AUTO_TEST_CASE(a_local_quantifier_looks_only_near_its_vertex) {
    BOOST_TEST(
        best_of(test::path(30'000),
                "exists set S where #S = 2: #y (exists u (E(y,u) & exists z (E(u,z) & S(z))))") ==
        6);
}

BOOST_AUTO_TEST_CASE(a_stopped_search_has_a_true_bound_and_keeps_its_start) {
    const test::graph g = test::grid(30, 30);
    tww::question<> asked;
    const tww::formula& f = asked.formula.emplace(tww::formulas::named("densest-subgraph", 4));
    for (const bool is_by_memory : {false, true}) {
        tww::search_options<> options;
        options.start = {0, 1, 2, 3};
        if (is_by_memory)
            options.memory_limit = 100'000;
        else
            options.time_limit = std::chrono::seconds(0);
        const auto found = tww::solve(g, asked, options);
        BOOST_TEST(found.status == tww::status::stopped);
        BOOST_TEST(found.value >= 6);
        BOOST_TEST(found.upper_bound >= 8);
        BOOST_TEST(tww::evaluate(g, f, found.vertices).value() == found.value);
    }
}

BOOST_AUTO_TEST_CASE(the_builder_writes_what_the_parser_reads) {
    const tww::set_variable s("S");
    const tww::variable y("y");
    const tww::variable z("z");
    const tww::formula built =
        exists(s, number_of(s) == 5 && forall(y, number_of(z, s(z) && adjacent(y, z)) <= 2),
               count(exists(z, s(z) && at_most_apart(y, z, 2))) - 2 * count(s) +
                   count_pairs(z, s(y) && s(z)));
    BOOST_TEST(built == tww::parse_formula(
                            "exists set S where #S = 5 & forall y (#z (S(z) & E(y,z)) <= 2): "
                            "#y (exists z (S(z) & dist(y,z) <= 2)) - 2 * #S + #y,z (S(y) & S(z))"));
}

BOOST_AUTO_TEST_CASE(the_new_words_are_still_names) {
    const tww::formula f = tww::parse_formula(
        "exists set, dist, forall where set(dist) & dist(set) & forall(forall): #y (forall = y)");
    BOOST_TEST(f.variables().size() == 3U);
    BOOST_TEST(f.labels().size() == 3U);
    BOOST_TEST(!tww::parse_formula("exists set where true: #y (y = set)").set());
}

BOOST_AUTO_TEST_CASE(what_is_not_served_is_refused_at_its_cause) {
    for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
             {"exists a: #y (exists z (E(a,z) & E(z,y)))", "column 15: over a tuple"},
             {"exists a: #y (dist(a,y) <= 2)", "column 15: over a tuple"},
             {"exists a: #y,z (E(y,z))", "column 14: only a formula over a set"},
             {"exists set S: #y (exists y (S(y)))", "column 26: the name 'y' is already in use"},
             {"exists set S: #y (E(S,y))", "column 21: 'S' is the set"},
             {"exists set S where S(y): #S", "column 22: 'y' exists only inside"},
             {"exists set S: #y (dist(y,y) = 2)", "column 29: expected '<='"},
             {"exists set S: #y (#z (S(z)))", "expected a comparison"},
             {"exists set S, a: #S", "column 13"},
             {"exists set S where exists a,b,c,d,e,f,g,h,i (true): #S", "limit of 8"}})
        BOOST_TEST(test::refuses([&text = text] { tww::parse_formula(text); }, cause));
}

BOOST_AUTO_TEST_SUITE_END()
