#include <boost_tww/sequence_width.hpp>
#include <boost_tww/visit_contraction_sequence.hpp>

#include "support/brute_force.hpp"
#include "support/checks.hpp"

#include <list>

namespace {

struct narrator : tww::default_contraction_visitor {
    std::string story;

    template <class Trigraph>
    void start(const Trigraph& t) {
        story += std::to_string(t.remaining()) + ":";
    }
    template <class Trigraph>
    void before_contraction(std::size_t kept, std::size_t removed, const Trigraph& t) {
        story += std::string(" ") + letter(kept) + (t.contains(removed) ? letter(removed) : '?');
    }
    template <class Edge, class Trigraph>
    void edge_turned_red(const Edge& e, const Trigraph& t) {
        story += std::string("-") + letter(target(e, t));
    }
    template <class Trigraph>
    void after_contraction(std::size_t kept, std::size_t /*removed*/, const Trigraph& t) {
        story +=
            "/" + std::to_string(t.red_degree(kept)) + std::to_string(num_edges(t.black_view()));
    }
    template <class Trigraph>
    void finish(const Trigraph& t) {
        story += " width " + std::to_string(t.width());
    }

    static char letter(std::size_t v) { return static_cast<char>('A' + v); }
};

} // namespace

BOOST_AUTO_TEST_SUITE(sequence_suite)

BOOST_AUTO_TEST_CASE(the_papers_figure_replays_step_by_step) {
    narrator visitor;
    tww::visit_contraction_sequence(test::paper_figure(), test::paper_sequence(), visitor);
    // Each step: the pair, the new red neighbours, the red degree, the black edges left.
    BOOST_TEST(visitor.story == "6: EF-D/15 AB-D/12 CD/20 CE/10 AC/00 width 2");
    BOOST_TEST(tww::sequence_width(test::paper_figure(), test::paper_sequence()) == 2U);
}

BOOST_AUTO_TEST_CASE(widths_agree_with_the_definition) {
    for (std::uint64_t seed = 0; seed < 1000; ++seed) {
        test::dice roll(seed);
        const test::graph g = test::random_graph(roll.below(20), roll);
        const test::sequence steps = test::random_sequence(num_vertices(g), roll);
        BOOST_REQUIRE_EQUAL(tww::sequence_width(g, steps),
                            test::naive_width(test::to_matrix(g), steps));
    }
}

BOOST_AUTO_TEST_CASE(a_hub_may_be_kept_or_removed_again_and_again) {
    constexpr std::size_t leaves = 100'000;
    test::graph star(leaves + 1);
    test::sequence hub_kept;
    test::sequence hub_removed;
    for (std::size_t v = 1; v <= leaves; ++v) {
        add_edge(0, v, star);
        hub_kept.emplace_back(0, v);
        hub_removed.emplace_back(v, v - 1);
    }
    BOOST_TEST(tww::sequence_width(star, hub_kept) == leaves - 1);
    BOOST_TEST(tww::sequence_width(star, hub_removed) == leaves - 1);
}

BOOST_AUTO_TEST_CASE(any_range_of_pairs_is_a_sequence) {
    BOOST_TEST(
        tww::sequence_width(test::path(3), std::list<std::tuple<int, int>>{{0, 2}, {0, 1}}) == 0U);
}

BOOST_AUTO_TEST_CASE(an_invalid_sequence_names_the_step_and_the_cause) {
    const auto refuses = [](const test::sequence& steps, const std::string& message) {
        return test::refuses<tww::invalid_sequence>(
            [&] { tww::sequence_width(test::path(3), steps); }, message);
    };
    BOOST_TEST(refuses({{0, 1}, {0, 9}}, "contraction 2: vertex 9 is not in the graph"));
    BOOST_TEST(
        refuses({{0, 1}, {1, 2}}, "contraction 2: vertex 1 was already removed by contraction 1"));
    BOOST_TEST(refuses({{2, 2}}, "contraction 1: vertex 2 is contracted with itself"));
    BOOST_TEST(refuses({{0, 1}}, "contraction 2: the sequence is too short"));
    BOOST_TEST(refuses({{0, 1}, {0, 2}, {0, 1}}, "contraction 3: the sequence is too long"));

    narrator visitor;
    BOOST_CHECK_THROW(
        tww::visit_contraction_sequence(test::path(3), test::sequence{{0, 1}}, visitor),
        tww::invalid_sequence);
    BOOST_TEST(visitor.story.empty());
}

BOOST_AUTO_TEST_SUITE_END()
