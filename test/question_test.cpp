#include "support/planning_question.hpp"

#include <boost_tww/boost_tww.hpp>

#include <map>
#include <thread>

using namespace test;

namespace {

tww::question<> choosing(std::size_t k) {
    tww::question<> q;
    q.k = k;
    return q;
}

tww::question<> least_cover() {
    tww::question<> q;
    q.goal = tww::goal::least_cost;
    return q;
}

tww::question<> as_question(const planning_question& posed) {
    tww::question<> q;
    q.kind = posed.c.kind;
    q.radius = posed.options.radius;
    if (posed.asks == rule::number)
        q.k = posed.k;
    else if (posed.asks == rule::budget)
        q.budget = posed.budget;
    else
        q = {{tww::goal::least_cost,
              q.kind,
              {},
              {},
              q.radius,
              {},
              tww::quantity::of_units(posed.target)}};
    return q;
}

/// At most so many in a district, no two rivals, or a sum of a given parity, which is not
/// hereditary.
tww::set_condition<> random_condition(dice& roll) {
    const std::size_t districts = 2 + roll.below(3);
    const std::size_t most = 1 + roll.below(2);
    switch (roll.below(3)) {
    case 0:
        return {[=](const vertex_list& set) {
                    std::vector<std::size_t> counts(districts);
                    return std::all_of(set.begin(), set.end(), [&](std::size_t v) {
                        return ++counts[v % districts] <= most;
                    });
                },
                roll.percent(80)};
    case 1:
        return {[=](const vertex_list& set) {
                    return std::none_of(set.begin(), set.end(), [&](std::size_t v) {
                        return std::count(set.begin(), set.end(), v + most) > 0;
                    });
                },
                true};
    default:
        return {[=](const vertex_list& set) {
                    return std::accumulate(set.begin(), set.end(), most) % districts == 0;
                },
                false};
    }
}

struct recorder : tww::default_search_visitor {
    void better_solution(const tww::answer<>& found) {
        BOOST_REQUIRE(std::this_thread::get_id() == caller);
        solutions.push_back(found);
    }
    void better_bound(const tww::answer<>& found) { bounds.push_back(found); }

    std::thread::id caller = std::this_thread::get_id();
    std::vector<tww::answer<>> solutions;
    std::vector<tww::answer<>> bounds;
};

/// Each event is a true gain, and the last are the answer.
void check_events(const planning_question& posed, const recorder& seen,
                  const tww::answer<>& found) {
    const auto bound_of = [&](const tww::answer<>& a) {
        return posed.asks == rule::least ? -a.lower_bound : a.upper_bound;
    };
    std::optional<std::int64_t> last;
    for (const tww::answer<>& event : seen.solutions) {
        const std::int64_t score = posed.score(posed.checked(event));
        BOOST_REQUIRE(score > last);
        last = score;
    }
    BOOST_REQUIRE(last == posed.score(posed.checked(found)));
    for (std::size_t i = 1; i < seen.bounds.size(); ++i)
        BOOST_REQUIRE(bound_of(seen.bounds[i]) < bound_of(seen.bounds[i - 1]));
    BOOST_REQUIRE(!seen.bounds.empty() && bound_of(seen.bounds.back()) == last);
}

/// Solves a random question, from a random start or none, and compares it with brute force.
void check_random_question(std::uint64_t seed, bool has_condition) {
    planning_case c(seed, kind_for(seed), true);
    planning_question posed(c, static_cast<rule>(seed / 8 % 3));
    if (c.roll.percent(50))
        posed.lower_target();
    tww::question<> q = as_question(posed);
    if (has_condition)
        q.condition = random_condition(c.roll);

    std::vector<planning_case::plan> plans;
    std::optional<std::int64_t> best;
    for (const planning_case::plan& p : c.all_plans(posed.has_costs))
        if (posed.allows(p) && (!has_condition || q.condition.holds(c.with_fixed(p.chosen)))) {
            plans.push_back(p);
            best = std::max(best, std::optional(posed.score(p)));
        }
    tww::search_options<> options;
    options.pruning = posed.options.pruning;
    options.threads = posed.options.threads;
    if (!plans.empty() && c.roll.percent(40))
        options.start = plans[c.roll.below(plans.size())].chosen;

    BOOST_TEST_CONTEXT("seed " << seed) {
        recorder seen;
        const tww::answer<> found = tww::solve(posed.g, q, options, seen);
        BOOST_REQUIRE(found.status == (best ? tww::status::optimal : tww::status::infeasible));
        if (best) {
            BOOST_REQUIRE(posed.score(posed.checked(found)) == best);
            BOOST_REQUIRE(tww::evaluate(posed.g, q, found.vertices) == found.value);
            check_events(posed, seen, found);
        }
    }
}

} // namespace

BOOST_AUTO_TEST_SUITE(question_suite)

BOOST_AUTO_TEST_CASE(starts_and_events_agree_with_brute_force) {
    for (std::uint64_t seed = 0; seed < trials(900); ++seed)
        check_random_question(seed, false);
}

BOOST_AUTO_TEST_CASE(a_callers_condition_agrees_with_brute_force) {
    for (std::uint64_t seed = 0; seed < trials(2400); ++seed)
        check_random_question(seed, true);
}

BOOST_AUTO_TEST_CASE(a_condition_on_pairs_is_learnt) {
    const graph g = grid(12, 12);
    tww::question<> q = choosing(12);
    q.radius = 2;
    q.condition = {[&](const vertex_list& set) {
                       for (const std::size_t u : set)
                           for (const std::size_t v : set)
                               if (u < v && edge(u, v, g).second)
                                   return false;
                       return true;
                   },
                   true};
    BOOST_TEST(
        tww::solve(g, q).value ==
        tww::solve(g, {{q.goal, tww::problem::independent_dominating_set, q.k, {}, q.radius}})
            .value);
}

BOOST_AUTO_TEST_CASE(a_condition_serves_the_least_radius_and_plans) {
    tww::question<> q = choosing(1);
    q.condition = {
        [](const vertex_list& set) { return std::count(set.begin(), set.end(), 4) == 0; }, true};
    BOOST_TEST(tww::best_plans(path(9), q, 20).plans.size() == 8U);
    q.goal = tww::goal::least_radius;
    BOOST_TEST(tww::solve(path(9), q).radius == 5);
    BOOST_TEST(refuses([&] { tww::to_program(path(9), q); }, "question::condition"));
}

BOOST_AUTO_TEST_CASE(a_visitor_stops_the_search_and_is_not_called_again) {
    struct stopper : tww::default_search_visitor {
        bool better_solution(const tww::answer<>&) { return ++calls < 1; }
        int calls = 0;
    };
    tww::question<> radius = choosing(199);
    radius.goal = tww::goal::least_radius;
    for (const tww::question<>& q : {choosing(199), least_cover(), radius}) {
        stopper visitor;
        const auto found = tww::solve(grid(30, 30), q, {}, visitor);
        BOOST_TEST(
            (found.status == tww::status::stopped && found.has_solution && visitor.calls == 1));
    }
}

BOOST_AUTO_TEST_CASE(the_answer_is_no_worse_than_its_start) {
    const graph g = grid(9, 9);
    tww::question<> formula;
    formula.formula = tww::formulas::dominating_set(3);
    tww::question<> radius = choosing(4);
    radius.goal = tww::goal::least_radius;
    for (const tww::question<>& q : {choosing(17), least_cover(), radius, formula}) {
        const auto best = tww::solve(g, q);
        tww::search_options<> options;
        options.start = best.vertices;
        options.time_limit = std::chrono::seconds(0);
        const auto again = tww::solve(g, q, options);
        BOOST_TEST(
            (again.value == best.value && again.cost == best.cost && again.radius == best.radius));
    }
}

BOOST_AUTO_TEST_CASE(what_does_not_go_together_is_named) {
    const auto is_refused = [](const tww::question<>& q, const std::string& cause,
                               const tww::search_options<>& options = {}) {
        return refuses([&] { tww::solve(path(5), q, options); }, cause);
    };
    BOOST_TEST(is_refused({}, "give question::k"));
    tww::question<> q;
    q.budget = 3;
    BOOST_TEST(is_refused(q, "requires annotated_graph::costs"));
    q.k = 1;
    BOOST_TEST(is_refused(q, "question::k excludes question::budget"));
    BOOST_TEST(refuses([&] { tww::check_terms(q); }, "excludes"));
    tww::search_options<> options;
    options.start = {{1, 1}};
    BOOST_TEST(is_refused(choosing(2), "is no solution", options));
    options.start = {{0, 1}};
    BOOST_TEST(is_refused(choosing(1), "has 2 vertices", options));
    BOOST_TEST(is_refused(least_cover(), "does not reach", options));
}

BOOST_AUTO_TEST_CASE(annotations_come_in_any_order) {
    const auto g = tww::annotate(path(4)); // the sites are 0 and 2
    const std::map<std::size_t, int> people{{1, 5}, {3, 7}};
    const std::map<std::size_t, int> rent{{2, 9}};
    const std::vector<bool> is_open{true, false, false, false};
    const std::vector<bool> is_site{true, false, true, false};
    for (const auto& whole : {g.sites(is_site).fixed(is_open).weights(people).costs(rent),
                              g.costs(rent).weights(people).fixed(is_open).sites(is_site)}) {
        const auto found = tww::solve(whole, least_cover());
        BOOST_TEST((found.cost == 9 && found.value == 12));
    }
    BOOST_TEST(refuses([&] { tww::solve(g.costs(rent).sites(is_site), least_cover()); },
                       "no entry for vertex 0"));
}

BOOST_AUTO_TEST_CASE(work_without_a_partial_answer_can_be_cancelled) {
    const auto no = [] { return false; };
    BOOST_CHECK_THROW(tww::to_program(path(5), choosing(1), no), tww::cancelled);
    BOOST_CHECK_THROW(tww::explain(path(5), choosing(1), {2}, no), tww::cancelled);
}

BOOST_AUTO_TEST_SUITE_END()
