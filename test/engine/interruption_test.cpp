#include "bag_tables/bag_solver.hpp"
#include "engine/fixture.hpp"
#include "problem/core_system.hpp"
#include "solve/least_improver.hpp"

#include <boost_tww/solve_least.hpp>

using namespace test;

namespace {

/// Limits that halt a search at its n-th poll, as a thread does that settles its question.
class halting {
public:
    explicit halting(std::size_t at_poll) : polls_left_(at_poll) { limits.poll_eagerly(); }

    /// Runs `search`, and once more if it is halted. Returns whether it was.
    template <class Search>
    bool run_twice(const Search& search) {
        is_armed_ = true;
        try {
            search();
            return false;
        } catch (const interrupted&) {
            limits.resume();
            search();
            return true;
        }
    }

    call_limits limits{{}, {}, [this](seconds) {
                           if (is_armed_ && polls_left_-- == 0)
                               limits.halt();
                           return true;
                       }};

private:
    std::size_t polls_left_;
    bool is_armed_ = false;
};

/// A least question on a small narrow graph, and its answer.
struct least_case {
    least_case(std::uint64_t seed, tww::problem kind, std::size_t order)
        : roll(seed), g(narrow_graph(order, 8, roll)), p(translate(intake(g), kind, 1)),
          fewest(tww::solve_least(g, kind, with(tww::method::branch_and_bound)).vertices.size()) {}

    dice roll;
    graph g;
    coverage_problem p;
    std::size_t fewest;
};

} // namespace

// The searches that are kept from one k to the next. All others end with their question.
BOOST_AUTO_TEST_SUITE(interruption_suite)

BOOST_AUTO_TEST_CASE(bag_tables_can_be_halted_at_every_poll) {
    std::size_t halts = 0;
    for (std::uint64_t seed = 0; seed < trials(6); ++seed) {
        least_case c(seed, all_problems[seed % 2 == 0 ? 3 : 0], 18);
        bag_effort effort = tiny_effort(c.roll);
        effort.cheap_pairs = effort.first_rows = 1;
        for (std::size_t poll = 0;; ++poll, ++halts) {
            halting h(poll);
            meter work(h.limits);
            c.p.allow(c.p.order());
            bag_solver solver(core_system(c.p, c.p.candidate_list(), {}, work).system, effort,
                              h.limits);
            least_record least{c.p, c.p.total_weight()};
            c.p.allow(c.fewest);
            const bool was_halted = h.run_twice([&] {
                ledger known(0, least.target, least.target);
                for (solver.ask(c.p, known, &least); !known.settled();)
                    solver.step();
                BOOST_TEST_INFO("seed " << seed << ", poll " << poll);
                BOOST_REQUIRE(known.result().holds == true && least.lower_bound <= c.fewest);
            });
            if (!was_halted)
                break;
        }
    }
    BOOST_TEST(halts > trials(1500));
}

BOOST_AUTO_TEST_CASE(the_weighting_search_can_be_halted_at_every_poll) {
    for (const tww::problem kind : all_problems) {
        const least_case c(1, kind, 12);
        const reference truth(to_matrix(c.g), kind);
        for (std::size_t poll = 0;; ++poll) {
            halting h(poll);
            least_record least{c.p, c.p.total_weight()};
            least_improver improver(least, h.limits);
            if (!h.run_twice([&] { improver.run(10'000); }))
                break;
            BOOST_TEST_INFO("poll " << poll);
            BOOST_REQUIRE(least.best &&
                          truth.value({least.best->begin(), least.best->end()}) == least.target &&
                          least.best_spends == c.fewest);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
