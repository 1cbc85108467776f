#include "engine/fixture.hpp"
#include "schedule/turns.hpp"
#include "solve/method_list.hpp"

using namespace test;

BOOST_AUTO_TEST_SUITE(schedule_suite)

BOOST_AUTO_TEST_CASE(a_turn_follows_the_progress_that_a_search_reports) {
    const ledger known(0, 100, {});
    const auto turn = [&](const search_progress& progress, std::uint64_t work = 1000) {
        return next_turn(role::usual, progress, work, known);
    };
    BOOST_TEST(turn({}) == 1);

    search_progress bounding;
    bounding.bound = 101;
    BOOST_TEST(turn(bounding) < 1);
    bounding.bound = 100;
    bounding.rounds.emplace();
    BOOST_TEST(turn(bounding) > 1);
    bounding.rounds->note(10, 9);
    bounding.rounds->note(9, 9);
    BOOST_TEST(turn(bounding) == 1);

    search_progress branching;
    branching.share_done = 1e-9;
    BOOST_TEST(turn(branching) < 1);
    branching.share_done = 0.1;
    BOOST_TEST(turn(branching) > 1);

    search_progress finding;
    finding.last_find = 900;
    BOOST_TEST(turn(finding) > 1);
    BOOST_TEST(turn(finding, 100'000) == 1);
}

BOOST_AUTO_TEST_CASE(a_bound_that_is_behind_keeps_more_time_than_an_endless_tree) {
    const ledger known(0, 100, {});
    search_progress behind;
    behind.bound = 101;
    search_progress endless;
    endless.share_done = 1e-9;
    BOOST_TEST(next_turn(role::usual, behind, 1000, known) >
               next_turn(role::usual, endless, 1000, known));
}

BOOST_AUTO_TEST_CASE(a_lead_ends_and_an_outsider_has_none) {
    const ledger known(0, 100, {});
    for (const role leading : {role::favourite, role::improver}) {
        BOOST_TEST(next_turn(leading, {}, 0, known) > 1);
        BOOST_TEST(next_turn(leading, {}, 10'000 * usual_turn, known) <= 1);
    }
    BOOST_TEST(next_turn(role::outsider, {}, 0, known) < 1);
}

BOOST_AUTO_TEST_CASE(a_question_that_no_method_has_declared_is_refused) {
    engine_case c(1, tww::problem::connected_dominating_set, 6);
    const method_list all(tww::method::automatic);
    BOOST_CHECK_NO_THROW(all.require_served(c.p));
    c.p.reach = nullptr; // a connected vertex cover, with a fixed vertex
    c.p.rule.anchors.end_row();
    BOOST_CHECK_THROW(all.require_served(c.p), tww::invalid_input);
}

BOOST_AUTO_TEST_SUITE_END()
