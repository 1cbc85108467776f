#include "sequence/width_search.hpp"

#include "support/brute_force.hpp"
#include "support/checks.hpp"

#include <boost_tww/detail/intake.hpp>
#include <boost_tww/detail/sequence_engine.hpp>

#include <cstddef>
#include <numeric>
#include <vector>

BOOST_AUTO_TEST_SUITE(width_search_suite)

using namespace boost_tww::detail;

BOOST_AUTO_TEST_CASE(the_search_alone_finds_the_least_width) {
    test::dice roll(65);
    call_limits limits;
    meter work(limits);
    // One search for each width, so that its cache passes from graph to graph.
    std::vector<width_search> searches(4, width_search(work));
    for (std::size_t round = 0; round < test::trials(300); ++round) {
        const test::graph g = test::random_graph(7 + roll.below(2), roll, 70);
        const test::matrix adjacent = test::to_matrix(g);
        const std::size_t truth = test::naive_twin_width(adjacent);
        // Isolated vertices change nothing, and call for longer rows of bits.
        test::graph padded = g;
        while (round % 30 == 0 && num_vertices(padded) < (round % 60 == 0 ? 70U : 140U))
            add_vertex(padded);
        const auto input = intake(padded);
        std::vector<vertex_id> all(num_vertices(padded));
        std::iota(all.rbegin(), all.rend(), vertex_id{0});
        for (vertex_id width = 0; width < searches.size(); ++width) {
            width_search& search = searches[width];
            const width_verdict verdict =
                search.decide(static_cast<const compact_graph&>(*input.graph), all, width,
                              std::uint64_t{1} << 60);
            BOOST_TEST(
                (verdict == (width < truth ? width_verdict::impossible : width_verdict::possible)));
            if (verdict == width_verdict::possible)
                BOOST_TEST(replay_width(*input.graph, intake_sequence(*input.numbering,
                                                                      search.sequence())) <= width);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
