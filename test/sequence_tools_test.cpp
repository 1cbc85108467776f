#include "../example/colouring.hpp"
#include "../example/independent_set.hpp"
#include "../example/triangles.hpp"
#include "support/brute_force.hpp"
#include "support/checks.hpp"

#include <boost_tww/visit_contraction_sequence.hpp>

#include <set>

using namespace test;

namespace {

/// A random graph along a random sequence, which is mostly a wide one.
struct walk_case {
    walk_case(std::uint64_t seed, std::size_t most_vertices)
        : roll(seed), order(1 + roll.below(most_vertices)), g(random_graph(order, roll)),
          adjacent(to_matrix(g)), steps(random_sequence(order, roll)), model(g, steps) {}

    bool is_independent(const vertex_list& set) const {
        return std::all_of(set.begin(), set.end(), [&](std::size_t u) {
            return std::count(set.begin(), set.end(), u) == 1 &&
                   std::none_of(set.begin(), set.end(),
                                [&](std::size_t v) { return adjacent[u][v]; });
        });
    }

    vertex_list members(std::size_t bits) const {
        vertex_list set;
        for (std::size_t v = 0; v < order; ++v)
            if ((bits >> v & 1) != 0)
                set.push_back(v);
        return set;
    }

    bool can_colour(unsigned colours, std::vector<unsigned> begun = {}) const {
        const std::size_t v = begun.size();
        for (std::size_t u = 0; u + 1 < v; ++u)
            if (adjacent[u][v - 1] && begun[u] == begun[v - 1])
                return false;
        if (v == order)
            return true;
        for (begun.push_back(0); begun[v] < colours; ++begun[v])
            if (can_colour(colours, begun))
                return true;
        return false;
    }

    dice roll;
    std::size_t order;
    graph g;
    matrix adjacent;
    sequence steps;
    tww::twin_model model;
};

void require_same(const tww::walk_stage& stage, const tww::trigraph<graph>& truth) {
    for (std::size_t u = 0; u < num_vertices(truth); ++u) {
        BOOST_REQUIRE(stage.contains(u) == truth.contains(u));
        if (!truth.contains(u))
            continue;
        BOOST_REQUIRE(stage.bag_size(u) == truth.bag_size(u) &&
                      stage.red_neighbours(u).size() == truth.red_degree(u));
        for (std::size_t v = 0; v < num_vertices(truth); ++v)
            BOOST_REQUIRE(u == v || !truth.contains(v) || stage.color(u, v) == truth.color(u, v));
    }
}

struct ending_edges : tww::default_contraction_visitor {
    template <class Edge, class Trigraph>
    void black_edge_ending(const Edge& e, const Trigraph& t) {
        BOOST_REQUIRE(t.color(source(e, t), target(e, t)) == tww::edge_color::black);
        ends.emplace(std::minmax({source(e, t), target(e, t)}));
        edges += t.bag_size(source(e, t)) * t.bag_size(target(e, t));
    }
    std::set<std::pair<std::size_t, std::size_t>> ends;
    std::size_t edges = 0;
};

} // namespace

BOOST_AUTO_TEST_SUITE(sequence_tools_suite)

BOOST_AUTO_TEST_CASE(a_walk_agrees_with_a_trigraph_that_is_visited_step_by_step) {
    for (std::uint64_t seed = 0; seed < trials(150); ++seed) {
        const walk_case c(seed, 10);
        tww::trigraph<graph> truth(c.g);
        tww::contraction_walk walk(c.model);
        ending_edges seen;
        require_same(walk.before(), truth);
        for (const auto& step : c.steps) {
            BOOST_REQUIRE(walk.next() && walk.kept() == step.first &&
                          walk.removed() == step.second);
            require_same(walk.before(), truth);
            seen.ends.clear();
            tww::visit_contractions(truth, sequence{step}, seen);
            require_same(walk.after(), truth);
            BOOST_REQUIRE(seen.ends.size() == walk.ended_black_edges().size());
            for (const auto& [a, b] : walk.ended_black_edges())
                BOOST_REQUIRE(seen.ends.count(std::minmax({a, b})) == 1);
        }
        BOOST_REQUIRE(!walk.next() && seen.edges == num_edges(c.model));
    }
}

BOOST_AUTO_TEST_CASE(what_is_gone_is_refused) {
    const graph g = path(3);
    tww::trigraph<graph> t(g);
    BOOST_TEST(refuses<tww::invalid_sequence>(
        [&] {
            tww::visit_contractions(t, sequence{{0, 1}, {1, 2}}, ending_edges());
        },
        "contraction 2"));
    BOOST_TEST(t.remaining() == 2U);
    tww::contraction_walk walk(tww::twin_model(g, sequence{{0, 1}, {0, 2}}));
    walk.next();
    BOOST_TEST(refuses([&] { walk.after().bag_size(1); }, "vertex 1"));
    BOOST_TEST(refuses([&] { tww::origins(walk, {2}); }, "lacks the bag"));
}

BOOST_AUTO_TEST_CASE(triangles_agree_with_trying_every_triple) {
    for (std::uint64_t seed = 0; seed < trials(300); ++seed) {
        const walk_case c(seed, 25);
        std::uint64_t truth = 0;
        for (std::size_t u = 0; u < c.order; ++u)
            for (std::size_t v = 0; v < u; ++v)
                for (std::size_t w = 0; w < v; ++w)
                    truth += c.adjacent[u][v] && c.adjacent[u][w] && c.adjacent[v][w] ? 1 : 0;
        BOOST_REQUIRE_EQUAL(count_triangles(c.model), truth);
    }
}

BOOST_AUTO_TEST_CASE(independent_sets_agree_with_trying_every_set) {
    for (std::uint64_t seed = 0; seed < trials(200); ++seed) {
        walk_case c(seed, 10);
        std::size_t largest = 0;
        for (std::size_t bits = 0; bits < std::size_t{1} << c.order; ++bits)
            if (const vertex_list set = c.members(bits); c.is_independent(set))
                largest = std::max(largest, set.size());
        const std::size_t k = 1 + c.roll.below(largest + 1);
        const vertex_list found = independent_set(c.model, k);
        BOOST_REQUIRE(c.is_independent(found) && found.size() >= std::min(k, largest));
    }
}

BOOST_AUTO_TEST_CASE(colourings_agree_with_trying_every_one) {
    for (std::uint64_t seed = 0; seed < trials(150); ++seed) {
        walk_case c(seed, 7);
        const auto colours = static_cast<unsigned>(1 + c.roll.below(3));
        const auto found = colouring(c.model, colours);
        BOOST_REQUIRE(found.has_value() == c.can_colour(colours));
        for (std::size_t u = 0; found && u < c.order; ++u)
            for (std::size_t v = 0; v < u; ++v)
                BOOST_REQUIRE(!c.adjacent[u][v] || (*found)[u] != (*found)[v]);
    }
}

BOOST_AUTO_TEST_CASE(a_table_drops_what_speaks_of_contracted_bags) {
    tww::bag_set_table<int> table(3, [](std::size_t v) { return static_cast<int>(v); });
    tww::contraction_walk walk(tww::twin_model(path(3), sequence{{0, 1}, {0, 2}}));
    walk.next();
    table.stage({0, 2}, 7);
    BOOST_TEST(table.find({0, 2}) == nullptr);
    table.commit(walk);
    BOOST_TEST((table.size() == 2 && *table.find({0, 2}) == 7 && *table.find({2}) == 2));
    walk.next();
    table.commit(walk);
    BOOST_TEST(table.size() == 0U);
}

BOOST_AUTO_TEST_CASE(a_witness_may_be_as_deep_as_a_sequence_is_long) {
    constexpr std::size_t length = 200'000;
    tww::witness<std::size_t> rising;
    tww::witness<std::size_t> falling;
    for (std::size_t i = 0; i < length; ++i) {
        rising += tww::witness(i);
        falling = tww::witness(i) + falling;
    }
    const std::vector<std::size_t> both = (rising + falling).items();
    BOOST_TEST((both.size() == 2 * length && both[length - 1] == length - 1 && both.back() == 0));
}

BOOST_AUTO_TEST_SUITE_END()
