#include "covers/clause_solver.hpp"
#include "covers/packing_search.hpp"
#include "engine/random_cover.hpp"

#include <boost_tww/solve_least.hpp>

using namespace test;

namespace {

using clause_list = std::vector<std::vector<clause_solver::literal>>;

clause_list random_clauses(std::size_t variables, std::size_t count, bool some_short, dice& roll) {
    clause_list clauses(count);
    for (auto& clause : clauses)
        for (const std::size_t size = some_short && roll.percent(10) ? 1 + roll.below(2) : 3;
             clause.size() < size;)
            if (const auto l =
                    clause_solver::is_true(static_cast<std::uint32_t>(roll.below(variables)));
                std::none_of(clause.begin(), clause.end(),
                             [&](auto other) { return std::abs(other) == l; }))
                clause.push_back(roll.percent(50) ? l : -l);
    return clauses;
}

template <class Value>
bool are_met(const clause_list& clauses, const Value& value_of) {
    for (const auto& clause : clauses)
        if (std::none_of(clause.begin(), clause.end(), [&](auto l) {
                return value_of(static_cast<std::uint32_t>(std::abs(l) - 1)) == (l > 0);
            }))
            return false;
    return true;
}

/// Checks the assignment if there is one.
bool is_satisfiable(const clause_list& clauses, meter& work) {
    const auto solver = make_clause_solver(work);
    for (const auto& clause : clauses)
        solver->add(clause);
    std::optional<bool> answer;
    while (!answer)
        answer = solver->run();
    BOOST_REQUIRE(!*answer ||
                  are_met(clauses, [&](std::uint32_t v) { return solver->value_of(v); }));
    return *answer;
}

/// No search ends on these.
clause_list hard_clauses() {
    dice roll(1);
    return random_clauses(1000, 4400, false, roll);
}

bool has_clause_solver(boost::unit_test::test_unit_id = 0) {
    call_limits limits;
    meter work(limits);
    return make_clause_solver(work) != nullptr;
}

/// Garey and Johnson's reduction: an edge for each variable, and a triangle for each clause.
graph graph_of(std::size_t variables, const clause_list& clauses) {
    graph g(2 * variables + 3 * clauses.size());
    for (std::size_t v = 0; v < variables; ++v)
        add_edge(2 * v, 2 * v + 1, g);
    for (std::size_t i = 0; i < 3 * clauses.size(); ++i) {
        const int l = clauses[i / 3][i % 3];
        add_edge(2 * variables + i, static_cast<std::size_t>(l > 0 ? 2 * l - 2 : -2 * l - 1), g);
        add_edge(2 * variables + i, 2 * variables + i / 3 * 3 + (i + 1) % 3, g);
    }
    return g;
}

} // namespace

BOOST_AUTO_TEST_SUITE(clause_suite)

BOOST_AUTO_TEST_CASE(the_solver_agrees_with_brute_force,
                     *boost::unit_test::precondition(has_clause_solver)) {
    call_limits limits;
    meter work(limits);
    std::size_t satisfiable = 0;
    for (std::uint64_t seed = 0; seed < trials(600); ++seed) {
        dice roll(seed);
        const std::size_t variables = 3 + roll.below(8);
        const clause_list clauses = random_clauses(variables, 4 * variables, true, roll);
        bool truth = false;
        for (word values = 0; values < bit(variables) && !truth; ++values)
            truth = are_met(clauses, [&](std::uint32_t v) { return (values & bit(v)) != 0; });
        BOOST_TEST_INFO("seed " << seed);
        BOOST_REQUIRE_EQUAL(is_satisfiable(clauses, work), truth);
        satisfiable += truth ? 1 : 0;
    }
    BOOST_TEST((satisfiable > trials(150) && satisfiable < trials(450)));
}

BOOST_AUTO_TEST_CASE(the_solver_keeps_to_the_limits_of_a_call,
                     *boost::unit_test::precondition(has_clause_solver)) {
    const clause_list clauses = hard_clauses();
    const auto search = [&](call_limits&& limits) {
        meter work(limits);
        is_satisfiable(clauses, work);
    };
    BOOST_CHECK_THROW(search(call_limits(seconds(0.1))), interrupted);
    BOOST_CHECK_THROW(search(call_limits({}, 1'500'000)), out_of_memory);
    BOOST_CHECK_THROW(search(call_limits({}, {}, [](seconds now) { return now < seconds(0.1); })),
                      interrupted);
    const auto throws_later = [](seconds now) {
        if (now > seconds(0.1))
            throw std::domain_error("the caller's own");
        return true;
    };
    BOOST_CHECK_THROW(search(call_limits({}, {}, throws_later)), std::domain_error);
}

BOOST_AUTO_TEST_CASE(a_packing_gives_true_bounds_and_covers) {
    call_limits limits;
    meter work(limits);
    std::size_t met = 0;
    for (std::uint64_t seed = 0; seed < trials(900); ++seed) {
        dice roll(seed);
        cover_system system =
            seed % 2 == 0 ? random_cover(roll, {13, 30, false, false}, work)
                          : edge_system(13, random_edges(13, 20 + roll.below(30), roll), work);
        const value_type least = least_cost_by_brute_force(system);
        const std::vector<site_id> all = all_sites(system);
        cover_question question(std::move(system), all);
        const tww::search_settings options;
        given_sequence none;
        const search_context context{options, none, question.known, limits};
        for (const auto search = packing_method().for_cover(question, context).value().make(0);
             !question.known.settled() && search->advance(1000);) {
        }
        BOOST_TEST_INFO("seed " << seed);
        BOOST_REQUIRE(question.lower_bound() <= least && question.system.is_cover(question.best()));
        met += question.known.settled() ? 1 : 0;
    }
    BOOST_TEST((met > trials(450) || !has_clause_solver()));
}

// Without a clause solver the other searches answer, which takes a smaller formula.
BOOST_AUTO_TEST_CASE(vertex_covers_from_formulas_are_proven_and_repeat) {
    const std::size_t variables = has_clause_solver() ? 100 : 12;
    for (std::uint64_t seed = 0; seed < trials(6); ++seed) {
        dice roll(seed);
        clause_list clauses = random_clauses(variables, 5 * variables, false, roll);
        // Clauses that an assignment and its opposite both meet do not point to either.
        const auto is_unmet = [](const auto& clause) {
            return !are_met({clause}, [](std::uint32_t v) { return v % 3 == 0; }) ||
                   !are_met({clause}, [](std::uint32_t v) { return v % 3 != 0; });
        };
        clauses.erase(std::remove_if(clauses.begin(), clauses.end(), is_unmet), clauses.end());
        const graph g = graph_of(variables, clauses);
        const auto result = tww::solve_least(g, tww::problem::vertex_cover);
        BOOST_TEST(result.status == tww::status::optimal);
        BOOST_TEST(result.vertices.size() == variables + 2 * clauses.size());
        BOOST_TEST(result.vertices == tww::solve_least(g, tww::problem::vertex_cover).vertices);
    }
}

BOOST_AUTO_TEST_CASE(a_formula_that_cannot_be_met_takes_a_larger_cover,
                     *boost::unit_test::precondition(has_clause_solver)) {
    constexpr std::size_t variables = 60;
    call_limits limits;
    meter work(limits);
    for (std::uint64_t seed = 0; seed < trials(6); ++seed) {
        dice roll(seed);
        const clause_list clauses = random_clauses(variables, 275, false, roll);
        const auto result =
            tww::solve_least(graph_of(variables, clauses), tww::problem::vertex_cover);
        BOOST_TEST(result.status == tww::status::optimal);
        BOOST_TEST((result.vertices.size() == variables + 2 * clauses.size()) ==
                   is_satisfiable(clauses, work));
    }
}

BOOST_AUTO_TEST_SUITE_END()
