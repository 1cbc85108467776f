#include "engine/fixture.hpp"
#include "graph/ball_search.hpp"

#include <boost_tww/points_within.hpp>
#include <boost_tww/within_distance.hpp>

using namespace test;

namespace {

/// With every vertex a source and a wide radius, the search gives up its balls early.
void check_nearest(const instance& input, std::size_t radius, std::size_t count) {
    const auto sources = first_numbers<vertex_id>(input.graph->order());
    const std::unique_ptr<ball_search> search = search_of(input, radius);
    std::vector<std::vector<double>> truth(sources.size());
    for (const vertex_id source : sources)
        for (const vertex_id v : search->run({&source, 1}))
            truth[v].push_back(search->distance(v));

    call_limits none;
    meter work(none);
    std::vector<std::vector<double>> found(sources.size());
    search->visit_nearest(sources, count, work, [&](vertex_id v, std::size_t, double distance) {
        found[v].push_back(distance);
    });
    for (auto* const lists : {&truth, &found})
        for (std::vector<double>& distances : *lists) {
            std::sort(distances.begin(), distances.end());
            distances.resize(std::min(distances.size(), count));
        }
    BOOST_REQUIRE(found == truth);
}

} // namespace

BOOST_AUTO_TEST_SUITE(nearest_suite)

BOOST_AUTO_TEST_CASE(the_nearest_sources_agree_with_a_ball_around_each) {
    for (std::uint64_t seed = 0; seed < trials(30); ++seed) {
        dice roll(seed);
        const graph g = narrow_graph(80, 6, roll);
        const std::size_t count = 1 + roll.below(3);
        check_nearest(intake(g), 5 + roll.below(20), count);
        const auto length = [&](const auto& e) {
            return 0.1 * static_cast<double>((source(e, g) * 7 + target(e, g)) % 9);
        };
        check_nearest(contents(tww::within_distance(g, length, 4.5)), 1, count);
        std::vector<std::pair<double, double>> points(80);
        for (auto& [x, y] : points) {
            x = static_cast<double>(roll.below(30));
            y = static_cast<double>(roll.below(30));
        }
        check_nearest(contents(tww::points_within(points, 20)), 1, count);
    }
}

BOOST_AUTO_TEST_SUITE_END()
