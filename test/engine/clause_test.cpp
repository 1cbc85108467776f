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
            if (const auto l = static_cast<clause_solver::literal>(roll.below(2 * variables));
                std::none_of(clause.begin(), clause.end(),
                             [&](auto other) { return other / 2 == l / 2; }))
                clause.push_back(l);
    return clauses;
}

template <class Value>
bool are_met(const clause_list& clauses, const Value& value_of) {
    for (const auto& clause : clauses)
        if (std::none_of(clause.begin(), clause.end(),
                         [&](auto l) { return value_of(l / 2) == (l % 2 == 0); }))
            return false;
    return true;
}

/// Checks the assignment if there is one.
bool is_satisfiable(std::size_t variables, const clause_list& clauses) {
    call_limits limits;
    meter work(limits);
    clause_solver solver(static_cast<std::uint32_t>(variables), work);
    for (const auto& clause : clauses)
        solver.add(clause);
    std::optional<bool> answer;
    while (!answer)
        answer = solver.run(work.spent() + 1000);
    BOOST_REQUIRE(!*answer ||
                  are_met(clauses, [&](std::uint32_t v) { return solver.value_of(v); }));
    return *answer;
}

} // namespace

BOOST_AUTO_TEST_SUITE(clause_suite)

BOOST_AUTO_TEST_CASE(the_solver_agrees_with_brute_force) {
    std::size_t satisfiable = 0;
    for (std::uint64_t seed = 0; seed < trials(600); ++seed) {
        dice roll(seed);
        const std::size_t variables = 3 + roll.below(8);
        const clause_list clauses = random_clauses(variables, 4 * variables, true, roll);
        bool truth = false;
        for (word values = 0; values < bit(variables) && !truth; ++values)
            truth = are_met(clauses, [&](std::uint32_t v) { return (values & bit(v)) != 0; });
        BOOST_TEST_INFO("seed " << seed);
        BOOST_REQUIRE_EQUAL(is_satisfiable(variables, clauses), truth);
        satisfiable += truth ? 1 : 0;
    }
    BOOST_TEST((satisfiable > trials(150) && satisfiable < trials(450)));
}

BOOST_AUTO_TEST_CASE(a_hidden_assignment_survives_restarts_and_forgetting) {
    for (std::uint64_t seed = 0; seed < trials(9); ++seed) {
        dice roll(seed);
        clause_list clauses;
        // Clauses that an assignment and its opposite both meet do not point to either.
        for (const auto& clause : random_clauses(180, 1100, false, roll))
            if (are_met({clause}, [](std::uint32_t v) { return v % 3 == 0; }) &&
                are_met({clause}, [](std::uint32_t v) { return v % 3 != 0; }))
                clauses.push_back(clause);
        BOOST_TEST(is_satisfiable(180, clauses));
    }
}

BOOST_AUTO_TEST_CASE(a_packing_gives_true_bounds_and_covers) {
    call_limits limits;
    meter work(limits);
    std::size_t met = 0;
    for (std::uint64_t seed = 0; seed < trials(900); ++seed) {
        dice roll(seed);
        cover_system system = random_cover(roll, {13, 30, false, false}, work);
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
    BOOST_TEST(met > trials(300));
}

// Garey and Johnson's reduction: an edge for each variable, and a triangle for each clause.
BOOST_AUTO_TEST_CASE(vertex_covers_from_formulas_are_proven) {
    constexpr std::size_t variables = 60;
    for (std::uint64_t seed = 0; seed < trials(6); ++seed) {
        dice roll(seed);
        const clause_list clauses = random_clauses(variables, 255, false, roll);
        graph g(2 * variables + 3 * clauses.size());
        for (std::size_t v = 0; v < variables; ++v)
            add_edge(2 * v, 2 * v + 1, g);
        for (std::size_t i = 0; i < 3 * clauses.size(); ++i) {
            add_edge(2 * variables + i, clauses[i / 3][i % 3], g);
            add_edge(2 * variables + i, 2 * variables + i / 3 * 3 + (i + 1) % 3, g);
        }
        const auto result = tww::solve_least(g, tww::problem::vertex_cover);
        BOOST_TEST(result.status == tww::status::optimal);
        BOOST_TEST((result.vertices.size() == variables + 2 * clauses.size()) ==
                   is_satisfiable(variables, clauses));
    }
}

BOOST_AUTO_TEST_SUITE_END()
